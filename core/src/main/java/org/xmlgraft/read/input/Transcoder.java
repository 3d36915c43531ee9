package org.xmlgraft.read.input;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import org.xmlgraft.event.XmlException;
import org.xmlgraft.internal.XmlChars;

/**
 * Turns characters, or bytes of any encoding, into UTF-8 a block at a time. It never replaces
 * anything: it delivers all that comes before a fault, and throws an {@link XmlException} when it
 * is asked for more, so that the parser stands at the fault by then.
 */
public final class Transcoder extends InputStream {
  private static final int FIRST_SIZE = 1 << 9;
  private static final int LARGEST_SIZE = 1 << 13;

  private final Reader source;
  private final CharsetEncoder encoder = StandardCharsets.UTF_8.newEncoder();
  private CharBuffer chars = CharBuffer.allocate(FIRST_SIZE).flip();
  private boolean atEnd;

  private Transcoder(Reader source) {
    this.source = source;
  }

  /** Returns the UTF-8 form of characters. */
  public static InputStream of(Reader characters) {
    return new Transcoder(characters);
  }

  /** Returns the UTF-8 form of bytes, of which the first were already taken from the stream. */
  public static InputStream of(byte[] first, InputStream rest, Charset charset) {
    InputStream quick = SingleByteTranscoder.of(first, rest, charset);
    return quick != null ? quick : new Transcoder(new StrictReader(first, rest, charset));
  }

  /** Reads at least one character, so there must be room for four bytes. */
  @Override
  public int read(byte[] buffer, int offset, int room) throws IOException {
    ByteBuffer out = ByteBuffer.wrap(buffer, offset, room);
    while (true) {
      CoderResult result = encoder.encode(chars, out, atEnd);
      if (out.position() > offset) {
        return out.position() - offset;
      }
      if (result.isOverflow()) {
        throw new IllegalArgumentException("No room for a character");
      }
      if (result.isError()) {
        throw new XmlException(
            XmlException.Kind.ILL_FORMED,
            "XML forbids the character "
                + XmlChars.describe(chars.get(chars.position()))
                + ", which is half of a surrogate pair.",
            "Remove it, or check where the text was cut.");
      }
      if (atEnd) {
        return -1;
      }
      fill();
    }
  }

  @Override
  public int read() {
    throw new UnsupportedOperationException("Read a block at a time");
  }

  /** Starts small, for the sake of short documents, and grows while the blocks come full. */
  private void fill() throws IOException {
    if (chars.limit() == chars.capacity() && chars.capacity() < LARGEST_SIZE) {
      chars = CharBuffer.allocate(chars.capacity() * 4).put(chars);
    } else {
      chars.compact();
    }
    int count = source.read(chars.array(), chars.position(), chars.remaining());
    atEnd = count < 0;
    chars.position(chars.position() + Math.max(count, 0)).flip();
  }
}
