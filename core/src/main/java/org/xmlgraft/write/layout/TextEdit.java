package org.xmlgraft.write.layout;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.xmlgraft.internal.Excerpts;

/** Writes a changed value, keeping the original's spelling of its unchanged start and end. */
final class TextEdit {
  private TextEdit() {}

  /**
   * Returns the tokens for a new value. What changed inside a CDATA section stays inside it.
   *
   * @param changed indexes of the value that count as changed even if the characters are the same
   */
  static List<Token> apply(List<Token> tokens, String value, BitSet changed) {
    StringBuilder joined = new StringBuilder();
    tokens.forEach(token -> joined.append(token.value()));
    String old = joined.toString();
    if (old.equals(value) && changed.isEmpty()) {
      return tokens;
    }
    int start = commonStart(old, value);
    start = changed.isEmpty() ? start : Math.min(start, changed.nextSetBit(0));
    int longestEnd =
        Math.min(old.length() - start, value.length() - Math.max(start, changed.length()));
    int end = commonEnd(old, value, longestEnd);
    return replace(tokens, start, old.length() - end, value, value.length() - old.length());
  }

  /** Returns the length of the start that two texts share, in whole characters. */
  static int commonStart(String one, String other) {
    int length = Excerpts.firstMismatch(one, other);
    return length > 0 && Character.isHighSurrogate(one.charAt(length - 1)) ? length - 1 : length;
  }

  /** Returns the length of the end that two texts share, in whole characters and up to a limit. */
  static int commonEnd(String one, String other, int longest) {
    int length = 0;
    while (length < longest
        && one.charAt(one.length() - 1 - length) == other.charAt(other.length() - 1 - length)) {
      length++;
    }
    return length > 0 && Character.isLowSurrogate(one.charAt(one.length() - length))
        ? length - 1
        : length;
  }

  /** Replaces a range of the old value, and with it every reference that reaches into the range. */
  private static List<Token> replace(
      List<Token> tokens, int from, int to, String value, int growth) {
    List<Token> head = new ArrayList<>();
    List<Token> tail = new ArrayList<>();
    int start = 0;
    int headLength = 0;
    int tailStart = value.length();
    boolean replacesPlainText = false;
    for (Token token : tokens) {
      int end = start + token.value().length();
      boolean isLiteral = token.kind() == Token.Kind.LITERAL;
      if (tail.isEmpty() && (end < from || (end == from && token.kind() != Token.Kind.CDATA_END))) {
        head.add(token);
        headLength = end;
      } else if (start >= to) {
        tailStart = Math.min(tailStart, start + growth);
        tail.add(token);
      } else {
        replacesPlainText |= !token.inCdata();
        if (isLiteral && start < from) {
          head.add(token.cut(0, from - start));
          headLength = from;
        }
        if (isLiteral && end > to) {
          tail.add(token.cut(to - start, end - start));
          tailStart = to + growth;
        }
      }
      start = end;
    }
    if (replacesPlainText) {
      dropIf(Token.Kind.CDATA_START, head, head.size() - 1);
      dropIf(Token.Kind.CDATA_END, tail, 0);
    }
    boolean inCdata = !replacesPlainText && meetInCdata(head, tail);
    head.add(Token.ofNew(value.substring(headLength, tailStart), inCdata));
    head.addAll(tail);
    return head;
  }

  private static void dropIf(Token.Kind kind, List<Token> tokens, int index) {
    if (!tokens.isEmpty() && tokens.get(index).kind() == kind) {
      tokens.remove(index);
    }
  }

  private static boolean meetInCdata(List<Token> head, List<Token> tail) {
    Token last = head.isEmpty() ? null : head.get(head.size() - 1);
    Token first = tail.isEmpty() ? null : tail.get(0);
    return (last != null && last.inCdata() && last.kind() != Token.Kind.CDATA_END)
        || (first != null && first.inCdata() && first.kind() != Token.Kind.CDATA_START);
  }
}
