package org.xmlgraft.tree;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TinyValuesTest {
  @Test
  void onlyTheCondensedVariantSharesEqualValues() {
    TinyValues plain = new TinyValues(false);
    TinyValues condensed = new TinyValues(true);
    assertNotEquals(plain.add("same"), plain.add("same"));
    assertEquals(condensed.add("same"), condensed.add("same"));
    assertEquals(plain.add("\n  "), plain.add("\n  "));
  }

  @Test
  void givesBackValuesOfEveryWidth() {
    List<String> texts = List.of("", " ", "ÿ", "Ā", "😀", "plain", " ".repeat(500));
    TinyValues values = new TinyValues(false);
    List<Integer> numbers =
        IntStream.range(0, 700).mapToObj(i -> values.add(texts.get(i % 7))).toList();
    values.trim();
    for (int i = 0; i < numbers.size(); i++) {
      assertEquals(texts.get(i % 7), values.get(numbers.get(i)));
    }
  }
}
