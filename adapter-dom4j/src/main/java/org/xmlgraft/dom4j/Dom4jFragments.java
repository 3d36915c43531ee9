package org.xmlgraft.dom4j;

import java.util.List;
import org.dom4j.Branch;
import org.dom4j.Node;
import org.dom4j.tree.DefaultElement;
import org.xmlgraft.model.FragmentSupport;

/** Moves the nodes of a fragment in dom4j. */
final class Dom4jFragments implements FragmentSupport<Branch> {
  @Override
  public Branch newHolder() {
    return new DefaultElement("fragment");
  }

  @Override
  public List<?> takeChildren(Branch holder) {
    List<Node> children = List.copyOf(holder.content());
    holder.clearContent();
    return children;
  }

  @Override
  public void append(Branch host, Object node) {
    host.add((Node) node);
  }

  @Override
  public void remove(Branch host, Object node) {
    host.remove((Node) node);
  }
}
