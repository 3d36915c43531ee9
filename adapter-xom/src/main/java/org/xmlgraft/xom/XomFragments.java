package org.xmlgraft.xom;

import java.util.List;
import nu.xom.Element;
import nu.xom.Node;
import nu.xom.ParentNode;
import org.xmlgraft.model.FragmentSupport;

/** Moves the nodes of a fragment in XOM. */
final class XomFragments implements FragmentSupport<ParentNode> {
  @Override
  public ParentNode newHolder() {
    return new Element("fragment");
  }

  @Override
  public List<?> takeChildren(ParentNode holder) {
    return XomFactoryBuilder.listOf(((Element) holder).removeChildren());
  }

  @Override
  public void append(ParentNode host, Object node) {
    host.appendChild((Node) node);
  }

  @Override
  public void remove(ParentNode host, Object node) {
    host.removeChild((Node) node);
  }
}
