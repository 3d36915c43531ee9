package org.xmlgraft.read.sax.xerces;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.xmlgraft.event.XmlException;
import org.xmlgraft.read.input.Encodings;
import org.xmlgraft.read.input.StrictReader;

/**
 * Decodes a document for the JDK's parser, and makes it stop at a bad byte. The parser is not left
 * to decode: it knows fewer encodings, and puts U+FFFD in the place of bad bytes in most of them.
 */
final class DecodingReader extends Reader {
  /** Forbidden everywhere in XML, so the parser stops at it and says where that is. */
  static final char POISON = '\uFFFF';

  private static final int FIRST_SIZE = 1 << 8;
  private static final int LONGEST_DECLARATION = 1 << 20;

  private final InputStream in;
  private final Charset charset;
  private final StrictReader text;
  private final CharBuffer spill = CharBuffer.allocate(2).flip();
  private @Nullable XmlException fault;

  DecodingReader(InputStream in, @Nullable String override) throws IOException {
    byte[] head = readDeclaration(in);
    Charset family = Encodings.family(head, head.length);
    this.in = in;
    this.charset = Encodings.choose(family, new String(head, family), override);
    this.text = new StrictReader(head, in, charset);
  }

  Charset charset() {
    return charset;
  }

  /** Returns what is wrong with the bytes for which {@link #POISON} was read, or null. */
  @Nullable XmlException fault() {
    return fault;
  }

  @Override
  public int read(char[] buffer, int offset, int length) throws IOException {
    if (length > 1 && !spill.hasRemaining()) {
      return decode(buffer, offset, length);
    }
    if (length == 0) {
      return 0;
    }
    // A decoder gives both halves of a surrogate pair at once, so it needs room for two.
    if (!spill.hasRemaining()) {
      int count = decode(spill.array(), 0, spill.capacity());
      if (count < 0) {
        return -1;
      }
      spill.clear().limit(count);
    }
    buffer[offset] = spill.get();
    return 1;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }

  private int decode(char[] buffer, int offset, int room) throws IOException {
    if (fault != null) {
      // Nothing after a bad byte can be trusted, and whoever reads ahead must come to an end.
      return -1;
    }
    try {
      return text.read(buffer, offset, room);
    } catch (XmlException e) {
      fault = e;
      buffer[offset] = POISON;
      return 1;
    }
  }

  /** Reads until the bytes show the whole XML declaration, or that there is none. */
  private static byte[] readDeclaration(InputStream in) throws IOException {
    byte[] head = new byte[FIRST_SIZE];
    int length = 0;
    while (length < LONGEST_DECLARATION && !showsDeclaration(head, length)) {
      if (length == head.length) {
        head = Arrays.copyOf(head, length * 4);
      }
      int count = in.read(head, length, head.length - length);
      if (count < 0) {
        break;
      }
      length += count;
    }
    return Arrays.copyOf(head, length);
  }

  private static boolean showsDeclaration(byte[] head, int length) {
    return length >= 4
        && Encodings.showsDeclaration(new String(head, 0, length, Encodings.family(head, length)));
  }
}
