package org.xmlgraft.read.parser;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.xmlgraft.event.Location;

class LineCounterTest {
  private static final List<String> PIECES =
      List.of(
          "a", "text ", "\n", "\r ", "\r\n", "é", "中", "😀", "\u0085", "\u2028", "\r\u0085", "Å");

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void countsAsSplittingTheTextDoes(boolean xml11) {
    Random random = new Random(2);
    LineCounter counter = new LineCounter();
    counter.setXml11(xml11);
    StringBuilder all = new StringBuilder();
    for (int i = 0; i < 300; i++) {
      StringBuilder more = new StringBuilder();
      random.ints(random.nextInt(12), 0, PIECES.size()).forEach(n -> more.append(PIECES.get(n)));
      pass(counter, more.toString(), 1);
      String[] lines =
          all.append(more)
              .toString()
              .split(xml11 ? "\r[\n\u0085]|[\r\n\u0085\u2028]" : "\r\n|[\r\n]", -1);
      assertEquals(
          Location.of(null, lines.length, lines[lines.length - 1].length() + 1),
          counter.location(null));
    }
  }

  @Test
  void aColumnThatIsTooLargeIsUnknownAndTheNextLineIsRight() {
    LineCounter counter = new LineCounter();
    pass(counter, "a".repeat(1 << 16), 1 << 15);
    assertEquals(Location.of(null, 1, -1), counter.location(null));
    pass(counter, "\nab", 1);
    assertEquals(Location.of(null, 2, 3), counter.location(null));
  }

  private static void pass(LineCounter counter, String text, int times) {
    byte[] bytes = text.getBytes(UTF_8);
    byte[] padded = Arrays.copyOf(bytes, bytes.length + Input.PADDING);
    for (int i = 0; i < times; i++) {
      counter.pass(padded, 0, bytes.length);
    }
  }
}
