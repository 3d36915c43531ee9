/** Decoding of bytes, and the finding and opening of DTDs and external entities. */
@NullMarked
package org.xmlgraft.read.input;

import org.jspecify.annotations.NullMarked;
