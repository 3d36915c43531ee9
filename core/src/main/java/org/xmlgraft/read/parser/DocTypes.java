package org.xmlgraft.read.parser;

import java.io.StringReader;
import java.util.List;
import java.util.function.Function;
import org.xmlgraft.event.Declaration;
import org.xmlgraft.event.DocType;
import org.xmlgraft.event.XmlException;
import org.xmlgraft.event.XmlVersion;
import org.xmlgraft.read.Limit;
import org.xmlgraft.read.ReadOptions;
import org.xmlgraft.read.input.Transcoder;

/**
 * Parses a DOCTYPE that a model or another parser keeps as text. Nothing is opened. An {@link
 * XmlException} from here has no place, since the text is not what the user wrote.
 */
public final class DocTypes {
  private DocTypes() {}

  /** Parses {@code <!DOCTYPE ...>}, within the limits of these options. */
  public static DocType parse(String docType, XmlVersion version, ReadOptions limits) {
    return parse(
        docType,
        version,
        limits,
        reading -> {
          if (!reading.scanner().skip("<!DOCTYPE")) {
            throw reading.scanner().expected("<!DOCTYPE", "Start the declaration with it.");
          }
          return new DtdParser(reading).docType();
        });
  }

  /** Parses what stands between the brackets of a DOCTYPE, within the limits of these options. */
  public static List<Declaration> parseSubset(
      String subset, XmlVersion version, ReadOptions limits) {
    return parse(subset, version, limits, reading -> new DtdParser(reading).internalSubset());
  }

  private static <T> T parse(
      String text, XmlVersion version, ReadOptions limits, Function<Reading, T> production) {
    ReadOptions options = ReadOptions.defaults();
    for (Limit limit : Limit.values()) {
      options = options.withLimit(limit, limits.limit(limit));
    }
    options = limits.isNamespaceAware() ? options : options.withoutNamespaces();
    Workspace workspace = Workspace.take();
    try {
      Input input = new Input(workspace.buffer, null);
      input.readFrom(Transcoder.of(new StringReader(text)));
      Scanner scanner = new Scanner(input, options, workspace.symbols);
      scanner.xml11 = version == XmlVersion.XML_1_1;
      T result = production.apply(Reading.start(scanner, workspace, false));
      scanner.skipSpace();
      if (scanner.peek() != Input.END) {
        throw scanner.expected("nothing more", "Remove what follows the last declaration.");
      }
      return result;
    } finally {
      workspace.release();
    }
  }
}
