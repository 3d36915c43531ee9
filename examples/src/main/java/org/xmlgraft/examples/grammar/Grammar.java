package org.xmlgraft.examples.grammar;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;

/**
 * A grammar. A plain one has no features, and an augmented one no heads.
 *
 * @param description what it is for, if it says
 * @param headFeatures for each category, the features that a mother shares with its head
 * @param rules the rules, in order
 */
public record Grammar(
    Optional<String> description, Map<String, List<String>> headFeatures, List<Rule> rules) {
  /** Copies the head features and the rules. */
  public Grammar {
    Map<String, List<String>> copy = new LinkedHashMap<>();
    headFeatures.forEach((category, features) -> copy.put(category, List.copyOf(features)));
    headFeatures = Collections.unmodifiableMap(copy);
    rules = List.copyOf(rules);
  }

  /** Returns the description, then a line for each category with head features and each rule. */
  @Override
  public String toString() {
    StringJoiner lines = new StringJoiner("\n");
    description.ifPresent(text -> text.lines().forEach(line -> lines.add("# " + line.strip())));
    headFeatures.forEach(
        (category, features) -> lines.add("head features of " + category + ": " + features));
    rules.forEach(rule -> lines.add(rule.toString()));
    return lines.toString();
  }
}
