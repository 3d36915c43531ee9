package org.xmlgraft.read.include;

import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import org.xml.sax.InputSource;
import org.xmlgraft.event.Location;
import org.xmlgraft.event.XmlException;
import org.xmlgraft.event.XmlVersion;
import org.xmlgraft.internal.XmlChars;
import org.xmlgraft.read.input.Encodings;
import org.xmlgraft.read.input.StrictReader;

/** Decodes a file for {@code parse="text"}, strictly and without its byte-order mark. */
final class IncludedText {
  private IncludedText() {}

  /** The encoding is the resolver's, else the requested one, else UTF-16 by its mark, or UTF-8. */
  static String read(InputSource input, String requested, XmlVersion version) throws IOException {
    Reader reader = input.getCharacterStream();
    if (reader == null) {
      byte[] first = input.getByteStream().readNBytes(2);
      String name = Objects.toString(input.getEncoding(), requested);
      reader =
          new StrictReader(
              first, input.getByteStream(), name.isEmpty() ? byMark(first) : named(name));
    }
    StringWriter characters = new StringWriter();
    try {
      reader.transferTo(characters);
    } catch (XmlException e) {
      if (e.kind() != XmlException.Kind.ENCODING) {
        throw e;
      }
      String remedy = "Name the true encoding in the attribute encoding of the xi:include.";
      throw illFormed(e.reason(), remedy, input, characters.toString());
    }
    String text = characters.toString();
    int forbidden = XmlChars.indexOfForbidden(text, 0, version == XmlVersion.XML_1_1);
    if (forbidden >= 0) {
      String reason =
          "XML " + version.number() + " forbids " + XmlChars.describe(text.charAt(forbidden)) + ".";
      throw illFormed(
          reason, "Remove it from the included text.", input, text.substring(0, forbidden));
    }
    return Encodings.withoutMark(text);
  }

  private static XmlException illFormed(
      String reason, String remedy, InputSource input, String before) {
    int line = 1 + (int) before.chars().filter(c -> c == '\n').count();
    return new XmlException(
        XmlException.Kind.ILL_FORMED,
        reason,
        remedy,
        Location.of(input.getSystemId(), line, -1),
        null);
  }

  private static Charset byMark(byte[] bytes) {
    char mark = bytes.length < 2 ? 0 : ByteBuffer.wrap(bytes).getChar();
    return mark == 0xFEFF || mark == 0xFFFE ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8;
  }

  private static Charset named(String name) {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw new XmlException(
          XmlException.Kind.ILL_FORMED,
          "Java knows no encoding called " + name + ".",
          "Correct the attribute encoding of the xi:include.");
    }
  }
}
