package org.xmlgraft.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;

/**
 * What a benchmark does to each document.
 *
 * @param preparation makes the input from the document's bytes, and is not timed
 * @param tool makes the timed step, once for each thread, so that it can reuse a parser
 */
record Work<I>(Step<byte[], I> preparation, Callable<Step<I, ?>> tool) {
  /** Returns work that starts from the bytes. */
  static Work<byte[]> onBytes(Callable<Step<byte[], ?>> tool) {
    return new Work<>(bytes -> bytes, tool);
  }

  /** Returns one timed call for each document. */
  List<Callable<?>> prepare(List<byte[]> documents) throws Exception {
    Step<I, ?> step = tool.call();
    List<Callable<?>> calls = new ArrayList<>();
    for (byte[] document : documents) {
      I input = preparation.apply(document);
      calls.add(() -> step.apply(input));
    }
    return calls;
  }
}
