package org.xmlgraft.write.layout;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.xmlgraft.event.XmlException;

/**
 * Turns text into bytes like those of the original. Some encodings have two ways to write one
 * character, or shift between states, so encoding what was decoded need not give the same bytes.
 */
final class Encoder {
  private Encoder() {}

  /** Encodes a text, with the original's bytes before the first change and after the last. */
  static byte[] encodeLike(String text, String oldText, byte[] oldBytes, Charset charset) {
    if (text.equals(oldText)) {
      return oldBytes.clone();
    }
    if (charset.equals(StandardCharsets.UTF_8)
        || Arrays.equals(oldText.getBytes(charset), oldBytes)) {
      return text.getBytes(charset);
    }
    int start = TextEdit.commonStart(text, oldText);
    int longestEnd = Math.min(text.length(), oldText.length()) - start;
    int end = TextEdit.commonEnd(text, oldText, longestEnd);
    int tail = bytesFor(oldText.length() - end, oldBytes, charset);
    ByteArrayOutputStream spliced = new ByteArrayOutputStream(oldBytes.length);
    spliced.write(oldBytes, 0, bytesFor(start, oldBytes, charset));
    spliced.writeBytes(text.substring(start, text.length() - end).getBytes(charset));
    spliced.write(oldBytes, tail, oldBytes.length - tail);
    if (spliced.toString(charset).equals(text)) {
      return spliced.toByteArray();
    }
    byte[] anew = text.getBytes(charset);
    if (!new String(anew, charset).equals(text)) {
      throw new XmlException(
          XmlException.Kind.UNWRITABLE,
          "The original has characters that Java reads in " + charset + " but cannot write.",
          "Choose another encoding with WriteOptions.withEncoding.");
    }
    return anew;
  }

  /** Returns how many bytes the first characters take. */
  private static int bytesFor(int characters, byte[] bytes, Charset charset) {
    ByteBuffer in = ByteBuffer.wrap(bytes);
    charset.newDecoder().decode(in, CharBuffer.allocate(characters), true);
    return in.position();
  }
}
