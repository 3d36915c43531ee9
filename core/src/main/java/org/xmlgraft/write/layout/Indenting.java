package org.xmlgraft.write.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.xmlgraft.compare.Aspect;
import org.xmlgraft.compare.record.Recording;
import org.xmlgraft.compare.record.Whitespace;
import org.xmlgraft.event.Name;
import org.xmlgraft.internal.XmlChars;

/**
 * How the children of one element stand on their lines, for the option that gives an added node a
 * line of its own and lets a removed one take its line along.
 *
 * @param isOff whether whitespace is to stay as it is, here and further down
 * @param own the indentation of the element in the output, or null if it does not start a line
 * @param inner that of its children, or null if they do not start lines
 */
record Indenting(boolean isOff, IndentShift shift, @Nullable String own, @Nullable String inner) {
  static final Indenting OFF = new Indenting(true, IndentShift.NONE, null, null);
  static final Indenting DOCUMENT = new Indenting(false, IndentShift.NONE, "", "");

  /** Returns the shift of a child whose text is about to be written. */
  IndentShift shiftOf(int element, WritingContext writing) {
    if (isOff) {
      return IndentShift.NONE;
    }
    String before = writing.neighbours().indentationOf(writing.modelOf(element));
    String now = Lines.indentationBefore(writing.out(), writing.out().length());
    if (before != null && now != null) {
      return new IndentShift(before, now);
    }
    return writing.partners().isInPlace(element) ? shift : IndentShift.NONE;
  }

  /** Returns the indenting inside a child whose start tag is about to be written. */
  Indenting inside(int element, WritingContext writing, Set<String> declaredMixed) {
    Recording nodes = writing.tree().nodes();
    if (isOff
        || declaredMixed.contains(nodes.name(element).qualifiedName())
        || holdsText(element, writing)) {
      return OFF;
    }
    IndentShift newShift = shiftOf(element, writing);
    String newOwn = Lines.indentationBefore(writing.out(), writing.out().length());
    int old = writing.modelOf(element);
    String newInner = null;
    if (old != Partners.NONE && hasMarkup(writing.original().nodes(), old)) {
      String before = writing.neighbours().indentationOfChildren(old);
      newInner = before == null ? null : newShift.applyToIndentation(before);
    } else if (newOwn != null && hasMarkup(nodes, element)) {
      if (hasSpaceBetweenWords(nodes, element)) {
        return OFF;
      }
      newInner = newOwn + writing.neighbours().indentationUnit();
    }
    return new Indenting(false, newShift, newOwn, newInner);
  }

  /**
   * Returns what to write for a stretch, or null if its whitespace is to be the tree's.
   *
   * @param isLast whether the end tag follows
   */
  @Nullable List<Part> partsOf(Stretch stretch, boolean isLast, WritingContext writing) {
    if (inner == null) {
      return null;
    }
    int[] added = stretch.markup(writing);
    int[] removed = stretch.oldMarkup(writing);
    if ((added.length + removed.length == 0 && shift.changesNothing())
        || !Arrays.stream(removed).allMatch(writing.original()::isWritten)) {
      return null;
    }
    List<String> spaces = stretch.rawAround(removed, writing);
    spaces.replaceAll(raw -> XmlChars.isWhitespace(raw) ? shift.apply(raw) : "");
    List<Part> parts = new ArrayList<>();
    StringBuilder space = new StringBuilder(spaces.get(0));
    for (String next : spaces.subList(1, spaces.size())) {
      if (parts.size() < added.length && Lines.hasBreak(space.toString())) {
        // An added node takes over the line of a removed one.
        parts.add(new Part(space.toString(), added[parts.size()]));
        space.replace(0, space.length(), next);
      } else {
        Lines.joinWithoutLine(space, next, false);
      }
    }
    String rest = space.toString();
    if (parts.size() < added.length) {
      String lineEnd = writing.neighbours().lineEndNear(stretch.from());
      while (parts.size() < added.length) {
        parts.add(new Part(lineEnd + inner, added[parts.size()]));
      }
      String following = isLast ? own : inner;
      rest = Lines.hasBreak(rest) || following == null ? rest : lineEnd + following;
    }
    parts.add(new Part(rest, Partners.NONE));
    return parts;
  }

  /** Whether whitespace in an element is part of its text, or is to be preserved. */
  private static boolean holdsText(int element, WritingContext writing) {
    Recording nodes = writing.tree().nodes();
    for (int node = element + 1; node < nodes.end(element); node = nodes.end(node)) {
      boolean isText =
          switch (nodes.kind(node)) {
            case ATTRIBUTE ->
                nodes.name(node).qualifiedName().equals(Name.XML_SPACE.qualifiedName())
                    && nodes.value(node).strip().equals("preserve");
            case TEXT ->
                !Whitespace.isBlank(nodes, node)
                    || !writing.tree().cdataIn(node, node + 1).isEmpty();
            case ENTITY_REFERENCE -> true;
            default -> false;
          };
      if (isText) {
        return true;
      }
    }
    return false;
  }

  /** Whether a space stands between two children on one line, as between two bold words. */
  private static boolean hasSpaceBetweenWords(Recording nodes, int element) {
    int first = nodes.firstChild(element);
    int end = nodes.end(element);
    return nodes.kind(first) != Aspect.TEXT
        && IntStream.iterate(first, node -> node < end, nodes::end)
            .anyMatch(
                node ->
                    nodes.kind(node) == Aspect.TEXT
                        && node + 1 < end
                        && !Lines.hasBreak(nodes.value(node)));
  }

  private static boolean hasMarkup(Recording nodes, int element) {
    int first = nodes.firstChild(element);
    return first < nodes.end(element)
        && (nodes.kind(first) != Aspect.TEXT || first + 1 < nodes.end(element));
  }
}
