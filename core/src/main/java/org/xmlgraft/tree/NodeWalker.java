package org.xmlgraft.tree;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.xmlgraft.event.DocumentInfo;
import org.xmlgraft.event.Location;
import org.xmlgraft.event.Name;
import org.xmlgraft.event.NodeKind;
import org.xmlgraft.model.TreeWalker;

/** The walker methods that the tiny and the linked tree share, written against {@link TreeNode}. */
abstract class NodeWalker<N extends TreeNode> extends TreeWalker<N> {
  private final Class<N> nodeType;

  NodeWalker(Class<N> nodeType) {
    this.nodeType = nodeType;
  }

  @Override
  public final Optional<Location> locationOf(Object node) {
    return nodeType.cast(node).location();
  }

  @Override
  protected final @Nullable N asNode(@Nullable Object candidate) {
    return nodeType.isInstance(candidate) ? nodeType.cast(candidate) : null;
  }

  @Override
  protected final boolean isDocument(N node) {
    return node.kind() == NodeKind.DOCUMENT;
  }

  @Override
  protected final boolean isElement(N node) {
    return node.kind() == NodeKind.ELEMENT;
  }

  @Override
  protected final boolean isAttribute(N node) {
    return node.kind() == NodeKind.ATTRIBUTE;
  }

  @Override
  protected final @Nullable N parentOf(N node) {
    return asNode(node.parent());
  }

  @Override
  protected final @Nullable N childOf(N parent, int index, @Nullable N previous) {
    return asNode(previous == null ? parent.firstChild() : previous.nextSibling());
  }

  @Override
  protected final Name nameOf(N element) {
    return Objects.requireNonNull(element.name());
  }

  @Override
  protected final List<N> attributesOf(N element) {
    return ((TreeElement) element).attributes().stream().map(nodeType::cast).toList();
  }

  @Override
  protected final DocumentInfo infoOf(N document) {
    return ((TreeDocument) document).info();
  }

  @Override
  protected final boolean keepsLocations(N node) {
    return node.location().isPresent();
  }
}
