package org.xmlgraft.xom;

import nu.xom.Text;
import org.jspecify.annotations.Nullable;

/**
 * Makes text nodes. XOM checks and encodes the characters of each new node, but not those of a
 * copy. Indentation repeats, so this class keeps the latest indentation node of each length and
 * copies it.
 */
final class XomTexts {
  private static final int LENGTHS = 128;

  private final @Nullable Indentation[] byLength = new Indentation[LENGTHS];

  Text of(String text) {
    int length = text.length();
    if (length == 0
        || length >= LENGTHS
        || text.charAt(0) != '\n'
        || text.charAt(length - 1) > ' ') {
      return new Text(text);
    }
    Indentation known = byLength[length];
    if (known == null || !known.text.equals(text)) {
      known = new Indentation(text, new Text(text));
      byLength[length] = known;
    }
    return new Text(known.prototype);
  }

  private record Indentation(String text, Text prototype) {}
}
