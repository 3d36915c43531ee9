package org.xmlgraft.benchmarks;

/**
 * One side of a {@link Row}: what a tool does to which documents. Its {@link #id} must be unique.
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
