package org.xmlgraft.jdom1;

import java.util.List;
import org.jdom.Content;
import org.jdom.Document;
import org.jdom.Element;
import org.jdom.Parent;
import org.xmlgraft.model.FragmentSupport;

/** Moves the nodes of a fragment in JDOM 1. */
final class Jdom1Fragments implements FragmentSupport<Parent> {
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
    if (host instanceof Document document) {
      document.addContent((Content) node);
    } else {
      ((Element) host).addContent((Content) node);
    }
  }

  @Override
  public void remove(Parent host, Object node) {
    host.removeContent((Content) node);
  }
}
