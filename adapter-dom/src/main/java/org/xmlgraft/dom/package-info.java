/** The adapter for DOM. Having it on the path is enough for {@code Xml.from} and {@code to}. */
@NullMarked
package org.xmlgraft.dom;

import org.jspecify.annotations.NullMarked;
