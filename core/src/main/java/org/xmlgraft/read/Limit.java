package org.xmlgraft.read;

import java.util.Locale;
import org.xmlgraft.event.Location;
import org.xmlgraft.event.XmlException;

/** The bounds on what is read. {@link ReadOptions#withLimit} changes them. */
public enum Limit {
  /** How deep elements nest. The default is 10,000. */
  DEPTH(10_000, "levels of nested elements"),
  /** How many attributes and namespace declarations one element has. The default is 10,000. */
  ATTRIBUTES(10_000, "attributes on one element"),
  /** How long a local name, prefix, other name or namespace URI is. The default is 10,000. */
  NAME_LENGTH(10_000, "characters in a name or namespace URI"),
  /** How many references are expanded, and nodes made by that. The default is 200,000 of each. */
  ENTITY_EXPANSIONS(200_000, "expansions of entities or attribute defaults"),
  /** How many characters come from entities altogether. The default is 10,000,000. */
  ENTITY_SIZE(10_000_000, "characters from entities or attribute defaults"),
  /** How many bytes, after decompression, or characters the input has. No limit by default. */
  INPUT_SIZE(Long.MAX_VALUE, "bytes or characters of input");

  private final long defaultValue;
  private final String unit;

  Limit(long defaultValue, String unit) {
    this.defaultValue = defaultValue;
    this.unit = unit;
  }

  /** Returns the exception for a document that passes this limit as the options set it. */
  public XmlException exceeded(ReadOptions options) {
    return new XmlException(
        this,
        String.format(Locale.ROOT, "The document has more than %,d %s.", options.limit(this), unit),
        "If you trust it, raise the limit with ReadOptions.withLimit(Limit." + name() + ", ...).",
        Location.UNKNOWN,
        null);
  }

  long defaultValue() {
    return defaultValue;
  }
}
