package org.xmlgraft.write.layout;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.xmlgraft.compare.Aspect;
import org.xmlgraft.compare.record.Recording;
import org.xmlgraft.internal.XmlChars;

/**
 * Spells the text of a {@link Stretch} that changed. All its text counts as one value, so that text
 * keeps its spelling when a node is put into it or taken out. A reference to an entity stays as
 * long as the text and nodes that it brings are all still there.
 */
final class StretchWriter {
  /**
   * A node, and the index in the value where it stands. One that an entity brings fills a place.
   */
  private record Stop(int index, int node, boolean isFromEntity) {}

  private final WritingContext writing;
  private final Stretch stretch;
  private final TextWriter text;
  private final StringBuilder value = new StringBuilder();
  private final BitSet cdata = new BitSet();
  private final Deque<Stop> stops = new ArrayDeque<>();
  private final Set<Integer> stillFromEntities = new HashSet<>();
  private final List<Part> parts = new ArrayList<>();
  private int at;

  private StretchWriter(WritingContext writing, Stretch stretch) {
    this.writing = writing;
    this.stretch = stretch;
    text = TextWriter.ofContent(writing, stretch.from());
  }

  /** Returns what to write for a stretch among the children of an element. */
  static List<Part> partsOf(Stretch stretch, ElementCursor parent, WritingContext writing) {
    StretchWriter writer = new StretchWriter(writing, stretch);
    writer.readTree(parent);
    boolean hadCdata =
        !writing.original().content().cdataIn(stretch.oldFirst(), stretch.oldEnd()).isEmpty();
    BitSet changed = hadCdata ? new BitSet() : writer.cdata;
    TextEdit.apply(writer.oldTokens(parent), writer.value.toString(), changed)
        .forEach(writer::write);
    writer.passAddedNodes();
    writer.parts.add(new Part(writer.text.take(), Partners.NONE));
    return writer.parts;
  }

  private void readTree(ElementCursor parent) {
    Recording nodes = writing.tree().nodes();
    for (int node = stretch.first(); node < stretch.end(); node = nodes.end(node)) {
      int start = value.length();
      if (nodes.kind(node) == Aspect.TEXT) {
        value.append(nodes.value(node));
        for (BitSet sections : writing.tree().cdataIn(node, node + 1).values()) {
          sections.stream().forEach(index -> cdata.set(start + index));
        }
      } else if (writing.partners().isInPlace(node)
          && writing.docType().isUnchanged()
          && parent.readsAsBefore(node)) {
        stops.add(new Stop(start, node, true));
        stillFromEntities.add(writing.partners().of(node));
        value.append(Token.NODE);
      } else {
        stops.add(new Stop(start, node, false));
      }
    }
  }

  private List<Token> oldTokens(ElementCursor parent) {
    ParsedOriginal original = writing.original();
    Recording olds = original.nodes();
    List<Token> tokens = new ArrayList<>();
    StringBuilder oldValue = new StringBuilder();
    int from = stretch.from();
    for (int old = stretch.oldFirst(); old < stretch.oldEnd(); old = olds.end(old)) {
      if (original.isWritten(old)) {
        tokens.addAll(
            tokensOf(writing.raw(from, original.start(old)), oldValue.toString(), parent));
        oldValue.setLength(0);
        from = original.end(old);
      } else if (olds.kind(old) == Aspect.TEXT) {
        oldValue.append(olds.value(old));
      } else {
        oldValue.append(stillFromEntities.contains(old) ? Token.NODE : Token.LOST_NODE);
      }
    }
    tokens.addAll(tokensOf(writing.raw(from, stretch.to()), oldValue.toString(), parent));
    return tokens;
  }

  private List<Token> tokensOf(String raw, String oldValue, ElementCursor parent) {
    List<Token> tokens = writing.tokenizer().tokensOf(raw, oldValue, Tokenizer.Place.CONTENT);
    if (tokens != null) {
      return tokens;
    }
    // Whitespace that was dropped as ignorable is dropped again, as long as it stands alone.
    boolean isIgnorable = value.isEmpty() && parent.hasSameRules() && XmlChars.isWhitespace(raw);
    return List.of(
        isIgnorable
            ? new Token(Token.Kind.CHARACTER, raw, "", false)
            : Token.ofNew(oldValue, false));
  }

  private void write(Token token) {
    int start = at;
    int end = start + token.value().length();
    boolean canKeep = text.canKeep(token);
    if (token.kind() != Token.Kind.CDATA_END) {
      passAddedNodes();
    }
    if (canKeep && !isSplitBefore(end)) {
      text.keep(token);
      while (!stops.isEmpty() && stops.getFirst().index < end) {
        stops.removeFirst();
      }
      at = end;
    }
    while (at < end) {
      int next = stops.isEmpty() ? end : Math.min(stops.getFirst().index, end);
      if (next == at) {
        passNode();
      } else if (canKeep && token.kind() == Token.Kind.LITERAL) {
        text.keep(token.cut(at - start, next - start));
        at = next;
      } else {
        spellUpTo(next, token.inCdata());
      }
    }
  }

  private boolean isSplitBefore(int end) {
    for (Stop stop : stops) {
      if (stop.index >= end || !stop.isFromEntity) {
        return stop.index < end;
      }
    }
    return false;
  }

  private void spellUpTo(int end, boolean inCdata) {
    for (; at < end; at += Character.charCount(value.codePointAt(at))) {
      text.spell(Character.toString(value.codePointAt(at)), inCdata || cdata.get(at));
    }
  }

  private void passAddedNodes() {
    while (!stops.isEmpty() && stops.getFirst().index == at && !stops.getFirst().isFromEntity) {
      passNode();
    }
  }

  private void passNode() {
    Stop stop = stops.removeFirst();
    parts.add(new Part(text.take(), stop.node));
    at += stop.isFromEntity ? 1 : 0;
  }
}
