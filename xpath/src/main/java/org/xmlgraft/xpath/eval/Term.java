package org.xmlgraft.xpath.eval;

import org.jaxen.Context;
import org.jaxen.JaxenException;
import org.jaxen.expr.Expr;

/** A part of an expression that is evaluated here, in the shape that Jaxen's operators expect. */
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
