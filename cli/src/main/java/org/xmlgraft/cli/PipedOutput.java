package org.xmlgraft.cli;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;

/**
 * Standard output that treats a closed pipe as no failure. In {@code xmlgraft ... | head} the
 * reader leaves early, and the command should then stop without a message.
 */
final class PipedOutput extends FilterOutputStream {
  /** Ends the work without a message. Unchecked, so that no writer words it as a failure. */
  static final class ReaderGone extends RuntimeException {
    private static final long serialVersionUID = 1;

    private ReaderGone(IOException cause) {
      super(cause);
    }
  }

  PipedOutput(OutputStream out) {
    super(out);
  }

  @Override
  public void write(int next) throws IOException {
    write(new byte[] {(byte) next}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    try {
      out.write(bytes, offset, length);
    } catch (IOException e) {
      // Java gives only the system's words. In another language, this is reported like any fault.
      if ("Broken pipe".equals(e.getMessage())) {
        throw new ReaderGone(e);
      }
      throw e;
    }
  }
}
