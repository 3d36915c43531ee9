package org.xmlgraft.write.layout;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.xmlgraft.compare.Aspect;
import org.xmlgraft.compare.record.Recording;
import org.xmlgraft.write.EmptyTags;

/** Finds the line ends and indentation for a new node, from the nearest example in the original. */
final class NeighbourStyles {
  private static final String DEFAULT_INDENTATION = "  ";

  private final ParsedOriginal original;
  private final Recording nodes;
  private final String text;
  private final LayoutOptions options;

  // Each of these is made when it is first needed.
  private int @Nullable [] lineEnds;
  private int @Nullable [] emptyElements;
  private int @Nullable [] elementsWithAttributes;
  private @Nullable String indentationUnit;
  private int latestQuoted = Partners.NONE;
  private char latestQuote = '"';

  NeighbourStyles(ParsedOriginal original, LayoutOptions options) {
    this.original = original;
    this.nodes = original.nodes();
    this.text = original.text();
    this.options = options;
  }

  /** Returns the end of the line that an index is in, or for the last line of the one before. */
  String lineEndNear(int index) {
    if (options.lineSeparator() != null) {
      return options.lineSeparator();
    }
    if (lineEnds == null) {
      lineEnds =
          text.indexOf('\r') < 0
              ? new int[0]
              : IntStream.range(0, text.length())
                  .filter(at -> Lines.isBreak(text.charAt(at)) && !text.startsWith("\r\n", at - 1))
                  .toArray();
    }
    if (lineEnds.length == 0) {
      return "\n";
    }
    int found = Arrays.binarySearch(lineEnds, index);
    int at = lineEnds[Math.min(found < 0 ? ~found : found, lineEnds.length - 1)];
    return text.startsWith("\r\n", at) ? "\r\n" : text.substring(at, at + 1);
  }

  char quoteNear(int node) {
    if (elementsWithAttributes == null) {
      elementsWithAttributes = elements(this::hasAttributes);
    }
    int element = nearest(elementsWithAttributes, node);
    if (element != latestQuoted) {
      latestQuoted = element;
      latestQuote = tagOf(element).lastAttribute().quote();
    }
    return latestQuote;
  }

  EmptyTags emptyTagsNear(int node) {
    if (options.emptyTags() != null) {
      return options.emptyTags();
    }
    if (emptyElements == null) {
      emptyElements = elements(element -> nodes.firstChild(element) == nodes.end(element));
    }
    int element = nearest(emptyElements, node);
    if (element == Partners.NONE) {
      return EmptyTags.COMPACT;
    }
    int slash = original.end(element) - "/>".length();
    if (text.charAt(slash) != '/') {
      return EmptyTags.EXPANDED;
    }
    return Lines.isSpace(text.charAt(slash - 1)) ? EmptyTags.SPACED : EmptyTags.COMPACT;
  }

  /** Returns by how much the original indents a child more than its parent. */
  String indentationUnit() {
    if (indentationUnit == null) {
      indentationUnit = options.indentation().isEmpty() ? findUnit() : options.indentation();
    }
    return indentationUnit;
  }

  /** Returns the indentation of the first child that starts a line, or null if none does. */
  @Nullable String indentationOfChildren(int parent) {
    for (int child = nodes.firstChild(parent);
        child < nodes.end(parent);
        child = nodes.end(child)) {
      String indentation = indentationOf(child);
      if (indentation != null) {
        return indentation;
      }
    }
    return null;
  }

  /** Returns null unless the node starts a line. */
  @Nullable String indentationOf(int node) {
    return original.isWritten(node) ? Lines.indentationBefore(text, original.start(node)) : null;
  }

  RawTag tagOf(int element) {
    return RawTag.at(text, original.start(element));
  }

  private String findUnit() {
    for (int node = 1; node < nodes.size(); node++) {
      String outer = indentationOf(node);
      String inner = outer == null ? null : indentationOfChildren(node);
      if (outer != null && inner != null && inner.startsWith(outer)) {
        return inner.substring(outer.length());
      }
    }
    return DEFAULT_INDENTATION;
  }

  private boolean hasAttributes(int element) {
    int nameEnd = original.start(element) + 1 + nodes.name(element).qualifiedName().length();
    char next = text.charAt(Lines.skipSpace(text, nameEnd));
    return next != '/' && next != '>';
  }

  private int[] elements(IntPredicate test) {
    return IntStream.range(1, nodes.size())
        .filter(node -> nodes.kind(node) == Aspect.ELEMENT && original.isWritten(node))
        .filter(test)
        .toArray();
  }

  private static int nearest(int[] sorted, int node) {
    int found = Arrays.binarySearch(sorted, node);
    int after = found < 0 ? ~found : found;
    if (after == sorted.length) {
      return after == 0 ? Partners.NONE : sorted[after - 1];
    }
    return after > 0 && node - sorted[after - 1] <= sorted[after] - node
        ? sorted[after - 1]
        : sorted[after];
  }
}
