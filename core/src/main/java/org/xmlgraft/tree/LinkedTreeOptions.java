package org.xmlgraft.tree;

import java.io.Serializable;
import java.util.Objects;
import org.xmlgraft.event.XmlVersion;

/** How a {@link LinkedTreeBuilder} builds. Immutable, and serializable if its factory is. */
public final class LinkedTreeOptions implements Serializable {
  private static final long serialVersionUID = 1;
  private static final LinkedTreeOptions DEFAULTS =
      new LinkedTreeOptions(PlainNodes.INSTANCE, true, false);

  @SuppressWarnings("serial") // That is up to the user's factory.
  private final NodeFactory factory;

  private final boolean mutable;
  private final boolean numbered;

  private LinkedTreeOptions(NodeFactory factory, boolean mutable, boolean numbered) {
    this.factory = factory;
    this.mutable = mutable;
    this.numbered = numbered;
  }

  /** Returns the options for a mutable tree of plain nodes without sequence numbers. */
  public static LinkedTreeOptions defaults() {
    return DEFAULTS;
  }

  /** Returns a copy whose elements and text come from this factory. */
  public LinkedTreeOptions withFactory(NodeFactory factory) {
    return new LinkedTreeOptions(Objects.requireNonNull(factory, "factory"), mutable, numbered);
  }

  /** Returns a copy whose trees are immutable, and so may be shared between threads. */
  public LinkedTreeOptions withoutEditing() {
    return new LinkedTreeOptions(factory, false, numbered);
  }

  /** Returns a copy in whose trees {@link TreeNode#compareOrder} takes constant time. */
  public LinkedTreeOptions withSequenceNumbers() {
    return new LinkedTreeOptions(factory, mutable, true);
  }

  NodeFactory factory() {
    return factory;
  }

  LinkedRules rulesFor(XmlVersion version) {
    return new LinkedRules(mutable, numbered, version);
  }

  private enum PlainNodes implements NodeFactory {
    INSTANCE
  }
}
