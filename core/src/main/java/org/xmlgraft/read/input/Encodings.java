package org.xmlgraft.read.input;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.xmlgraft.event.XmlException;
import org.xmlgraft.event.XmlException.Kind;

/** Works out the encoding of a document from its first bytes, as the XML specification says. */
public final class Encodings {
  private static final Pattern DECLARED =
      Pattern.compile("<\\?xml\\s[^>]*?encoding\\s*=\\s*(?:\"([^\"]*)\"|'([^']*)')");
  private static final Pattern LEGAL_NAME = Pattern.compile("[A-Za-z][A-Za-z0-9._-]*");
  private static final String EBCDIC = "IBM037";
  private static final Charset UTF_32BE = Charset.forName("UTF-32BE");
  private static final Charset UTF_32LE = Charset.forName("UTF-32LE");

  private Encodings() {}

  /** Returns the encoding in which the XML declaration can be read. Needs four bytes, if any. */
  public static Charset family(byte[] head, int length) {
    int word = 0;
    for (int i = 0; i < 4; i++) {
      word = word << 8 | (i < length ? head[i] & 0xFF : 1);
    }
    if (word == 0xFEFF || (word & 0xFFFFFF00) == 0) {
      return UTF_32BE;
    } else if (word == 0xFFFE0000 || (word & 0x00FFFFFF) == 0) {
      return UTF_32LE;
    } else if (word >>> 16 == 0xFEFF || word >>> 24 == 0) {
      return StandardCharsets.UTF_16BE;
    } else if (word >>> 16 == 0xFFFE || (word & 0x00FF0000) == 0) {
      return StandardCharsets.UTF_16LE;
    } else if (word == 0x4C6FA794 && Charset.isSupported(EBCDIC)) {
      return Charset.forName(EBCDIC);
    }
    return StandardCharsets.UTF_8;
  }

  /** Whether this much text shows the whole XML declaration, or that there is none. */
  public static boolean showsDeclaration(String head) {
    String text = withoutMark(head);
    return text.indexOf('>') >= 0
        || (text.length() > "<?xml".length() && !text.startsWith("<?xml"));
  }

  /** Returns the encoding of a document whose start reads so in this family. */
  public static Charset choose(Charset family, String head, @Nullable String override) {
    if (override != null) {
      Charset chosen = EncodingNames.lookUp(override);
      return width(chosen) > 1 && width(chosen) == width(family) ? family : chosen;
    }
    String name = declaredIn(head);
    return name == null ? family : confirm(family, head.startsWith("\uFEFF"), name);
  }

  /**
   * Returns the encoding of a document that declares one.
   *
   * @throws XmlException if it is unknown, or the first bytes show that it is not the true one
   */
  public static Charset confirm(Charset family, boolean hasMark, String declaredName) {
    Charset declared = EncodingNames.lookUp(declaredName);
    if (declared.equals(family)) {
      return family;
    }
    boolean fits =
        width(declared) == width(family)
            && (width(family) > 1 || (!hasMark && spellsDeclarationAs(family, declared)));
    if (!fits) {
      throw new XmlException(
          Kind.ENCODING,
          "The file declares the encoding %s, but its %s."
              .formatted(declaredName, evidence(family, hasMark)),
          "Correct the declaration, or name the true encoding with ReadOptions.withEncoding.");
    }
    return width(family) > 1 ? family : declared;
  }

  /** Whether this family is EBCDIC, in which not even the declaration is ASCII. */
  public static boolean isEbcdic(Charset family) {
    return family.name().equals(EBCDIC);
  }

  /** Returns the error for bytes that are not valid in an encoding, or that end the input early. */
  public static XmlException badBytes(
      Charset charset, byte[] bytes, int from, int count, boolean areLast) {
    String bad =
        HexFormat.ofDelimiter(" ")
            .withPrefix("0x")
            .withUpperCase()
            .formatHex(bytes, from, from + count);
    if (areLast) {
      return new XmlException(
          Kind.ILL_FORMED,
          "The input ends in the middle of a %s character (%s), so it was cut short."
              .formatted(charset, bad),
          "Get the whole file.");
    }
    boolean isAsciiBased =
        charset.equals(StandardCharsets.UTF_8) || charset.equals(StandardCharsets.US_ASCII);
    return new XmlException(
        Kind.ENCODING,
        "%s is not valid %s, so the file is in another encoding%s."
            .formatted(bad, charset, isAsciiBased ? ", probably Windows-1252" : ""),
        "Declare that in the first line, or name it with ReadOptions.withEncoding.");
  }

  /** Returns the encoding that the XML declaration names, or null. */
  private static @Nullable String declaredIn(String head) {
    String text = withoutMark(head);
    if (!text.startsWith("<?xml")) {
      return null;
    }
    // Turkish EBCDIC has the double quote where the other variants have this letter.
    Matcher matcher =
        DECLARED.matcher(text.startsWith("<?xml version=Ü") ? text.replace('Ü', '"') : text);
    if (!matcher.lookingAt()) {
      return null;
    }
    String name = matcher.group(1) != null ? matcher.group(1) : matcher.group(2);
    checkName(name);
    return name;
  }

  /** Refuses a name that the grammar does not allow for an encoding. */
  public static void checkName(String name) {
    if (!name.equalsIgnoreCase("UTF-8") && !LEGAL_NAME.matcher(name).matches()) {
      throw new XmlException(
          Kind.ILL_FORMED,
          "\"" + name + "\" is not a legal encoding name.",
          "Declare one such as UTF-8.");
    }
  }

  private static boolean spellsDeclarationAs(Charset family, Charset declared) {
    return new String("<?xml".getBytes(family), declared).equals("<?xml");
  }

  private static String evidence(Charset family, boolean hasMark) {
    if (hasMark) {
      return "byte-order mark says " + family;
    }
    return width(family) > 1 ? "bytes are " + family : "first bytes do not spell <?xml in that";
  }

  private static int width(Charset charset) {
    return charset.name().contains("UTF-32") ? 4 : charset.name().contains("UTF-16") ? 2 : 1;
  }

  /** Returns decoded text without the byte-order mark that it may start with. */
  public static String withoutMark(String text) {
    return text.startsWith("\uFEFF") ? text.substring(1) : text;
  }
}
