package org.xmlgraft.benchmarks;

/** One line of a table: a job and what it is held against. */
record Row(String label, Job subject, Job baseline) {
  Row(Job subject, Job baseline) {
    this(subject.task(), subject, baseline);
  }
}
