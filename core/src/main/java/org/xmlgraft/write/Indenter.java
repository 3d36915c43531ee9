package org.xmlgraft.write;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import org.xmlgraft.event.DocType;
import org.xmlgraft.event.Name;
import org.xmlgraft.internal.XmlChars;

/**
 * Indents the children of elements that hold no text. That is known only at an element's end, so
 * the output is held back: this notes where line breaks may go, and inserts them when all is
 * written.
 */
final class Indenter {
  /** The held characters from start to end, which give way to line breaks and indentation. */
  private record Gap(int start, int end, int breaks, int depth) {}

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
  private final String indentation;
  private final boolean keepsBlankLines;

  /** The top of a fragment is a level too: it gets no breaks, but text there makes all mixed. */
  private final int outerLevels;

  private final List<Gap> gaps = new ArrayList<>();
  private final Deque<Level> open = new ArrayDeque<>();
  private Set<String> mixed = Set.of();
  private int whitespaceStart = -1;
  private int breaksInWhitespace;

  Indenter(Output out, WriteOptions options, boolean isFragment) {
    this.out = out;
    this.indentation = options.indentation();
    this.keepsBlankLines = options.keepsBlankLines();
    this.outerLevels = isFragment ? 1 : 0;
    if (isFragment) {
      open.push(new Level(0, false));
    }
  }

  /** Called before an element, comment or processing instruction is written. */
  void child() {
    Level level = open.peek();
    if (level == null) {
      return;
    }
    if (whitespaceStart >= 0 && !level.hasChildren) {
      level.startsWithWhitespace = true;
    } else if (whitespaceStart >= 0 && breaksInWhitespace == 0 && !level.startsWithWhitespace) {
      // As in <b>two</b> <i>words</i>, where the space is text.
      level.untouchable = true;
    }
    level.hasChildren = true;
    if (open.size() > outerLevels) {
      gap(level, open.size() - outerLevels);
    }
    whitespaceStart = -1;
  }

  /** Notes where the DTD allows text: whitespace there is text too, even if there is no other. */
  void docType(DocType docType) {
    mixed = docType.mixedElements();
  }

  void startElement(Name name) {
    Level parent = open.peek();
    boolean isMixed = mixed.contains(name.qualifiedName());
    open.push(new Level(gaps.size(), isMixed || (parent != null && parent.untouchable)));
  }

  /** Called before text is written. */
  void text(String text) {
    if (XmlChars.isWhitespace(text)) {
      whitespaceStart = out.size();
      breaksInWhitespace = countBreaks(text);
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
      gap(level, open.size() - outerLevels);
    }
    whitespaceStart = -1;
  }

  void finish() {
    if (outerLevels > 0 && open.pop().untouchable) {
      gaps.clear();
    }
    int done = 0;
    for (Gap gap : gaps) {
      out.release(done, gap.start);
      out.insert("\n".repeat(gap.breaks) + indentation.repeat(gap.depth));
      done = gap.end;
    }
    out.finish(done);
  }

  private void gap(Level level, int depth) {
    if (!level.untouchable) {
      boolean hasWhitespace = whitespaceStart >= 0;
      int breaks = hasWhitespace && keepsBlankLines ? Math.max(breaksInWhitespace, 1) : 1;
      gaps.add(new Gap(hasWhitespace ? whitespaceStart : out.size(), out.size(), breaks, depth));
    }
  }

  private static int countBreaks(String text) {
    int breaks = 0;
    for (int i = text.indexOf('\n'); i >= 0; i = text.indexOf('\n', i + 1)) {
      breaks++;
    }
    return breaks;
  }
}
