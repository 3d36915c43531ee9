package org.xmlgraft.tree;

import org.xmlgraft.event.Name;
import org.xmlgraft.event.TextKind;

/**
 * Makes the elements and text of a linked tree, so that they can be of an application's own
 * classes. A factory chooses only the class: each call must return a new node made from just its
 * arguments. To change or drop nodes, use a filter.
 */
public interface NodeFactory {
  /** Returns a new element of this name. The builder adds its attributes and children. */
  default LinkedElement newElement(Name name) {
    return new LinkedElement(name);
  }

  /** Returns a new text node or CDATA section. */
  default LinkedText newText(String text, TextKind kind) {
    return new LinkedText(text, kind);
  }
}
