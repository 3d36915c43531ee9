package org.xmlgraft.compare;

import java.io.Serializable;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.xmlgraft.internal.PathPattern;

/** The values behind {@link CompareOptions}, which changes only a copy that nobody has seen. */
@SuppressWarnings("serial") // The JDK's own collections are serializable.
final class Settings implements Serializable {
  private static final long serialVersionUID = 1;

  /** Elements that {@code elements} selects are told apart by the values at {@code parts}. */
  record Key(PathPattern elements, List<PathPattern> parts, KeyRule rule) implements Serializable {}

  final EnumSet<Aspect> counted = EnumSet.noneOf(Aspect.class);
  final List<PathPattern> ignored = new ArrayList<>();
  final List<PathPattern> unordered = new ArrayList<>();
  final List<PathPattern> qualifiedValues = new ArrayList<>();
  final List<Key> keys = new ArrayList<>();
  final List<Judge> judges = new ArrayList<>();
  final Map<String, Placeholder> ownPlaceholders = new HashMap<>();
  final Map<String, String> prefixes = new LinkedHashMap<>();
  boolean ignoresIndentation;
  boolean trimsText;
  boolean collapsesText;
  boolean hasPlaceholders;
  String placeholderStart = "${";
  String placeholderEnd = "}";
  @Nullable BigDecimal tolerance;
  int limit = Integer.MAX_VALUE;

  boolean counts(Aspect aspect) {
    return counted.contains(aspect);
  }

  Settings copy() {
    Settings copy = new Settings();
    copy.counted.addAll(counted);
    copy.ignored.addAll(ignored);
    copy.unordered.addAll(unordered);
    copy.qualifiedValues.addAll(qualifiedValues);
    copy.keys.addAll(keys);
    copy.judges.addAll(judges);
    copy.ownPlaceholders.putAll(ownPlaceholders);
    copy.prefixes.putAll(prefixes);
    copy.ignoresIndentation = ignoresIndentation;
    copy.trimsText = trimsText;
    copy.collapsesText = collapsesText;
    copy.hasPlaceholders = hasPlaceholders;
    copy.placeholderStart = placeholderStart;
    copy.placeholderEnd = placeholderEnd;
    copy.tolerance = tolerance;
    copy.limit = limit;
    return copy;
  }
}
