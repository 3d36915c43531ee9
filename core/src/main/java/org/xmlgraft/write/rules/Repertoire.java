package org.xmlgraft.write.rules;

import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;

/** The characters that an encoding can write so that they read back the same. */
public final class Repertoire implements IntPredicate {
  private static final String MARKUP = "<?xml version=\"1.0\"?>\n<!DOCTYPE [CDATA[&#;%/'-]]>";

  private final Charset charset;
  private final boolean isUnicode;
  private final BitSet tried = new BitSet();
  private final BitSet writable = new BitSet();

  /** Creates the repertoire of an encoding that Java can write. */
  public Repertoire(Charset charset) {
    this.charset = charset;
    this.isUnicode = charset.name().contains("UTF-");
  }

  /** Throws an {@link IllegalArgumentException} if XML cannot be written in an encoding. */
  public static void checkUsable(Charset charset) {
    if (!charset.canEncode() || !survives(MARKUP, charset) || !isRecognisable(charset)) {
      throw new IllegalArgumentException(
          "XML cannot be written in " + charset + ". Choose another encoding, such as UTF-8.");
    }
  }

  /** Whether the encoding has every character. */
  public boolean isUnicode() {
    return isUnicode;
  }

  /** Returns the encoding. */
  public Charset charset() {
    return charset;
  }

  @Override
  public boolean test(int codePoint) {
    if (isUnicode) {
      return true;
    }
    if (!tried.get(codePoint)) {
      tried.set(codePoint);
      // Asking the encoder is not enough: Shift_JIS writes the yen sign and reads a backslash.
      writable.set(codePoint, survives(Character.toString(codePoint), charset));
    }
    return writable.get(codePoint);
  }

  /** Whether a reader can find the declaration: it starts as in Unicode, ASCII or common EBCDIC. */
  private static boolean isRecognisable(Charset charset) {
    byte[] start = "<?xm".getBytes(charset);
    return charset.name().contains("UTF-")
        || Arrays.equals(start, new byte[] {'<', '?', 'x', 'm'})
        || Arrays.equals(start, new byte[] {0x4C, 0x6F, (byte) 0xA7, (byte) 0x94});
  }

  private static boolean survives(String text, Charset charset) {
    return new String(text.getBytes(charset), charset).equals(text);
  }
}
