package org.xmlgraft.compare.match;

import java.util.BitSet;
import java.util.regex.Pattern;
import org.xmlgraft.compare.Aspect;
import org.xmlgraft.compare.record.Recording;
import org.xmlgraft.compare.record.Whitespace;

/** The texts and attributes of one side that are decimal numbers, each parsed once. */
final class ParsedNumbers {
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?+(?:[0-9]++\\.?+[0-9]*+|\\.[0-9]++)(?:[eE][-+]?+[0-9]{1,8}+)?+");
  // Parsing a number takes time in the square of its length.
  private static final int MOST_DIGITS = 1000;

  private final Recording nodes;
  private final BitSet parsed = new BitSet();
  private double[] values = {};

  ParsedNumbers(Recording nodes) {
    this.nodes = nodes;
  }

  static boolean isNumber(String value) {
    return value.length() <= MOST_DIGITS && NUMBER.matcher(Whitespace.trim(value)).matches();
  }

  boolean mayBeAt(int node) {
    return nodes.kind(node) == Aspect.TEXT || nodes.kind(node) == Aspect.ATTRIBUTE;
  }

  /** Returns the nearest double to a node's number, or NaN if it is none. */
  double at(int node) {
    if (!parsed.get(node)) {
      values = values.length == 0 ? new double[nodes.size()] : values;
      String value = nodes.value(node);
      values[node] = mayBeAt(node) && isNumber(value) ? Double.parseDouble(value) : Double.NaN;
      parsed.set(node);
    }
    return values[node];
  }
}
