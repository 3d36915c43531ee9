package org.xmlgraft.model;

import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.xmlgraft.event.AttributeType;
import org.xmlgraft.event.DocType;
import org.xmlgraft.event.Name;
import org.xmlgraft.event.NodeKind;
import org.xmlgraft.event.Receiver;
import org.xmlgraft.event.SourceNode;
import org.xmlgraft.event.StreamContext;
import org.xmlgraft.event.TextKind;
import org.xmlgraft.internal.XmlChars;

/** Describes a node of any model, by the events that its walker sends for it. */
final class WalkedNode<N> implements SourceNode {
  private final TreeWalker<N> walker;
  private final N node;
  private @Nullable Attributes attributes;

  WalkedNode(TreeWalker<N> walker, N node) {
    this.walker = walker;
    this.node = node;
  }

  @Override
  public Object node() {
    return node;
  }

  @Override
  public NodeKind kind() {
    if (walker.isElement(node)) {
      return NodeKind.ELEMENT;
    }
    return walker.isDocument(node) ? NodeKind.DOCUMENT : asLeaf().kind;
  }

  @Override
  public @Nullable Name name() {
    return walker.isElement(node) ? walker.nameOf(node) : null;
  }

  @Override
  public @Nullable Object attribute(Name name) {
    if (!walker.isElement(node)) {
      return null;
    }
    Attributes all = attributes;
    if (all == null) {
      all = new Attributes(walker.attributesOf(node).iterator());
      walker.sendAttributes(node, all);
      attributes = all;
    }
    Object found = all.byExpandedName.get(name.toString());
    return found != null ? found : all.byQualifiedName.get(name.qualifiedName());
  }

  /** Whether this is text, outside CDATA, that holds only whitespace. */
  boolean isWhitespace() {
    return !walker.isElement(node) && asLeaf().isWhitespace;
  }

  /** Whether this leaf sends an event that may stand inside an element. */
  boolean isChildOfElements() {
    NodeKind kind = asLeaf().kind;
    return kind != NodeKind.DOCTYPE && kind != NodeKind.ATTRIBUTE;
  }

  private Leaf asLeaf() {
    Leaf leaf = new Leaf();
    if (!walker.isFragment(node)) {
      walker.sendLeaf(node, leaf, StreamContext.defaults());
    }
    return leaf;
  }

  private static final class Leaf implements Receiver {
    /** A leaf that sends nothing belongs to the start tag, as dom4j's namespace nodes do. */
    NodeKind kind = NodeKind.ATTRIBUTE;

    boolean isWhitespace;

    @Override
    public void docType(DocType docType) {
      kind = NodeKind.DOCTYPE;
    }

    @Override
    public void characters(String text, TextKind textKind) {
      kind = textKind == TextKind.CDATA ? NodeKind.CDATA : NodeKind.TEXT;
      isWhitespace = kind == NodeKind.TEXT && XmlChars.isWhitespace(text);
    }

    @Override
    public void entityReference(String name) {
      kind = NodeKind.ENTITY_REFERENCE;
    }

    @Override
    public void comment(String text) {
      kind = NodeKind.COMMENT;
    }

    @Override
    public void processingInstruction(String target, String data) {
      kind = NodeKind.PROCESSING_INSTRUCTION;
    }
  }

  private static final class Attributes implements Receiver {
    final Map<String, Object> byExpandedName = new HashMap<>();
    final Map<String, Object> byQualifiedName = new HashMap<>();
    private final Iterator<?> nodes;

    Attributes(Iterator<?> nodes) {
      this.nodes = nodes;
    }

    @Override
    public void attribute(Name name, String value, AttributeType type, boolean specified) {
      if (nodes.hasNext()) {
        Object attribute = nodes.next();
        byExpandedName.put(name.toString(), attribute);
        byQualifiedName.put(name.qualifiedName(), attribute);
      }
    }
  }
}
