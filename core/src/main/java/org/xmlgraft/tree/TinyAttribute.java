package org.xmlgraft.tree;

import org.xmlgraft.event.AttributeType;
import org.xmlgraft.event.Name;

/** A handle on an attribute of a tiny tree. */
final class TinyAttribute extends TinyNode implements TreeAttribute {
  TinyAttribute(TinyTree tree, int row) {
    super(tree, row);
  }

  @Override
  public Name name() {
    return tree.name(row);
  }

  @Override
  public AttributeType type() {
    return TinyCode.typeOf(tree.code(row));
  }

  @Override
  public boolean isSpecified() {
    return TinyCode.isSpecified(tree.code(row));
  }
}
