package org.xmlgraft.read.sax.xerces;

import java.util.ArrayDeque;
import java.util.Queue;
import org.xmlgraft.internal.XmlChars;

/**
 * Finds the entity references in content and tells which stand in attribute values. The parser has
 * no event for those, and drops one that it cannot expand. It trusts the text to be well-formed,
 * because the parser stops where it is not.
 */
public final class ReferenceWatcher {
  /** A reference in an attribute value of the start tag with this number, counting from 1. */
  public record InAttribute(long tag, String entity) {}

  private enum State {
    TEXT,
    AFTER_LESS_THAN,
    AFTER_EXCLAMATION,
    TAG,
    VALUE,
    REFERENCE,
    VERBATIM
  }

  private static final int LONGEST_NAME = 1 << 16;

  private final Queue<InAttribute> found = new ArrayDeque<>();
  private final StringBuilder name = new StringBuilder();
  private State state = State.TEXT;
  private boolean inValue;
  private char quote;
  private char closer;
  private int closersNeeded;
  private int closersSeen;
  private long tags;
  private long predefined;

  /** Returns the references in attribute values that have been passed and not yet taken out. */
  public Queue<InAttribute> inAttributes() {
    return found;
  }

  /** Returns how many references to predefined entities have been passed. */
  long predefinedCount() {
    return predefined;
  }

  /**
   * Follows the text up to {@code to}, or just past the first reference to a general entity in
   * content. Returns the index after that reference, or -1 if there is none.
   */
  public int watch(char[] chars, int from, int to) {
    int i = from;
    while (i < to) {
      if (state == State.TEXT) {
        i = skipPlainTags(chars, i, to);
      }
      do {
        if (step(chars[i++])) {
          return i;
        }
      } while (i < to && state != State.TEXT);
    }
    return -1;
  }

  /**
   * Counts the start tags before the next reference, comment, section or instruction. Returns where
   * to go on step by step: at the last tag, which may hold that reference, or at the stop itself.
   */
  private int skipPlainTags(char[] chars, int from, int to) {
    int lastTag = -1;
    int i = from;
    for (; i < to - 1 && chars[i] != '&'; i++) {
      if (chars[i] == '<') {
        tags += lastTag >= 0 && chars[lastTag + 1] != '/' ? 1 : 0;
        lastTag = i;
        if (chars[i + 1] == '!' || chars[i + 1] == '?') {
          break;
        }
      }
    }
    return lastTag >= 0 ? lastTag : i;
  }

  private boolean step(char c) {
    switch (state) {
      case TEXT -> inText(c);
      case AFTER_LESS_THAN -> afterLessThan(c);
      case AFTER_EXCLAMATION -> startVerbatim(c == '-' ? '-' : ']', 2, c == '-' ? -1 : 0);
      case TAG -> inTag(c);
      case VALUE -> inValue(c);
      case VERBATIM -> inVerbatim(c);
      case REFERENCE -> {
        return inReference(c);
      }
    }
    return false;
  }

  private void inText(char c) {
    if (c == '<') {
      state = State.AFTER_LESS_THAN;
    } else if (c == '&') {
      startReference(false);
    }
  }

  private void afterLessThan(char c) {
    if (c == '!') {
      state = State.AFTER_EXCLAMATION;
    } else if (c == '?') {
      startVerbatim('?', 1, 0);
    } else {
      tags += c == '/' ? 0 : 1;
      state = State.TAG;
    }
  }

  private void inTag(char c) {
    if (c == '>') {
      state = State.TEXT;
    } else if (c == '"' || c == '\'') {
      quote = c;
      state = State.VALUE;
    }
  }

  private void inValue(char c) {
    if (c == quote) {
      state = State.TAG;
    } else if (c == '&') {
      startReference(true);
    }
  }

  private void startVerbatim(char endsWith, int needed, int seen) {
    closer = endsWith;
    closersNeeded = needed;
    closersSeen = seen;
    state = State.VERBATIM;
  }

  private void inVerbatim(char c) {
    if (c == '>' && closersSeen >= closersNeeded) {
      state = State.TEXT;
    }
    closersSeen = c == closer ? closersSeen + 1 : 0;
  }

  private void startReference(boolean inAttributeValue) {
    inValue = inAttributeValue;
    name.setLength(0);
    state = State.REFERENCE;
  }

  private boolean inReference(char c) {
    if (c != ';' && name.length() < LONGEST_NAME) {
      name.append(c);
      return false;
    }
    state = inValue ? State.VALUE : State.TEXT;
    String entity = name.toString();
    if (XmlChars.predefinedEntity(entity) != null) {
      predefined++;
    } else if (!entity.startsWith("#")) {
      if (!inValue) {
        return true;
      }
      found.add(new InAttribute(tags, entity));
    }
    return false;
  }
}
