package org.xmlgraft.benchmarks;

/**
 * One measurement. Rows that hold jobs with the same {@link #id} share the result.
 *
 * @param task what is done
 * @param tool who does it
 */
record Job(String task, String tool, Work<?> work, Input input, int threads) {
  static final String XMLGRAFT = "xmlgraft";

  Job(String task, String tool, Work<?> work) {
    this(task, tool, work, Input.DOCUMENTS, 1);
  }

  Job on(Input other) {
    return new Job(task, tool, work, other, threads);
  }

  Job onTwoThreads() {
    return new Job(task, tool, work, input, 2);
  }

  String id() {
    return "%s, %s, %s, %d".formatted(task, tool, input, threads);
  }
}
