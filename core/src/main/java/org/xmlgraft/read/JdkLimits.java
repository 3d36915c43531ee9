package org.xmlgraft.read;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.xml.sax.XMLReader;

/** Puts our limits in the place of the JDK parser's own, which differ between its versions. */
final class JdkLimits {
  private static final String TOTAL_SIZE = "totalEntitySizeLimit";

  private JdkLimits() {}

  static void apply(XMLReader reader, ReadOptions options) {
    set(reader, "elementAttributeLimit", options.limit(Limit.ATTRIBUTES));
    // This one has no value for "none" in every version.
    set(reader, "maxXMLNameLimit", Math.min(options.limit(Limit.NAME_LENGTH), Integer.MAX_VALUE));
    set(reader, "entityExpansionLimit", options.limit(Limit.ENTITY_EXPANSIONS));
    set(reader, "entityReplacementLimit", options.limit(Limit.ENTITY_EXPANSIONS));
    for (String covered :
        List.of("maxElementDepth", "maxGeneralEntitySizeLimit", "maxParameterEntitySizeLimit")) {
      set(reader, covered, Long.MAX_VALUE);
    }
    liftEntitySize(reader);
  }

  /** For a document without a DTD, where the parser would count only predefined entities. */
  static void liftEntitySize(XMLReader reader) {
    set(reader, TOTAL_SIZE, Long.MAX_VALUE);
  }

  /** The parser counts each predefined entity as a character, so the limit grows with them. */
  static void limitEntitySize(XMLReader reader, ReadOptions options, long predefined) {
    set(
        reader,
        TOTAL_SIZE,
        Math.min(options.limit(Limit.ENTITY_SIZE), Integer.MAX_VALUE) + predefined);
  }

  /** Returns the limit that a message of the parser is about, or null. */
  static @Nullable Limit namedIn(String message) {
    if (!message.startsWith("JAXP0001000")) {
      return null;
    }
    return switch (message.charAt("JAXP0001000".length())) {
      case '1', '7' -> Limit.ENTITY_EXPANSIONS;
      case '2' -> Limit.ATTRIBUTES;
      case '3', '4' -> Limit.ENTITY_SIZE;
      case '5' -> Limit.NAME_LENGTH;
      default -> null;
    };
  }

  private static void set(XMLReader reader, String name, long value) {
    SaxReaders.trySet(
        reader, "jdk.xml." + name, value > Integer.MAX_VALUE ? "0" : Long.toString(value));
  }
}
