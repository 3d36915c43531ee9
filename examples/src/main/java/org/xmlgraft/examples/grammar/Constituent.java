package org.xmlgraft.examples.grammar;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.StringJoiner;

/**
 * One part of a rule.
 *
 * @param category its category, such as {@code NP}
 * @param isHead whether it is the head of its rule
 * @param features its features, in order
 */
public record Constituent(String category, boolean isHead, Map<String, Value> features) {
  /** Copies the features. */
  public Constituent {
    features = Collections.unmodifiableMap(new LinkedHashMap<>(features));
  }

  /** Returns a form such as {@code *VP[AGR=?a]}, where the star marks the head. */
  @Override
  public String toString() {
    StringJoiner list = new StringJoiner(", ", "[", "]").setEmptyValue("");
    features.forEach((feature, value) -> list.add(feature + '=' + value));
    return (isHead ? "*" : "") + category + list;
  }
}
