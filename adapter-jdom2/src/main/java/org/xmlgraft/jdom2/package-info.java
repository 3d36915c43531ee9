/** The adapter for JDOM2. Having it on the path is enough for {@code Xml.from} and {@code to}. */
@NullMarked
package org.xmlgraft.jdom2;

import org.jspecify.annotations.NullMarked;
