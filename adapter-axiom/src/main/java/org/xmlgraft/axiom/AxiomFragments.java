package org.xmlgraft.axiom;

import java.util.ArrayList;
import java.util.List;
import org.apache.axiom.om.OMContainer;
import org.apache.axiom.om.OMFactory;
import org.apache.axiom.om.OMNode;
import org.xmlgraft.model.FragmentSupport;

/** Moves the nodes of a fragment in Axiom. */
final class AxiomFragments implements FragmentSupport<OMContainer> {
  private final OMFactory factory;

  AxiomFragments(OMFactory factory) {
    this.factory = factory;
  }

  @Override
  public OMContainer newHolder() {
    return factory.createOMElement("fragment", null);
  }

  @Override
  public List<?> takeChildren(OMContainer holder) {
    List<OMNode> children = new ArrayList<>();
    while (holder.getFirstOMChild() != null) {
      children.add(holder.getFirstOMChild().detach());
    }
    return children;
  }

  @Override
  public void append(OMContainer host, Object node) {
    host.addChild((OMNode) node);
  }

  @Override
  public void remove(OMContainer host, Object node) {
    ((OMNode) node).detach();
  }
}
