package org.xmlgraft.tree;

import java.util.Optional;
import org.xmlgraft.event.DocType;
import org.xmlgraft.event.DocumentInfo;
import org.xmlgraft.event.XmlVersion;

/**
 * A document held in a few arrays. It is immutable, and any number of threads may read it or
 * convert it at once.
 */
public final class TinyDocument extends TinyNode implements TreeDocument {
  TinyDocument(TinyTree tree) {
    super(tree, 0);
  }

  @Override
  public TinyElement root() {
    return Nodes.rootOf(this, TinyElement.class);
  }

  @Override
  public DocumentInfo info() {
    return tree.info();
  }

  @Override
  public XmlVersion version() {
    return tree.version();
  }

  @Override
  public Optional<DocType> docType() {
    return tree.docType();
  }

  @Override
  public Optional<TinyElement> elementById(String id) {
    return Optional.ofNullable(tree.ids().get(id));
  }
}
