/** The adapter for XOM. Having it on the path is enough for {@code Xml.from} and {@code to}. */
@NullMarked
package org.xmlgraft.xom;

import org.jspecify.annotations.NullMarked;
