package org.xmlgraft.jdom2;

import java.util.List;
import org.jdom2.Content;
import org.jdom2.Element;
import org.jdom2.Parent;
import org.xmlgraft.model.FragmentSupport;

/** Moves the nodes of a fragment in JDOM2. */
final class Jdom2Fragments implements FragmentSupport<Parent> {
  @Override
  public Parent newHolder() {
    return new Element("fragment");
  }

  @Override
  public List<?> takeChildren(Parent holder) {
    return holder.removeContent();
  }

  @Override
  public void append(Parent host, Object node) {
    host.addContent((Content) node);
  }

  @Override
  public void remove(Parent host, Object node) {
    host.removeContent((Content) node);
  }
}
