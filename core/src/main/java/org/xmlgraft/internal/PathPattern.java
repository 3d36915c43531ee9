package org.xmlgraft.internal;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A path of steps as in XPath's short form, except that a bare element name is in any namespace.
 *
 * @param steps the steps, from the top
 */
public record PathPattern(List<Step> steps) implements Serializable {
  private static final Pattern STEP =
      Pattern.compile(
          "(?<axis>/{0,2})"
              + "(?:(?<type>text|comment|processing-instruction)\\((?:'(?<target>[^']+)')?\\)"
              + "|(?<at>@)?(?<name>(?:Q?\\{[^{}]*})?[^/\\[]+))"
              + "(?:\\[(?<position>[1-9][0-9]{0,8})])?(?=/|$)");

  /** What a step selects. */
  public enum Kind {
    ELEMENT,
    ATTRIBUTE,
    TEXT,
    COMMENT,
    PROCESSING_INSTRUCTION
  }

  /**
   * One step.
   *
   * @param anyDepth whether other elements may stand between the previous step and this one
   * @param position which of the siblings that pass the test is meant, or 0 for all
   */
  public record Step(boolean anyDepth, Kind kind, NameTest test, int position)
      implements Serializable {
    /** Tests all but the position. A prefix that is not bound is taken as it is written. */
    public boolean matches(
        @Nullable Kind nodeKind, String uri, String name, Map<String, String> prefixes) {
      return nodeKind == kind && test.boundIn(prefixes).matches(uri, name);
    }
  }

  /** Parses a path that must end in one of these kinds of node. */
  public static PathPattern parse(String path, Set<Kind> targets) {
    List<Step> steps = new ArrayList<>();
    Matcher step = STEP.matcher(path);
    int at = 0;
    do {
      boolean afterLeaf = !steps.isEmpty() && steps.get(steps.size() - 1).kind != Kind.ELEMENT;
      Step next = !afterLeaf && step.region(at, path.length()).lookingAt() ? stepOf(step) : null;
      if (next == null) {
        throw refusal(
            path,
            "cannot be understood at \"%s\". Use steps such as /order/item[2] or //note, with no predicate but a position"
                .formatted(path.substring(at)));
      }
      steps.add(next);
      at = step.end();
    } while (at < path.length());
    if (steps.size() > Long.SIZE) {
      throw refusal(path, "has more than " + Long.SIZE + " steps. Shorten it with //");
    }
    if (!targets.contains(steps.get(steps.size() - 1).kind)) {
      String kinds =
          targets.stream()
              .map(kind -> kind.name().toLowerCase(Locale.ROOT))
              .collect(Collectors.joining(" or "));
      throw refusal(path, "must lead to an " + kinds);
    }
    return new PathPattern(List.copyOf(steps));
  }

  /** Parses a path to elements. */
  public static PathPattern parseElements(String path) {
    return parse(path, EnumSet.of(Kind.ELEMENT));
  }

  /** Parses a path that leads from an element, child by child, to a value. */
  public static PathPattern parseRelative(String path) {
    PathPattern pattern = parse(path, EnumSet.of(Kind.ELEMENT, Kind.ATTRIBUTE, Kind.TEXT));
    if (path.startsWith("/") || pattern.steps.stream().skip(1).anyMatch(Step::anyDepth)) {
      throw refusal(path, "must lead from the element, child by child, as @id or name/@lang does");
    }
    return pattern;
  }

  private static @Nullable Step stepOf(Matcher step) {
    boolean anyDepth = !step.group("axis").equals("/");
    int position = step.group("position") == null ? 0 : Integer.parseInt(step.group("position"));
    String name = step.group("name");
    if (name == null) {
      Kind kind =
          switch (step.group("type")) {
            case "text" -> Kind.TEXT;
            case "comment" -> Kind.COMMENT;
            default -> Kind.PROCESSING_INSTRUCTION;
          };
      return new Step(anyDepth, kind, new NameTest(null, null, step.group("target")), position);
    }
    Kind kind = step.group("at") == null ? Kind.ELEMENT : Kind.ATTRIBUTE;
    boolean inAnyNamespace = kind == Kind.ELEMENT && XmlChars.isNcName(name);
    try {
      return new Step(
          anyDepth, kind, NameTest.parse(inAnyNamespace ? "*:" + name : name), position);
    } catch (IllegalArgumentException notAName) {
      return null;
    }
  }

  private static IllegalArgumentException refusal(String path, String problem) {
    return new IllegalArgumentException("The path \"" + path + "\" " + problem + '.');
  }
}
