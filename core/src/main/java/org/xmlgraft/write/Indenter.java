package org.xmlgraft.write;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.xmlgraft.internal.XmlChars;

/**
 * Lays out elements that hold only other nodes. Whether an element has text is known only at its
 * end, so the output is held back, and the places for line breaks are noted until then.
 */
final class Indenter {
  /** The held characters from start to end are layout, to be replaced by a break at this depth. */
  private record Gap(int start, int end, int depth) {}

  private static final class Level {
    final int firstGap;
    boolean untouchable;
    boolean hasChildren;
    boolean startsWithWhitespace;

    Level(int firstGap, boolean untouchable) {
      this.firstGap = firstGap;
      this.untouchable = untouchable;
    }
  }

  private final Output out;
  private final int width;
  private final List<Gap> gaps = new ArrayList<>();
  private final Deque<Level> open = new ArrayDeque<>();
  private int whitespaceStart = -1;
  private boolean whitespaceHasBreak;

  Indenter(Output out, int width) {
    this.out = out;
    this.width = width;
  }

  /** Called before an element, comment or processing instruction is written. */
  void child() {
    Level level = open.peek();
    if (level == null) {
      return;
    }
    if (whitespaceStart >= 0 && !level.hasChildren) {
      level.startsWithWhitespace = true;
    } else if (whitespaceStart >= 0 && !whitespaceHasBreak && !level.startsWithWhitespace) {
      // As in <b>two</b> <i>words</i>, where the space is text.
      level.untouchable = true;
    }
    level.hasChildren = true;
    gap(level, open.size());
  }

  void startElement() {
    Level parent = open.peek();
    open.push(new Level(gaps.size(), parent != null && parent.untouchable));
  }

  /** Called before text is written. */
  void text(String text) {
    if (XmlChars.isWhitespace(text)) {
      whitespaceStart = out.size();
      whitespaceHasBreak = text.indexOf('\n') >= 0;
    } else {
      leaveAlone();
    }
  }

  /** Keeps the current element and all in it as they are. */
  void leaveAlone() {
    open.getFirst().untouchable = true;
  }

  /** Called before an end tag is written. */
  void endElement() {
    Level level = open.pop();
    if (level.untouchable) {
      gaps.subList(level.firstGap, gaps.size()).clear();
    } else if (level.hasChildren) {
      gap(level, open.size());
    }
    whitespaceStart = -1;
  }

  void finish() {
    int done = 0;
    for (Gap gap : gaps) {
      out.release(done, gap.start);
      out.insert("\n" + " ".repeat(gap.depth * width));
      done = gap.end;
    }
    out.finish(done);
  }

  private void gap(Level level, int depth) {
    if (!level.untouchable) {
      gaps.add(new Gap(whitespaceStart >= 0 ? whitespaceStart : out.size(), out.size(), depth));
    }
    whitespaceStart = -1;
  }
}
