package org.xmlgraft.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class JsonTest {
  /** The paths of deeply nested differences add up to far more than the documents. */
  @Test
  void eachItemIsWrittenBeforeTheNextIsMade() {
    StringBuilder out = new StringBuilder();
    Iterable<Integer> writtenSoFar = () -> Stream.generate(out::length).limit(2).iterator();
    new Json().with("a", writtenSoFar).with("b", List.of()).writeTo(out::append);
    assertEquals("{\"a\": [\n  6,\n  11\n], \"b\": []}", out.toString());
  }
}
