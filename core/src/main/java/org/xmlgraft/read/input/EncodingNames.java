package org.xmlgraft.read.input;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Map;
import org.xmlgraft.event.Location;
import org.xmlgraft.event.XmlException;

/** Finds a charset by any name that Java knows, or that IANA registers and XML parsers accept. */
final class EncodingNames {
  private static final Map<String, String> UNKNOWN_TO_JAVA =
      Map.ofEntries(
          Map.entry("ISO-10646-UCS-4", "UTF-32"),
          Map.entry("ISO-8859-8-I", "ISO-8859-8"),
          Map.entry("IBM-367", "US-ASCII"),
          Map.entry("CSGB2312", "GB2312"),
          Map.entry("KOREAN", "EUC-KR"),
          Map.entry("ISO-IR-149", "EUC-KR"),
          Map.entry("KS_C_5601-1989", "EUC-KR"),
          Map.entry("CSKSC56011987", "EUC-KR"),
          Map.entry("CSISO13JISC6220JP", "JIS_X0201"),
          Map.entry("CSPC775BALTIC", "IBM775"),
          Map.entry("EBCDIC-CP-BE", "IBM500"),
          Map.entry("EBCDIC-CP-DK", "IBM277"),
          Map.entry("EBCDIC-CP-ES", "IBM284"),
          Map.entry("EBCDIC-CP-FI", "IBM278"),
          Map.entry("EBCDIC-CP-IT", "IBM280"),
          Map.entry("EBCDIC-CP-NO", "IBM277"));

  private EncodingNames() {}

  static Charset lookUp(String name) {
    if (name.equalsIgnoreCase("UTF-8")) {
      return StandardCharsets.UTF_8;
    }
    String upper = name.toUpperCase(Locale.ROOT);
    String known =
        upper.startsWith("CSIBM") ? upper.substring(2) : UNKNOWN_TO_JAVA.getOrDefault(upper, name);
    try {
      return Charset.forName(Charset.isSupported(name) ? name : known);
    } catch (IllegalArgumentException e) {
      throw new XmlException(
          XmlException.Kind.ENCODING,
          "Java knows no encoding called " + name + ".",
          "Correct the name, or give the true encoding with ReadOptions.withEncoding.",
          Location.UNKNOWN,
          e);
    }
  }
}
