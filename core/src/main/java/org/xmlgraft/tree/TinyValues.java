package org.xmlgraft.tree;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.xmlgraft.event.XmlException;
import org.xmlgraft.internal.XmlChars;

/**
 * The text and attribute values of a tiny tree, each known by a number. They lie end to end in two
 * buffers, so that one character beyond Latin-1 does not double the size of all the others.
 */
final class TinyValues {
  private static final int NARROW = 0;
  private static final int WIDE = 1;
  private static final int WHOLE = 2;
  private static final int STORE_BITS = 2;
  private static final int STORE_MASK = (1 << STORE_BITS) - 1;
  private static final int LONGEST_INDENT = 128;

  private final Buffer narrow = new Buffer();
  private final Buffer wide = new Buffer();

  /** Indentation and namespaces recur so often that they are kept, and handed out, as strings. */
  private final ArrayList<String> whole = new ArrayList<>();

  private final boolean condensed;
  private Map<String, Integer> known = new HashMap<>();

  TinyValues(boolean condensed) {
    this.condensed = condensed;
  }

  int add(String value) {
    if (value.length() <= LONGEST_INDENT && XmlChars.isWhitespace(value)) {
      return addRecurring(value);
    }
    return condensed ? known.computeIfAbsent(value, this::append) : append(value);
  }

  int addRecurring(String value) {
    Integer number = known.get(value);
    if (number == null) {
      number = whole.size() << STORE_BITS | WHOLE;
      whole.add(value);
      known.put(value, number);
    }
    return number;
  }

  String get(int number) {
    int store = number & STORE_MASK;
    int index = number >>> STORE_BITS;
    return store == WHOLE ? whole.get(index) : (store == NARROW ? narrow : wide).get(index);
  }

  /** Gives back all that only adding needs. */
  void trim() {
    known = Map.of();
    whole.trimToSize();
    narrow.trim();
    wide.trim();
  }

  private int append(String value) {
    int bits = 0;
    for (int i = 0; i < value.length(); i++) {
      bits |= value.charAt(i);
    }
    return bits <= 0xFF
        ? narrow.add(value) << STORE_BITS | NARROW
        : wide.add(value) << STORE_BITS | WIDE;
  }

  private static final class Buffer {
    private static final int MOST_CHARACTERS = 1_000_000_000;

    private final StringBuilder text = new StringBuilder();
    private int[] bounds = new int[16];
    private int count;

    int add(String value) {
      if (value.length() > MOST_CHARACTERS - text.length()) {
        throw new XmlException("it has room for " + MOST_CHARACTERS + " characters");
      }
      if (count + 1 == bounds.length) {
        bounds = Arrays.copyOf(bounds, bounds.length * 2);
      }
      bounds[count + 1] = text.append(value).length();
      return count++;
    }

    String get(int index) {
      return text.substring(bounds[index], bounds[index + 1]);
    }

    void trim() {
      text.trimToSize();
      bounds = Arrays.copyOf(bounds, count + 1);
    }
  }
}
