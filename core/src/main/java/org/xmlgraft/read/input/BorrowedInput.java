package org.xmlgraft.read.input;

import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.util.function.IntConsumer;
import java.util.zip.GZIPInputStream;
import org.xml.sax.InputSource;
import org.xmlgraft.internal.OpenStreams;
import org.xmlgraft.read.Limit;
import org.xmlgraft.read.ReadOptions;

/**
 * Wraps a stream for a parser: unpacks gzip, enforces the size limit, and keeps the parser from
 * closing it.
 */
public final class BorrowedInput {
  private final ReadOptions options;
  private final IntConsumer listener;
  private long allowance;

  private BorrowedInput(ReadOptions options, IntConsumer listener) {
    this.listener = listener;
    this.options = options;
    this.allowance = options.limit(Limit.INPUT_SIZE);
  }

  /**
   * Returns a copy of an input that has a byte or character stream.
   *
   * @param listener hears how many bytes or characters each read gave
   */
  public static InputSource lend(
      InputSource input, ReadOptions options, OpenStreams toClose, IntConsumer listener)
      throws IOException {
    BorrowedInput size = new BorrowedInput(options, listener);
    InputSource lent = new InputSource(input.getSystemId());
    lent.setPublicId(input.getPublicId());
    lent.setEncoding(input.getEncoding());
    if (input.getCharacterStream() != null) {
      lent.setCharacterStream(of(input.getCharacterStream(), size));
    } else {
      lent.setByteStream(of(input.getByteStream(), size, toClose));
    }
    return lent;
  }

  private static InputStream of(InputStream source, BorrowedInput size, OpenStreams toClose)
      throws IOException {
    PushbackInputStream in =
        new PushbackInputStream(source, 2) {
          @Override
          public void close() {}
        };
    InputStream plain = in;
    if (startsWith(in, 0x1F) && isGzip(in)) {
      plain = gunzip(in);
      toClose.add(plain);
    }
    return new FilterInputStream(plain) {
      @Override
      public int read() throws IOException {
        int next = super.read();
        size.count(next < 0 ? 0 : 1);
        return next;
      }

      @Override
      public int read(byte[] buffer, int offset, int length) throws IOException {
        try {
          return size.count(super.read(buffer, offset, size.most(length)));
        } catch (EOFException e) {
          // Parsers take this exception for the proper end of the input.
          throw new IOException("it was cut short", e);
        }
      }
    };
  }

  private static Reader of(Reader source, BorrowedInput size) {
    return new Reader() {
      @Override
      public int read(char[] buffer, int offset, int length) throws IOException {
        return size.count(source.read(buffer, offset, size.most(length)));
      }

      @Override
      public void close() {}
    };
  }

  private static boolean startsWith(PushbackInputStream in, int expected) throws IOException {
    int first = in.read();
    if (first >= 0) {
      in.unread(first);
    }
    return first == expected;
  }

  private static boolean isGzip(PushbackInputStream in) throws IOException {
    byte[] magic = in.readNBytes(2);
    in.unread(magic);
    return magic.length == 2 && magic[1] == (byte) 0x8B;
  }

  private static InputStream gunzip(InputStream in) throws IOException {
    // The JDK looks for a further member only if bytes are available. A slow pipe says that none
    // are, and a named pipe fails when asked. Looking does no harm at the true end.
    InputStream neverDry =
        new FilterInputStream(in) {
          @Override
          public int available() {
            return 1;
          }
        };
    return new GZIPInputStream(neverDry, 1 << 13);
  }

  /** Stops at the limit, so that the error's place does not depend on the parser's buffers. */
  private int most(int wanted) {
    return (int) Math.min(wanted, Math.max(allowance, 1));
  }

  private int count(int read) {
    allowance -= Math.max(read, 0);
    if (allowance < 0) {
      throw Limit.INPUT_SIZE.exceeded(options);
    }
    listener.accept(Math.max(read, 0));
    return read;
  }
}
