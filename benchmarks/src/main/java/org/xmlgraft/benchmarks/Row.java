package org.xmlgraft.benchmarks;

/** One line of a table: a job, and the job that it is compared with. */
record Row(String label, Job subject, Job baseline) {
  Row(Job subject, Job baseline) {
    this(subject.task(), subject, baseline);
  }
}
