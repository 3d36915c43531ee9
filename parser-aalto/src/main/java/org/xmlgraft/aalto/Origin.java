package org.xmlgraft.aalto;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;
import org.xml.sax.InputSource;

/**
 * The caller's stream or reader, as bytes. Its end or failure is remembered, so that the JDK's
 * parser meets it at the same place.
 */
abstract class Origin {
  private final InputSource input;
  private @Nullable Exception failure;
  private boolean atEnd;

  private Origin(InputSource input) {
    this.input = input;
  }

  static Origin of(InputSource input) {
    return input.getCharacterStream() != null ? new Characters(input) : new Bytes(input);
  }

  final @Nullable String systemId() {
    return input.getSystemId();
  }

  /** Whether the caller gave characters, so that the declared encoding does not count. */
  final boolean isDecoded() {
    return this instanceof Characters;
  }

  /** Reads at least one byte, or returns -1. There must be room for a whole character. */
  abstract int read(byte[] buffer, int offset, int room) throws IOException;

  /** Returns an input of the caller's kind that holds just these bytes. */
  final InputSource only(InputStream bytes) {
    return identified(isDecoded() ? new InputSource(decode(bytes)) : new InputSource(bytes));
  }

  /** Returns an input that holds these bytes and then all that has not been read. */
  abstract InputSource restAfter(InputStream bytes);

  final InputSource identified(InputSource other) {
    other.setPublicId(input.getPublicId());
    other.setSystemId(input.getSystemId());
    return other;
  }

  final int attempt(Read read) throws IOException {
    if (failure instanceof IOException e) {
      throw e;
    } else if (failure instanceof RuntimeException e) {
      throw e;
    }
    try {
      int count = atEnd ? -1 : read.count();
      atEnd = count < 0;
      return count;
    } catch (IOException | RuntimeException e) {
      failure = e;
      throw e;
    }
  }

  private static Reader decode(InputStream bytes) {
    return new InputStreamReader(bytes, StandardCharsets.UTF_8);
  }

  /** One call of the caller's stream or reader. */
  interface Read {
    int count() throws IOException;
  }

  private static final class Bytes extends Origin {
    private final InputStream in;

    Bytes(InputSource input) {
      super(input);
      this.in = input.getByteStream();
    }

    @Override
    int read(byte[] buffer, int offset, int room) throws IOException {
      return attempt(() -> in.read(buffer, offset, room));
    }

    @Override
    InputSource restAfter(InputStream bytes) {
      return only(
          new BlockInputStream() {
            @Override
            public int read(byte[] buffer, int offset, int room) throws IOException {
              int count = bytes.read(buffer, offset, room);
              return count >= 0 ? count : Bytes.this.read(buffer, offset, room);
            }
          });
    }
  }

  /** Encodes as UTF-8, which Aalto reads fastest. */
  private static final class Characters extends Origin {
    private final Reader in;
    private final CharsetEncoder encoder = StandardCharsets.UTF_8.newEncoder();
    private final CharBuffer waiting = CharBuffer.allocate(1 << 10).flip();

    Characters(InputSource input) {
      super(input);
      this.in = input.getCharacterStream();
    }

    @Override
    int read(byte[] buffer, int offset, int room) throws IOException {
      ByteBuffer bytes = ByteBuffer.wrap(buffer, offset, room);
      while (true) {
        CoderResult result = encoder.encode(waiting, bytes, false);
        if (bytes.position() > offset) {
          return bytes.position() - offset;
        }
        if (result.isError() || !refill()) {
          if (waiting.hasRemaining()) {
            throw new IOException("half a surrogate pair");
          }
          return -1;
        }
      }
    }

    private boolean refill() throws IOException {
      waiting.compact();
      try {
        return attempt(() -> in.read(waiting)) >= 0;
      } finally {
        waiting.flip();
      }
    }

    @Override
    InputSource restAfter(InputStream bytes) {
      Reader first = decode(bytes);
      Reader all =
          new Reader() {
            @Override
            public int read(char[] buffer, int offset, int room) throws IOException {
              int count = first.read(buffer, offset, room);
              if (count < 0 && waiting.hasRemaining()) {
                count = Math.min(room, waiting.remaining());
                waiting.get(buffer, offset, count);
              }
              return count >= 0 ? count : attempt(() -> in.read(buffer, offset, room));
            }

            @Override
            public void close() {}
          };
      return identified(new InputSource(all));
    }
  }
}
