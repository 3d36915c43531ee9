/** The adapter for dom4j. Having it on the path is enough for {@code Xml.from} and {@code to}. */
@NullMarked
package org.xmlgraft.dom4j;

import org.jspecify.annotations.NullMarked;
