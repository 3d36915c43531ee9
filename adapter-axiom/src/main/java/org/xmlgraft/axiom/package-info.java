/** The adapter for Axiom. Having it on the path is enough for {@code Xml.from} and {@code to}. */
@NullMarked
package org.xmlgraft.axiom;

import org.jspecify.annotations.NullMarked;
