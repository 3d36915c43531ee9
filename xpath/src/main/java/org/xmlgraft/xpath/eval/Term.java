package org.xmlgraft.xpath.eval;

import org.jaxen.Context;
import org.jaxen.JaxenException;
import org.jaxen.expr.Expr;

/**
 * A part of an expression that we evaluate ourselves. It implements Jaxen's interface, so that
 * Jaxen's operators can use it.
 */
@FunctionalInterface
interface Term extends Expr {
  @Override
  Object evaluate(Context context) throws JaxenException;

  /** Nobody asks: messages quote the expression as the user wrote it. */
  @Override
  default String getText() {
    return "";
  }

  @Override
  @SuppressWarnings("deprecation") // Deprecated in Jaxen, but still abstract.
  default Expr simplify() {
    return this;
  }
}
