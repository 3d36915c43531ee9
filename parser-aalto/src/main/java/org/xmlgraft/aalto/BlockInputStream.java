package org.xmlgraft.aalto;

import java.io.IOException;
import java.io.InputStream;

/** A stream that is made to be read in blocks. */
abstract class BlockInputStream extends InputStream {
  @Override
  public abstract int read(byte[] buffer, int offset, int room) throws IOException;

  @Override
  public final int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
  }
}
