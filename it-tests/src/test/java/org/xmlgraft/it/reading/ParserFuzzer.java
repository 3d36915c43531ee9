package org.xmlgraft.it.reading;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.regex.Pattern;
import org.xml.sax.InputSource;
import org.xmlgraft.Xml;
import org.xmlgraft.event.XmlException;
import org.xmlgraft.read.Limit;
import org.xmlgraft.read.ReadOptions;

/**
 * A target for Jazzer: our parser and the JDK's give any bytes the same verdict and content, except
 * where {@link SpecificationTest} shows the JDK's to be wrong. What follows a form feed in the
 * input is the text of every external DTD and entity.
 */
public final class ParserFuzzer {
  private static final ReadOptions SMALL =
      ReadOptions.defaults()
          .withLimit(Limit.ENTITY_EXPANSIONS, 2_000)
          .withLimit(Limit.ENTITY_SIZE, 100_000);

  /** Input on which the JDK's parser is known to depart from the specification. */
  private static final Pattern JDK_IS_WRONG =
      Pattern.compile(
          String.join(
              "|",
              // A reference to a carriage return in an entity's value.
              "<!ENTITY.*&#(x0*[dD]|0*13);",
              // No space between two attributes of a list.
              "<!ATTLIST[^>]*\\s('[^']*'|\"[^\"]*\"|#IMPLIED|#REQUIRED)[^\\s>]",
              // A forbidden character in an ignored section.
              "\f.*IGNORE.*[\\x00-\\x08\\x0B\\f\\x0E-\\x1F\\x80-\\xFF]",
              // An external DTD that ends inside an instruction.
              "\f.*<\\?(?!.*\\?>)",
              // An external DTD that starts with an instruction whose target starts with "xml".
              "\f<\\?xml[^\\s?]",
              // A reference to a parameter entity after the DOCTYPE, or with a colon in its name.
              "<!DOCTYPE[^\f]*\\]\\s*>\\s*%|%[^\\s;]*:[^\\s;]*;",
              // A character beyond U+FFFF in a system identifier.
              "(SYSTEM|PUBLIC\\s+('[^']*'|\"[^\"]*\"))\\s+('[^']*|\"[^\"]*)[\\xF0-\\xF4]",
              // An undeclared entity after a parameter entity, which is only invalid.
              "<!DOCTYPE[^\f]*%[^\\s;]+;[^\f]*&(?!#|[elgaq])",
              // Versions other than 1.0. Its scanner for 1.1 has many faults of its own.
              "version\\s*=\\s*.1\\.(?!0['\"])"),
          Pattern.DOTALL);

  private ParserFuzzer() {}

  /** Called by Jazzer. Any exception that leaves this method is a finding. */
  public static void fuzzerTestOneInput(byte[] input) {
    String text = new String(input, ISO_8859_1);
    String[] parts = text.split("\f", 2);
    byte[] document = parts[0].getBytes(ISO_8859_1);
    byte[] external = (parts.length > 1 ? parts[1] : "").getBytes(ISO_8859_1);
    ReadOptions options =
        SMALL.withEntityResolver((id, uri) -> new InputSource(new ByteArrayInputStream(external)));
    ParserTranscript ours = ParserTranscript.of(chosen -> Xml.read(document, chosen), options);
    ParserTranscript trickled =
        ParserTranscript.of(chosen -> Xml.read(new InPieces(document, 1), chosen), options);
    assertEquals(ours.lines(), trickled.lines(), "in pieces");
    assertEquals(ours.error() == null, trickled.error() == null, "in pieces");
    if (JDK_IS_WRONG.matcher(text).find() || (ours.error() == null && ours.hasFifthEditionName())) {
      return;
    }
    ParserTranscript jdks =
        ParserTranscript.of(chosen -> Xml.read(document, chosen), options.withParser("jdk"));
    if (isAtLimit(ours) || isAtLimit(jdks)) {
      return;
    }
    assertEquals(
        jdks.error() == null, ours.error() == null, () -> jdks.error() + " / " + ours.error());
    if (ours.error() == null) {
      assertEquals(withoutDocType(jdks), withoutDocType(ours));
    }
  }

  /** The two parsers count a little differently. */
  private static boolean isAtLimit(ParserTranscript read) {
    return read.error() != null && read.error().kind() == XmlException.Kind.LIMIT;
  }

  /** The JDK's parser leaves overridden declarations out. What holds shows in the content. */
  private static List<String> withoutDocType(ParserTranscript read) {
    return read.events().stream().filter(event -> !event.startsWith("<!DOCTYPE")).toList();
  }
}
