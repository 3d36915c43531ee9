package org.xmlgraft.tree;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.xmlgraft.event.Name;

/** An element of a tiny or a linked tree. */
public sealed interface TreeElement extends TreeNode permits TinyElement, LinkedElement {
  @Override
  Name name();

  /**
   * Returns the attributes as they are now, in order. Namespace declarations are not among them.
   */
  List<? extends TreeAttribute> attributes();

  /** Returns the attribute with this URI and local name, whatever its prefix. */
  Optional<? extends TreeAttribute> attribute(Name name);

  /**
   * Returns the namespace declarations of this element in order, from prefix to URI. The empty
   * prefix is the default, and an empty URI undeclares.
   */
  Map<String, String> declaredNamespaces();

  /** Returns every prefix but {@code xml} that has a URI at this element, with that URI. */
  default Map<String, String> namespacesInScope() {
    return Nodes.namespacesInScope(this);
  }
}
