package org.xmlgraft.it.reading;

import java.io.ByteArrayInputStream;

/** A stream that never gives more than a few bytes at a time, as a slow network does. */
final class InPieces extends ByteArrayInputStream {
  private final int size;

  InPieces(byte[] bytes, int size) {
    super(bytes);
    this.size = size;
  }

  @Override
  public synchronized int read(byte[] buffer, int offset, int length) {
    return super.read(buffer, offset, Math.min(length, size));
  }
}
