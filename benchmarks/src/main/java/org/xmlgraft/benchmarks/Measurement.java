package org.xmlgraft.benchmarks;

/**
 * The result of one job. A pass is one run over all its documents.
 *
 * @param passesPerSecond the mean, over all threads together
 * @param deviation the standard deviation between iterations, as a share of the mean
 * @param bytesAllocated what one pass allocates
 * @param inputBytes the size of the documents as text
 */
record Measurement(
    double passesPerSecond, double deviation, double bytesAllocated, long inputBytes) {
  double megabytesPerSecond() {
    return passesPerSecond * inputBytes / 1e6;
  }

  double milliseconds() {
    return 1000 / passesPerSecond;
  }

  double allocatedPerByte() {
    return bytesAllocated / inputBytes;
  }
}
