package org.xmlgraft.read.input;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import org.xmlgraft.event.XmlException;

/**
 * Decodes bytes and never replaces one. Unlike an {@code InputStreamReader}, it delivers every
 * character before a bad byte, and only then throws an {@link XmlException} that names the byte.
 */
public final class StrictReader extends Reader {
  private static final int BLOCK_SIZE = 1 << 14;

  private final InputStream in;
  private final CharsetDecoder decoder;
  private ByteBuffer bytes;
  private boolean atEnd;

  /** Decodes bytes, of which the first were already taken from the stream. */
  public StrictReader(byte[] first, InputStream rest, Charset charset) {
    this.in = rest;
    this.decoder = charset.newDecoder();
    this.bytes = ByteBuffer.wrap(first);
  }

  /** Reads at least one character, so there must be room for a surrogate pair. */
  @Override
  @SuppressWarnings("ByteBufferBackingArray") // The buffer wraps a whole array.
  public int read(char[] buffer, int offset, int room) throws IOException {
    CharBuffer chars = CharBuffer.wrap(buffer, offset, room);
    while (true) {
      CoderResult result = decoder.decode(bytes, chars, atEnd);
      if (chars.position() > offset) {
        return chars.position() - offset;
      }
      if (result.isOverflow()) {
        throw new IllegalArgumentException("No room for a character");
      }
      if (result.isError()) {
        boolean areLast = atEnd && result.length() == bytes.remaining();
        throw Encodings.badBytes(
            decoder.charset(), bytes.array(), bytes.position(), result.length(), areLast);
      }
      if (atEnd) {
        return -1;
      }
      fill();
    }
  }

  @Override
  public void close() {
    // Whoever opened the stream closes it.
  }

  @SuppressWarnings("ByteBufferBackingArray")
  private void fill() throws IOException {
    if (bytes.limit() == bytes.capacity() && bytes.capacity() < BLOCK_SIZE) {
      bytes = ByteBuffer.allocate(Math.min(bytes.capacity() * 2 + 64, BLOCK_SIZE)).put(bytes);
    } else {
      bytes.compact();
    }
    int count = in.read(bytes.array(), bytes.position(), bytes.remaining());
    atEnd = count < 0;
    bytes.position(bytes.position() + Math.max(count, 0)).flip();
  }
}
