/**
 * Compiles and evaluates expressions. Jaxen parses them and supplies the operators and functions.
 * Paths and unions are evaluated here, because Jaxen sorts their results by walking from sibling to
 * sibling, which takes quadratic time.
 */
@NullMarked
package org.xmlgraft.xpath.eval;

import org.jspecify.annotations.NullMarked;
