package org.xmlgraft.read.sax.xerces;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import org.jspecify.annotations.Nullable;
import org.xmlgraft.event.XmlException;
import org.xmlgraft.read.input.Encodings;

/**
 * Decodes bytes and never replaces one. The JDK's parser is not left to do this: it knows fewer
 * encodings, and puts U+FFFD in the place of bad bytes in most of them.
 */
final class DecodingReader extends Reader {
  /** Forbidden everywhere in XML, so the parser stops at it and says where that is. */
  static final char POISON = '\uFFFF';

  private static final int FIRST_SIZE = 1 << 10;
  private static final int LARGEST_SIZE = 1 << 14;
  private static final int LONGEST_DECLARATION = 1 << 20;

  private final InputStream in;
  private final CharsetDecoder decoder;
  private final CharBuffer spill = CharBuffer.allocate(2).flip();
  private ByteBuffer bytes = ByteBuffer.allocate(FIRST_SIZE).flip();
  private boolean atEnd;
  private @Nullable XmlException fault;

  DecodingReader(InputStream in, @Nullable String override) throws IOException {
    this.in = in;
    while (bytes.remaining() < 4 && !atEnd) {
      fill();
    }
    Charset family = Encodings.family(bytes.array(), bytes.limit());
    String head = head(family, 256);
    while (!Encodings.showsDeclaration(head) && bytes.limit() < LONGEST_DECLARATION) {
      boolean last = atEnd;
      fill();
      head = head(family, bytes.limit());
      if (last) {
        break;
      }
    }
    this.decoder = Encodings.choose(family, head, override).newDecoder();
  }

  Charset charset() {
    return decoder.charset();
  }

  /** Returns what is wrong with the bytes for which {@link #POISON} was read, or null. */
  @Nullable XmlException fault() {
    return fault;
  }

  @Override
  public int read(char[] buffer, int offset, int length) throws IOException {
    if (length > 1 && !spill.hasRemaining()) {
      return decode(CharBuffer.wrap(buffer, offset, length));
    }
    if (length == 0) {
      return 0;
    }
    // A decoder gives both halves of a surrogate pair at once, so it needs room for two.
    if (!spill.hasRemaining()) {
      int count = decode(spill.clear());
      spill.flip();
      if (count < 0) {
        return -1;
      }
    }
    buffer[offset] = spill.get();
    return 1;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }

  private int decode(CharBuffer chars) throws IOException {
    if (fault != null) {
      // Nothing after a bad byte can be trusted, and whoever reads ahead must come to an end.
      return -1;
    }
    int start = chars.position();
    while (true) {
      CoderResult result =
          atEnd
              ? decoder.decode(bytes, chars, true)
              : StepwiseDecoding.decode(decoder, bytes, chars);
      if (chars.position() > start) {
        return chars.position() - start;
      }
      if (result.isError()) {
        fault = describe(result.length());
        chars.put(POISON);
        return 1;
      }
      if (atEnd) {
        return -1;
      }
      fill();
    }
  }

  private void fill() throws IOException {
    if (atEnd) {
      return;
    }
    boolean wasFilled = bytes.limit() == bytes.capacity();
    if (bytes.remaining() == bytes.capacity() || (wasFilled && bytes.capacity() < LARGEST_SIZE)) {
      bytes = ByteBuffer.allocate(bytes.capacity() * 4).put(bytes);
    } else {
      bytes.compact();
    }
    int count = in.read(bytes.array(), bytes.position(), bytes.remaining());
    atEnd = count < 0;
    bytes.position(bytes.position() + Math.max(count, 0)).flip();
  }

  private String head(Charset family, int most) {
    return new String(bytes.array(), 0, Math.min(most, bytes.limit()), family);
  }

  @SuppressWarnings("ByteBufferBackingArray") // The buffer wraps a whole array.
  private XmlException describe(int length) {
    boolean areLast = atEnd && length == bytes.remaining();
    return Encodings.badBytes(charset(), bytes.array(), bytes.position(), length, areLast);
  }
}
