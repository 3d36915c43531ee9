package org.xmlgraft.compare.record;

import java.io.Serializable;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.xmlgraft.compare.Aspect;
import org.xmlgraft.compare.Judge;
import org.xmlgraft.compare.KeyRule;
import org.xmlgraft.compare.Placeholder;
import org.xmlgraft.internal.PathPattern;

/**
 * The values of a {@code CompareOptions}, for the stages to read. Only that class changes them, and
 * only in a fresh copy.
 */
@SuppressWarnings("serial") // The JDK's own collections are serializable.
public final class Settings implements Serializable {
  private static final long serialVersionUID = 1;

  /** Elements that {@code elements} selects are told apart by the values at {@code parts}. */
  public record Key(PathPattern elements, List<PathPattern> parts, KeyRule rule)
      implements Serializable {}

  public final EnumSet<Aspect> counted = EnumSet.noneOf(Aspect.class);
  public final List<PathPattern> ignored = new ArrayList<>();
  public final List<PathPattern> unordered = new ArrayList<>();
  public final List<PathPattern> qualifiedValues = new ArrayList<>();
  public final List<Key> keys = new ArrayList<>();
  public final List<Judge> judges = new ArrayList<>();
  public final Map<String, Placeholder> ownPlaceholders = new HashMap<>();
  public final Map<String, String> prefixes = new LinkedHashMap<>();
  public boolean ignoresIndentation;
  public boolean ignoresOrderInFragments;
  public boolean allowsExtras;
  public Spacing textSpacing = Spacing.EXACT;
  public Spacing attributeSpacing = Spacing.EXACT;
  public boolean hasPlaceholders;
  public String placeholderStart = "${";
  public String placeholderEnd = "}";
  public @Nullable BigDecimal tolerance;
  public int limit = Integer.MAX_VALUE;

  /** Whether an aspect counts. */
  public boolean counts(Aspect aspect) {
    return counted.contains(aspect);
  }

  /** Whether the actual side may have a node of this kind that the expected side lacks. */
  public boolean allowsExtra(Aspect kind) {
    return allowsExtras
        && (kind == Aspect.ELEMENT
            || kind == Aspect.ATTRIBUTE
            || kind == Aspect.NAMESPACE_DECLARATION);
  }

  List<PathPattern> keyedElements() {
    return keys.stream().map(Key::elements).toList();
  }

  List<PathPattern.Step> stepsWithPredicates() {
    return Stream.of(ignored, unordered, qualifiedValues, keyedElements())
        .flatMap(List::stream)
        .flatMap(path -> path.steps().stream())
        .filter(step -> !step.predicates().isEmpty())
        .toList();
  }

  /** Returns a copy that shares nothing changeable with this one. */
  public Settings copy() {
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
    copy.ignoresOrderInFragments = ignoresOrderInFragments;
    copy.allowsExtras = allowsExtras;
    copy.textSpacing = textSpacing;
    copy.attributeSpacing = attributeSpacing;
    copy.hasPlaceholders = hasPlaceholders;
    copy.placeholderStart = placeholderStart;
    copy.placeholderEnd = placeholderEnd;
    copy.tolerance = tolerance;
    copy.limit = limit;
    return copy;
  }
}
