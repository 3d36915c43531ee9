package org.xmlgraft.read.sax.xerces;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.xml.sax.XMLReader;
import org.xmlgraft.read.Limit;
import org.xmlgraft.read.ReadOptions;

/**
 * Gives our limits to the JDK's parser. In a parser of ours they replace its own, which differ
 * between versions. In one that the user supplied, {@link SuppliedLimits} has a say.
 */
public final class JdkLimits {
  private static final String TOTAL_SIZE = "totalEntitySizeLimit";

  private final XMLReader parser;
  private final ReadOptions options;
  private final @Nullable SuppliedLimits supplied;

  /** Prepares the limits of these options for one parser. */
  public JdkLimits(XMLReader parser, ReadOptions options) {
    this.parser = parser;
    this.options = options;
    this.supplied = options.parserSupplier().isEmpty() ? null : new SuppliedLimits(parser, options);
  }

  /** Sets the limits in the parser. */
  public void apply() {
    set("elementAttributeLimit", Limit.ATTRIBUTES, options.limit(Limit.ATTRIBUTES));
    // This one has no value for "none" in every version.
    long nameLength = Math.min(options.limit(Limit.NAME_LENGTH), Integer.MAX_VALUE);
    set("maxXMLNameLimit", Limit.NAME_LENGTH, nameLength);
    for (String name : List.of("entityExpansionLimit", "entityReplacementLimit")) {
      set(name, Limit.ENTITY_EXPANSIONS, options.limit(Limit.ENTITY_EXPANSIONS));
    }
    // The handler counts the depth, and the total covers the size of each entity.
    set("maxElementDepth", Limit.DEPTH, Long.MAX_VALUE);
    set("maxGeneralEntitySizeLimit", Limit.ENTITY_SIZE, Long.MAX_VALUE);
    set("maxParameterEntitySizeLimit", Limit.ENTITY_SIZE, Long.MAX_VALUE);
    liftEntitySize();
  }

  /** For a document without a DTD, where the parser would count only predefined entities. */
  public void liftEntitySize() {
    set(TOTAL_SIZE, Limit.ENTITY_SIZE, Long.MAX_VALUE);
  }

  /** The parser counts each predefined entity as a character, so the limit grows with them. */
  public void limitEntitySize(long predefined) {
    long size = Math.min(options.limit(Limit.ENTITY_SIZE), Integer.MAX_VALUE);
    set(TOTAL_SIZE, Limit.ENTITY_SIZE, size + predefined);
  }

  /** Gives a supplied parser its own limits back. */
  public void restore() {
    if (supplied != null) {
      supplied.restore();
    }
  }

  /** Returns the limit of ours that a message of the parser is about, or null. */
  public @Nullable Limit namedIn(String message) {
    if (!message.startsWith("JAXP0001000")) {
      return null;
    }
    return switch (message.charAt("JAXP0001000".length())) {
      case '1' -> ifOurs("entityExpansionLimit", Limit.ENTITY_EXPANSIONS);
      case '2' -> ifOurs("elementAttributeLimit", Limit.ATTRIBUTES);
      case '3' -> supplied == null ? Limit.ENTITY_SIZE : null;
      case '4' -> ifOurs(TOTAL_SIZE, Limit.ENTITY_SIZE);
      case '5' -> ifOurs("maxXMLNameLimit", Limit.NAME_LENGTH);
      case '7' -> ifOurs("entityReplacementLimit", Limit.ENTITY_EXPANSIONS);
      default -> null;
    };
  }

  private @Nullable Limit ifOurs(String name, Limit limit) {
    return supplied == null || supplied.isReplaced(name) ? limit : null;
  }

  private void set(String name, Limit limit, long value) {
    if (supplied == null) {
      SuppliedLimits.write(parser, name, value);
    } else {
      supplied.propose(name, limit, value);
    }
  }
}
