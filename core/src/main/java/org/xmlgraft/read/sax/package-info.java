/** Reading with a SAX parser: the one of the JDK, or one that the user picks. */
@NullMarked
package org.xmlgraft.read.sax;

import org.jspecify.annotations.NullMarked;
