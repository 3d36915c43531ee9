package org.xmlgraft.read.input;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.xmlgraft.event.XmlException;

/** Works out the encoding of a document from its first bytes, as the XML specification says. */
public final class Encodings {
  private static final Pattern DECLARED =
      Pattern.compile("<\\?xml\\s[^>]*?encoding\\s*=\\s*(?:\"([^\"]*)\"|'([^']*)')");
  private static final Pattern LEGAL_NAME = Pattern.compile("[A-Za-z][A-Za-z0-9._-]*");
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
    } else if (word == 0x4C6FA794 && Charset.isSupported("IBM037")) {
      return Charset.forName("IBM037");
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
    if (name == null) {
      return family;
    }
    Charset declared = EncodingNames.lookUp(name);
    boolean hasMark = head.startsWith("\uFEFF");
    if (width(declared) != width(family)
        || (hasMark && width(family) == 1 && !declared.equals(family))) {
      throw new XmlException(
          "The file declares the encoding %s, but its %s. Correct the declaration, or name the true encoding with ReadOptions.withEncoding."
              .formatted(name, evidence(family, hasMark)));
    }
    return width(family) > 1 ? family : declared;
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
    if (!LEGAL_NAME.matcher(name).matches()) {
      throw new XmlException(
          "\"" + name + "\" is not a legal encoding name. Declare one such as UTF-8.");
    }
  }

  private static String evidence(Charset family, boolean hasMark) {
    if (hasMark) {
      return "byte-order mark says " + family;
    }
    return width(family) > 1 ? "bytes are " + family : "first characters take one byte each";
  }

  private static int width(Charset charset) {
    return charset.name().contains("UTF-32") ? 4 : charset.name().contains("UTF-16") ? 2 : 1;
  }

  private static String withoutMark(String head) {
    return head.startsWith("\uFEFF") ? head.substring(1) : head;
  }
}
