package org.xmlgraft.xpath.eval;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import javax.xml.XMLConstants;

/**
 * What the names in an expression stand for. The maps are immutable.
 *
 * @param namespaces the URI of each prefix, where the empty prefix is that of bare element names
 * @param variables the values as the user gave them, by name as written
 * @param functions the user's functions by name as written, from {@link Values} to a user's value
 */
public record Bindings(
    Map<String, String> namespaces,
    Map<String, Object> variables,
    Map<String, Function<List<?>, Object>> functions) {
  /** Binds only the prefix {@code xml}. */
  public static final Bindings BUILT_IN =
      new Bindings(Map.of(XMLConstants.XML_NS_PREFIX, XMLConstants.XML_NS_URI), Map.of(), Map.of());
}
