package org.xmlgraft.write.layout;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.xmlgraft.compare.Aspect;
import org.xmlgraft.compare.record.Recording;

/**
 * An element whose start tag has been written. It hands out its content one {@link Stretch} at a
 * time.
 */
final class ElementCursor {
  private final WritingContext writing;
  private final int element;
  private final Indenting indenting;
  private final String endTag;
  private final boolean hasSameRules;
  private final boolean hasSameScope;
  private final Deque<Part> parts = new ArrayDeque<>();
  private @Nullable Stretch rest;
  private int neighbour;
  private boolean isNeighbourChild;

  /**
   * Prepares to write the content of an element.
   *
   * @param parent null for the root
   * @param content all the children, and all the raw text between the tags of the element's model
   */
  ElementCursor(
      WritingContext writing,
      int element,
      @Nullable ElementCursor parent,
      Stretch content,
      Indenting indenting,
      String endTag) {
    this.writing = writing;
    this.element = element;
    this.indenting = indenting;
    this.endTag = endTag;
    rest = content;
    Recording nodes = writing.tree().nodes();
    Recording olds = writing.original().nodes();
    int old = writing.modelOf(element);
    neighbour = old != Partners.NONE || parent == null ? old : parent.neighbour;
    hasSameRules =
        old != Partners.NONE
            && writing.docType().isUnchanged()
            && olds.name(old).qualifiedName().equals(nodes.name(element).qualifiedName());
    hasSameScope =
        old != Partners.NONE
            && (parent == null || (parent.hasSameScope && writing.partners().isInPlace(element)))
            && declarationsOf(olds, old).equals(declarationsOf(nodes, element));
  }

  int node() {
    return element;
  }

  Indenting indenting() {
    return indenting;
  }

  String endTag() {
    return endTag;
  }

  /** Returns the original's node that is nearest to the child being written. */
  int neighbour() {
    return neighbour;
  }

  /** Whether the {@link #neighbour} is a sibling of that child. */
  boolean isNeighbourChild() {
    return isNeighbourChild;
  }

  /** Whether the DTD says the same about this element as about its model. */
  boolean hasSameRules() {
    return hasSameRules;
  }

  /**
   * Whether the text of a child's partner has the child's content when it stands here. A
   * declaration that repeated a binding in the original would change the namespaces if that binding
   * is gone.
   */
  boolean readsAsBefore(int child) {
    Partners partners = writing.partners();
    return partners.isUnchanged(child)
        && ((hasSameScope && partners.isInPlace(child))
            || !writing.original().content().repeatsBindingsIn(partners.of(child)));
  }

  /** Returns the next part of the content, or null after the last. */
  @Nullable Part next() {
    if (parts.isEmpty() && rest != null) {
      Stretch stretch = Stretch.within(rest, writing);
      boolean isLast = stretch.end() == rest.end();
      int stayer = isLast ? Partners.NONE : stretch.end();
      rest = isLast ? null : rest.after(stretch, writing);
      if (!isLast && !isNeighbourChild) {
        follow(stretch.oldEnd());
      }
      List<Part> changed = indenting.partsOf(stretch, isLast, writing);
      if (changed == null && isUnchanged(stretch)) {
        return new Part(writing.raw(stretch.from(), stretch.to()), stayer);
      }
      parts.addAll(changed != null ? changed : StretchWriter.partsOf(stretch, this, writing));
      parts.add(new Part("", stayer));
    }
    return parts.poll();
  }

  /** Makes a child of the original, if it is an element, the one that new children follow. */
  void follow(int old) {
    if (writing.original().nodes().kind(old) == Aspect.ELEMENT) {
      neighbour = old;
      isNeighbourChild = true;
    }
  }

  /** Whether both sides have the same text, and the same nodes from entities. */
  private boolean isUnchanged(Stretch stretch) {
    Recording nodes = writing.tree().nodes();
    int shift = stretch.oldFirst() - stretch.first();
    boolean isSame =
        writing.copiesFreely() && hasSameRules && stretch.end() + shift == stretch.oldEnd();
    for (int node = stretch.first(); isSame && node < stretch.end(); node = nodes.end(node)) {
      isSame =
          nodes.kind(node) == Aspect.TEXT
              ? writing.partners().areIdentical(node + shift, node)
              : writing.partners().of(node) == node + shift && readsAsBefore(node);
    }
    return isSame;
  }

  private static Map<String, String> declarationsOf(Recording nodes, int element) {
    Map<String, String> uris = new HashMap<>();
    for (int node = element + 1, end = nodes.firstChild(element); node < end; node++) {
      if (nodes.kind(node) == Aspect.NAMESPACE_DECLARATION) {
        uris.put(nodes.name(node).qualifiedName(), nodes.value(node));
      }
    }
    return uris;
  }
}
