/** Streams the records of a large document, one at a time. Not part of the API. */
@NullMarked
package org.xmlgraft.records;

import org.jspecify.annotations.NullMarked;
