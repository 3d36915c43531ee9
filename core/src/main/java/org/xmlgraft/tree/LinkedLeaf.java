package org.xmlgraft.tree;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.xmlgraft.event.DocType;
import org.xmlgraft.event.Name;
import org.xmlgraft.event.NodeKind;
import org.xmlgraft.event.Receiver;

/** A comment, processing instruction, entity reference or DOCTYPE in a linked tree. */
final class LinkedLeaf extends LinkedNode {
  final @Nullable DocType docType;
  private final NodeKind kind;
  private final String label;
  private final String value;

  private LinkedLeaf(
      LinkedRules rules, NodeKind kind, String label, String value, @Nullable DocType docType) {
    super(rules);
    this.kind = kind;
    this.label = label;
    this.value = value;
    this.docType = docType;
  }

  static LinkedLeaf comment(LinkedRules rules, String text) {
    return new LinkedLeaf(rules, NodeKind.COMMENT, "", text, null);
  }

  static LinkedLeaf instruction(LinkedRules rules, String target, String data) {
    return new LinkedLeaf(rules, NodeKind.PROCESSING_INSTRUCTION, target, data, null);
  }

  static LinkedLeaf entityReference(LinkedRules rules, String name) {
    return new LinkedLeaf(rules, NodeKind.ENTITY_REFERENCE, name, "", null);
  }

  static LinkedLeaf docType(LinkedRules rules, DocType docType) {
    return new LinkedLeaf(rules, NodeKind.DOCTYPE, docType.name(), "", docType);
  }

  @Override
  public NodeKind kind() {
    return kind;
  }

  @Override
  public @Nullable Name name() {
    return label.isEmpty() ? null : Nodes.plainName(label);
  }

  @Override
  public String value() {
    return value;
  }

  void sendTo(Receiver out) {
    switch (kind) {
      case COMMENT -> out.comment(value);
      case PROCESSING_INSTRUCTION -> out.processingInstruction(label, value);
      case ENTITY_REFERENCE -> out.entityReference(label);
      default -> out.docType(Objects.requireNonNull(docType));
    }
  }
}
