package org.xmlgraft.compare;

import java.io.Serializable;
import java.math.BigDecimal;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.xmlgraft.compare.record.Spacing;
import org.xmlgraft.internal.PathPattern;

/**
 * The form in which version 0.1.0 serialized a {@link CompareOptions}. Only deserialization makes
 * one, and replaces it at once with today's settings.
 */
@SuppressWarnings("serial") // The JDK's own collections are serializable.
record Settings(
    EnumSet<Aspect> counted,
    List<PathPattern> ignored,
    List<PathPattern> unordered,
    List<PathPattern> qualifiedValues,
    List<Key> keys,
    List<Judge> judges,
    Map<String, Placeholder> ownPlaceholders,
    Map<String, String> prefixes,
    boolean ignoresIndentation,
    boolean trimsText,
    boolean collapsesText,
    boolean hasPlaceholders,
    String placeholderStart,
    String placeholderEnd,
    @Nullable BigDecimal tolerance,
    int limit)
    implements Serializable {
  record Key(PathPattern elements, List<PathPattern> parts, KeyRule rule) implements Serializable {}

  private Object readResolve() {
    var current = new org.xmlgraft.compare.record.Settings();
    current.counted.addAll(counted);
    current.ignored.addAll(ignored);
    current.unordered.addAll(unordered);
    current.qualifiedValues.addAll(qualifiedValues);
    for (Key key : keys) {
      current.keys.add(
          new org.xmlgraft.compare.record.Settings.Key(key.elements, key.parts, key.rule));
    }
    current.judges.addAll(judges);
    current.ownPlaceholders.putAll(ownPlaceholders);
    current.prefixes.putAll(prefixes);
    current.ignoresIndentation = ignoresIndentation;
    current.ignoresOrderInFragments =
        unordered.contains(PathPattern.parse("*", EnumSet.of(PathPattern.Kind.ELEMENT)));
    if (trimsText) {
      current.textSpacing = collapsesText ? Spacing.COLLAPSED : Spacing.TRIMMED;
    }
    current.hasPlaceholders = hasPlaceholders;
    current.placeholderStart = placeholderStart;
    current.placeholderEnd = placeholderEnd;
    current.tolerance = tolerance;
    current.limit = limit;
    return current;
  }
}
