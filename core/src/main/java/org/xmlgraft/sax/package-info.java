/** Turns a stream into SAX events, for the other packages. Not part of the API. */
@NullMarked
package org.xmlgraft.sax;

import org.jspecify.annotations.NullMarked;
