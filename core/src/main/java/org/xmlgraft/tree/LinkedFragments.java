package org.xmlgraft.tree;

import java.util.List;
import org.xmlgraft.event.Name;
import org.xmlgraft.model.FragmentSupport;

/** Moves the nodes of a fragment in a linked tree. */
final class LinkedFragments implements FragmentSupport<LinkedParent> {
  @Override
  public LinkedParent newHolder() {
    return new LinkedElement(Name.of("fragment"));
  }

  @Override
  public List<?> takeChildren(LinkedParent holder) {
    List<LinkedNode> children = List.copyOf(holder.children());
    children.forEach(holder::unlink);
    return children;
  }

  @Override
  public void append(LinkedParent host, Object node) {
    LinkedEdits.graft(host, (LinkedNode) node);
  }

  @Override
  public void remove(LinkedParent host, Object node) {
    host.unlink((LinkedNode) node);
  }
}
