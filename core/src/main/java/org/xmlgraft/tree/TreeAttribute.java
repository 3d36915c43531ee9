package org.xmlgraft.tree;

import org.xmlgraft.event.AttributeType;
import org.xmlgraft.event.Name;

/** An attribute of a tiny or a linked tree. */
public sealed interface TreeAttribute extends TreeNode permits TinyAttribute, LinkedAttribute {
  @Override
  Name name();

  /** Returns the type, which is CDATA unless a DTD or the source tree gave another. */
  AttributeType type();

  /** Whether the start tag had the attribute, rather than only a DTD or schema. */
  boolean isSpecified();
}
