/** Turns an argument, such as a file, a tree or a JAXP source, into events. Not part of the API. */
@NullMarked
package org.xmlgraft.source;

import org.jspecify.annotations.NullMarked;
