package org.xmlgraft.compare.record;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ValueStoreTest {
  @Test
  void keepsShortAndLongValuesAcrossManyBlocks() {
    Random random = new Random(1);
    List<String> texts =
        Stream.generate(
                () -> String.valueOf((char) random.nextInt(0x3000)).repeat(random.nextInt(140)))
            .limit(5_000)
            .toList();
    ValueStore values = new ValueStore();
    ValueStore others = new ValueStore();
    others.add("so that the handles differ");
    int[] handles = texts.stream().mapToInt(values::add).toArray();
    for (int i = 0; i < handles.length; i++) {
      String text = texts.get(i);
      assertEquals(text, values.get(handles[i]));
      assertEquals(text.length(), values.length(handles[i]));
      assertEquals(HashFunction.mix(7, text), values.mixInto(7, handles[i]));
      assertTrue(values.isSame(handles[i], others, others.add(text)));
      assertFalse(values.isSame(handles[i], others, others.add(text + 'x')));
    }
  }
}
