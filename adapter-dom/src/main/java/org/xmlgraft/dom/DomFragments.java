package org.xmlgraft.dom;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.w3c.dom.Document;
import org.w3c.dom.Node;
import org.xmlgraft.model.FragmentSupport;

/** Moves the nodes of a fragment in DOM. */
final class DomFragments implements FragmentSupport<Node> {
  private final Supplier<Document> owner;

  DomFragments(Supplier<Document> owner) {
    this.owner = owner;
  }

  @Override
  public Node newHolder() {
    Document document = owner.get();
    Node fragment = OptionalDomFeatures.ask(document::createDocumentFragment);
    return fragment != null ? fragment : document.createElement("fragment");
  }

  @Override
  public List<?> takeChildren(Node holder) {
    List<Node> children = new ArrayList<>();
    while (holder.hasChildNodes()) {
      children.add(holder.removeChild(holder.getFirstChild()));
    }
    return children;
  }

  @Override
  public void append(Node host, Object node) {
    host.appendChild((Node) node);
  }

  @Override
  public void remove(Node host, Object node) {
    host.removeChild((Node) node);
  }
}
