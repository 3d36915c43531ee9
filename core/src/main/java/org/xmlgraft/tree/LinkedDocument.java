package org.xmlgraft.tree;

import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.xmlgraft.event.DocType;
import org.xmlgraft.event.DocumentInfo;
import org.xmlgraft.event.Name;
import org.xmlgraft.event.NodeKind;
import org.xmlgraft.event.XmlVersion;

/** The document node of a linked tree. */
@SuppressWarnings("exports")
public final class LinkedDocument extends LinkedParent implements TreeDocument {
  private final DocumentInfo info;
  private volatile @Nullable IdIndex ids;

  LinkedDocument(LinkedRules rules, DocumentInfo info) {
    super(rules);
    this.info = info;
  }

  @Override
  public NodeKind kind() {
    return NodeKind.DOCUMENT;
  }

  @Override
  public @Nullable Name name() {
    return null;
  }

  @Override
  public LinkedElement root() {
    return Nodes.rootOf(this, LinkedElement.class);
  }

  @Override
  public DocumentInfo info() {
    return info;
  }

  @Override
  public XmlVersion version() {
    return rules.version();
  }

  @Override
  public Optional<DocType> docType() {
    for (LinkedNode child = first; child != null; child = child.next) {
      if (child instanceof LinkedLeaf leaf && leaf.docType != null) {
        return Optional.of(leaf.docType);
      }
    }
    return Optional.empty();
  }

  /** {@inheritDoc} So does the first call after an edit. */
  @Override
  public Optional<LinkedElement> elementById(String id) {
    // Every edit ends a numbering, so the current one tells whether the index still holds.
    Numbering now = rules.mutable() ? Numbering.current(this) : null;
    IdIndex index = ids;
    if (index == null || index.madeAt != now) {
      index = new IdIndex(Nodes.indexIds(this, LinkedElement.class), now);
      ids = index;
    }
    return Optional.ofNullable(index.elements.get(id));
  }

  /** Drops an index that was made while the document was still growing. */
  void forgetIds() {
    ids = null;
  }

  private record IdIndex(Map<String, LinkedElement> elements, @Nullable Numbering madeAt) {}
}
