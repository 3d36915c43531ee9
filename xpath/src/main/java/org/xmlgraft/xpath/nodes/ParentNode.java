package org.xmlgraft.xpath.nodes;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.xmlgraft.event.Name;
import org.xmlgraft.event.XmlException;

/** A document or element. It reads its children from the model one at a time. */
public final class ParentNode extends PathNode {
  private static final int ALL_READ = -1;
  private static final int SUSPICIOUS_DEPTH = 1024;

  private final Object original;
  private final boolean isElement;

  /** The child from which this node was reached. It takes its place when its turn comes. */
  private @Nullable ParentNode reachedFrom;

  private @Nullable PathNode first;
  private @Nullable PathNode last;
  private @Nullable Object lastRead;
  private int read;
  private @Nullable Name name;
  private @Nullable StartTag tag;

  ParentNode(Tree tree, Object original, boolean isElement, int depth) {
    super(tree, depth, null);
    this.original = original;
    this.isElement = isElement;
  }

  @Override
  public Kind kind() {
    return isElement ? Kind.ELEMENT : Kind.DOCUMENT;
  }

  @Override
  public boolean isElement() {
    return isElement;
  }

  @Override
  public Object original() {
    return original;
  }

  @Override
  public @Nullable Name name() {
    if (name == null && isElement) {
      Name given = tree.access.nameOf(original);
      name = StartTag.lacksNamespace(given) ? tag().resolve(given, true) : given;
    }
    return name;
  }

  @Override
  public String value() {
    PathNode node = firstChild();
    if (node instanceof LeafNode only && only.nextSibling() == null) {
      return only.ownText();
    }
    StringBuilder text = new StringBuilder();
    for (; node != null; node = node.nextUnder(this)) {
      if (node instanceof LeafNode leaf) {
        text.append(leaf.ownText());
      }
    }
    return text.toString();
  }

  @Override
  public @Nullable ParentNode parent() {
    if (parent == null && isElement) {
      parent = readParent();
    }
    return parent;
  }

  /** Returns the URI that a prefix has at this node, or null. */
  public @Nullable String uriOf(String prefix) {
    return tag().scope().get(prefix);
  }

  @Override
  @Nullable PathNode firstChild() {
    while (first == null && readChild()) {
      // An entity reference may add nothing.
    }
    return first;
  }

  @Nullable PathNode lastChild() {
    while (readChild()) {
      // Each round links one more child.
    }
    return last;
  }

  StartTag tag() {
    if (tag == null) {
      tag = new StartTag(this);
    }
    return tag;
  }

  /** Links the model's next child, and tells whether there was one. */
  boolean readChild() {
    Object child = read == ALL_READ ? null : tree.access.childOf(original, read, lastRead);
    if (child == null) {
      read = ALL_READ;
      return false;
    }
    read++;
    lastRead = child;
    if (tree.access.isElement(child)) {
      link(element(child));
    } else if (tree.access.isExpandedEntity(child)) {
      linkContentOf(child);
    } else {
      link(new LeafNode(this, child));
    }
    return true;
  }

  private void linkContentOf(Object entity) {
    Deque<Object> pending = new ArrayDeque<>();
    pending.push(entity);
    while (!pending.isEmpty()) {
      Object node = pending.pop();
      if (tree.access.isExpandedEntity(node)) {
        Deque<Object> reversed = new ArrayDeque<>();
        Object child = tree.access.childOf(node, 0, null);
        for (; child != null; child = tree.access.childOf(node, reversed.size(), child)) {
          reversed.push(child);
        }
        reversed.forEach(pending::push);
      } else {
        link(tree.access.isElement(node) ? element(node) : new LeafNode(this, node));
      }
    }
  }

  private ParentNode element(Object child) {
    if (reachedFrom != null && reachedFrom.original.equals(child)) {
      return reachedFrom;
    }
    ParentNode element = new ParentNode(tree, child, true, depth + 1);
    element.parent = this;
    element.refuseCycle(node -> node.parent);
    return element;
  }

  private void link(PathNode child) {
    child.previous = last;
    if (last == null) {
      child.position = 0;
      first = child;
    } else {
      child.position = last.position + 1;
      last.next = child;
    }
    last = child;
  }

  private ParentNode readParent() {
    Object above = tree.parentOf(original);
    if (above == null) {
      // An element without a document counts as a root element, so that /order finds it.
      ParentNode document = new ParentNode(tree, original, false, depth - 1);
      document.link(this);
      document.read = ALL_READ;
      return document;
    }
    ParentNode found = new ParentNode(tree, above, tree.access.isElement(above), depth - 1);
    found.reachedFrom = this;
    found.refuseCycle(node -> node.reachedFrom);
    return found;
  }

  /** A way that runs in a circle gets ever longer, so it is enough to look back now and then. */
  private void refuseCycle(UnaryOperator<@Nullable ParentNode> back) {
    int distance = Math.abs(depth);
    if (distance < SUSPICIOUS_DEPTH || Integer.bitCount(distance) != 1) {
      return;
    }
    for (ParentNode node = back.apply(this); node != null; node = back.apply(node)) {
      if (node.original.equals(original)) {
        throw new XmlException(
            XmlException.Kind.ILL_FORMED,
            "The tree has a cycle: an element contains itself.",
            "Detach it.");
      }
    }
  }
}
