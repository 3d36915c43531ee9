package org.xmlgraft.xpath.eval;

import org.jaxen.expr.CommentNodeStep;
import org.jaxen.expr.NameStep;
import org.jaxen.expr.ProcessingInstructionNodeStep;
import org.jaxen.expr.TextNodeStep;
import org.jspecify.annotations.Nullable;
import org.xmlgraft.event.Name;
import org.xmlgraft.xpath.nodes.Axis;
import org.xmlgraft.xpath.nodes.ParentNode;
import org.xmlgraft.xpath.nodes.PathNode;
import org.xmlgraft.xpath.nodes.PathNode.Kind;

/**
 * The part of a step that asks for a kind of node and a name.
 *
 * @param kind null for any kind
 * @param prefix null for any namespace
 * @param localName null for any name
 * @param isForParents whether only nodes that can have children or attributes are wanted
 */
record NodeTest(
    @Nullable Kind kind,
    @Nullable String prefix,
    @Nullable String localName,
    boolean isForParents) {
  static final NodeTest ANY = new NodeTest(null, null, null, false);
  static final NodeTest PARENTS = new NodeTest(null, null, null, true);

  static NodeTest of(org.jaxen.expr.Step step, Axis axis) {
    if (step instanceof NameStep named) {
      Kind kind =
          switch (axis) {
            case ATTRIBUTE -> Kind.ATTRIBUTE;
            case NAMESPACE -> Kind.NAMESPACE;
            default -> Kind.ELEMENT;
          };
      String name = named.getLocalName().equals("*") ? null : named.getLocalName().intern();
      boolean isAny = name == null && named.getPrefix().isEmpty();
      return new NodeTest(kind, isAny ? null : named.getPrefix(), name, false);
    }
    if (step instanceof ProcessingInstructionNodeStep instruction) {
      String target = instruction.getName();
      return new NodeTest(Kind.INSTRUCTION, null, target.isEmpty() ? null : target, false);
    }
    if (step instanceof TextNodeStep) {
      return new NodeTest(Kind.TEXT, null, null, false);
    }
    return step instanceof CommentNodeStep ? new NodeTest(Kind.COMMENT, null, null, false) : ANY;
  }

  /** Returns the namespace that a node must be in, or null for any. */
  @Nullable String uri(Evaluation evaluation) {
    if (prefix == null) {
      return null;
    }
    boolean isInNone = prefix.isEmpty() && kind != Kind.ELEMENT;
    return isInNone ? "" : evaluation.bindings.namespaces().getOrDefault(prefix, "");
  }

  boolean matches(PathNode node, @Nullable String uri, Evaluation evaluation) {
    if (kind == null) {
      return node instanceof ParentNode || (!isForParents && node.kind() != Kind.HIDDEN);
    }
    if (kind == Kind.ELEMENT ? !node.isElement() : node.kind() != kind) {
      return false;
    }
    if (localName != null && !localName.equals(node.localName())) {
      return false;
    }
    if (uri == null) {
      return true;
    }
    Name name = node.name();
    if (name == null) {
      return uri.isEmpty();
    }
    BareNames bareNames = evaluation.bareNames;
    if (bareNames != null && kind == Kind.ELEMENT && "".equals(prefix)) {
      return bareNames.matches(name);
    }
    return uri.equals(name.uri());
  }
}
