package org.xmlgraft.model;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Set;
import org.junit.jupiter.api.Test;
import org.xmlgraft.event.Loss;

class ModelTraitsTest {
  @Test
  void refusesALossThatItWouldNeverReport() {
    Exception refusal =
        assertThrows(
            IllegalArgumentException.class,
            () -> new ModelTraits("Mine", IllegalStateException.class, Set.of(Loss.Kind.CDATA)));
    assertTrue(refusal.getMessage().contains("context().lose"), refusal.getMessage());
  }
}
