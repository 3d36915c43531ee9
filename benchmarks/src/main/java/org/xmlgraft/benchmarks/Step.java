package org.xmlgraft.benchmarks;

/** One thing done to one document. */
@FunctionalInterface
interface Step<A, B> {
  B apply(A input) throws Exception;
}
