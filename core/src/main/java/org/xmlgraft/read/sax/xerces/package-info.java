/** The guards and limits that only the JDK's parser and Apache Xerces need. */
@NullMarked
package org.xmlgraft.read.sax.xerces;

import org.jspecify.annotations.NullMarked;
