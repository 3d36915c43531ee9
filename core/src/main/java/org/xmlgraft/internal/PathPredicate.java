package org.xmlgraft.internal;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A predicate of a step other than a position, such as {@code [@name='x' and not(version)]}.
 *
 * @param alternatives what {@code or} joins, each being the tests that {@code and} joins
 */
public record PathPredicate(List<List<Test>> alternatives) implements Serializable {
  private static final Pattern TEST =
      Pattern.compile(
          "\\s*+(?<not>not\\s*+\\(\\s*+)?"
              + "(?:(?<function>starts-with|contains)\\s*+\\(\\s*+)?"
              + "(?<path>(?:\\{[^{}]*+}|\\(\\)|[^\\s=!<>,'\"()\\[\\]])++)\\s*+"
              + "(?:(?<sign>!?=|,)\\s*+(?<literal>'[^']*+'|\"[^\"]*+\")\\s*+)?"
              + "(?<closing>(?:\\)\\s*+)*+)(?:(?<joiner>and|or)(?=[\\s@])|$)");

  /** What is asked of a value. */
  public enum Operator {
    EXISTS,
    EQUALS,
    DIFFERS,
    STARTS_WITH,
    CONTAINS
  }

  /**
   * Asks whether some node at a path has such a value.
   *
   * @param path the steps from the element, of which there are none for the element itself
   */
  public record Test(
      List<PathPattern.Step> path, Operator operator, String literal, boolean isNegated)
      implements Serializable {
    private boolean holdsFor(PathNode element, Map<String, String> prefixes) {
      return element.valuesAt(path, prefixes).anyMatch(this::accepts) != isNegated;
    }

    private boolean accepts(String value) {
      return switch (operator) {
        case EXISTS -> true;
        case EQUALS -> value.equals(literal);
        case DIFFERS -> !value.equals(literal);
        case STARTS_WITH -> value.startsWith(literal);
        case CONTAINS -> value.contains(literal);
      };
    }
  }

  /** Parses what stands between the brackets, or returns null if that cannot be understood. */
  static @Nullable PathPredicate parse(String text) {
    List<List<Test>> alternatives = new ArrayList<>();
    List<Test> tests = new ArrayList<>();
    Matcher parts = TEST.matcher(text);
    String joiner = "";
    for (int at = 0; joiner != null; at = parts.end()) {
      Test test = parts.region(at, text.length()).lookingAt() ? testOf(parts) : null;
      if (test == null) {
        return null;
      }
      tests.add(test);
      joiner = parts.group("joiner");
      if (!"and".equals(joiner)) {
        alternatives.add(List.copyOf(tests));
        tests.clear();
      }
    }
    return new PathPredicate(List.copyOf(alternatives));
  }

  boolean holdsFor(PathNode element, Map<String, String> prefixes) {
    return alternatives.stream()
        .anyMatch(tests -> tests.stream().allMatch(test -> test.holdsFor(element, prefixes)));
  }

  /** Whether it asks about more than the element's attributes. */
  boolean needsContent() {
    return alternatives.stream()
        .flatMap(List::stream)
        .anyMatch(
            test -> test.path.isEmpty() || test.path.get(0).kind() != PathPattern.Kind.ATTRIBUTE);
  }

  private static @Nullable Test testOf(Matcher parts) {
    boolean isNegated = parts.group("not") != null;
    String function = Objects.toString(parts.group("function"), "");
    Operator operator =
        switch (function + Objects.toString(parts.group("sign"), "")) {
          case "" -> Operator.EXISTS;
          case "=" -> Operator.EQUALS;
          case "!=" -> Operator.DIFFERS;
          case "starts-with," -> Operator.STARTS_WITH;
          case "contains," -> Operator.CONTAINS;
          default -> null;
        };
    int opened = (isNegated ? 1 : 0) + (function.isEmpty() ? 0 : 1);
    if (operator == null || parts.group("closing").replaceAll("\\s", "").length() != opened) {
      return null;
    }
    String quoted = Objects.toString(parts.group("literal"), "''");
    String path = parts.group("path");
    try {
      return new Test(
          path.equals(".") ? List.of() : PathPattern.parseRelative(path).steps(),
          operator,
          quoted.substring(1, quoted.length() - 1),
          isNegated);
    } catch (IllegalArgumentException notAPath) {
      return null;
    }
  }
}
