package org.xmlgraft.cli;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.util.Objects;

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
      if (isClosedPipe(e)) {
        throw new ReaderGone(e);
      }
      throw e;
    }
  }

  /**
   * Java has neither a type nor a code for this error, only the system's text in the user's
   * language. So this causes the error once more, and sees whether it looks the same.
   */
  private static boolean isClosedPipe(IOException failure) {
    try {
      Pipe pipe = Pipe.open();
      try (Pipe.SinkChannel sink = pipe.sink()) {
        pipe.source().close();
        sink.write(ByteBuffer.allocate(1));
      }
      return false;
    } catch (IOException closedPipe) {
      return Objects.equals(closedPipe.getMessage(), failure.getMessage());
    }
  }
}
