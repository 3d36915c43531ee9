package org.xmlgraft.filter;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.xmlgraft.internal.XmlChars;

class CharacterSieveTest {
  private final CharacterSieve sieve = new CharacterSieve();

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "\n  ",
        "a text of more than two words",
        "\u00E9\tcaf\u00E9 au lait\r\n, s'il",
        "\u0100 is beyond Latin-1"
      })
  void suspectsJustWhatXml10DoesNotAllowByItself(String before) {
    for (int c = 0; c <= Character.MAX_VALUE; c++) {
      String text = before + (char) c;
      assertEquals(!XmlChars.isAllowed(c, false), sieve.isSuspect(text), text);
    }
  }

  @ParameterizedTest
  @ValueSource(chars = {'a', '\n', '\u00FF', '\u0915'})
  void findsAControlAnywhere(char filler) {
    for (int length : new int[] {4100, 2049, 2048, 33, 24, 23, 17, 16, 1}) {
      StringBuilder text = new StringBuilder(String.valueOf(filler).repeat(length));
      for (int i = 0; i < length; i++) {
        text.setCharAt(i, '\u000B');
        assertTrue(sieve.isSuspect(text.toString()), i + " of " + length);
        text.setCharAt(i, filler);
      }
      assertFalse(sieve.isSuspect(text.toString()));
    }
  }

  @Test
  void isNotMisledByWhatAnEarlierTextLeft() {
    assertTrue(sieve.isSuspect("\0".repeat(64)));
    for (int length = 17; length < 64; length++) {
      assertFalse(sieve.isSuspect("a".repeat(length)));
    }
  }
}
