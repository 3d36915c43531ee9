package org.xmlgraft.internal;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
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
  private static final Pattern PREDICATE =
      Pattern.compile("\\[(?![0-9])((?:'[^']*+'|\"[^\"]*+\"|\\{[^{}]*+}|[^'\"\\[\\]])*+)]");
  private static final Pattern STEP =
      Pattern.compile(
          "(?<axis>/{0,2})"
              + "(?:(?<type>text|comment|processing-instruction)\\((?:'(?<target>[^']+)')?\\)"
              + "|(?<at>@)?(?<name>(?:Q?\\{[^{}]*})?[^/\\[]+))"
              + "(?<predicates>(?:"
              + PREDICATE
              + ")*+)"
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
   * @param predicates what must hold for an element besides its name
   * @param position which of the siblings that pass all this is meant, or 0 for all
   */
  public record Step(
      boolean anyDepth, Kind kind, NameTest test, List<PathPredicate> predicates, int position)
      implements Serializable {
    /** A step that version 0.1.0 serialized arrives without a list of predicates. */
    public Step {
      predicates = Objects.requireNonNullElse(predicates, List.of());
    }

    /** Tests the kind and name. A prefix that is not bound is taken as it is written. */
    public boolean matches(
        @Nullable Kind nodeKind, String uri, String name, Map<String, String> prefixes) {
      return nodeKind == kind && test.boundIn(prefixes).matches(uri, name);
    }

    /** Tests the predicates, other than the position. */
    public boolean admits(PathNode element, Map<String, String> prefixes) {
      return predicates.stream().allMatch(predicate -> predicate.holdsFor(element, prefixes));
    }

    /** Whether the start tag is not enough to test the predicates. */
    public boolean needsContent() {
      return predicates.stream().anyMatch(PathPredicate::needsContent);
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
            "cannot be understood at \"%s\". Use steps such as /order/item[2], //note or item[@id='a']"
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

  /** Parses a path to elements that can be recognised as soon as their start tags are read. */
  public static PathPattern parseElements(String path) {
    PathPattern pattern = parse(path, EnumSet.of(Kind.ELEMENT));
    if (pattern.steps.stream().anyMatch(Step::needsContent)) {
      throw refusal(
          path,
          "asks about an element's content, but records are chosen at their start tags. Ask about attributes, as in item[@id='a'], or test each record instead");
    }
    return pattern;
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
    List<PathPredicate> predicates = new ArrayList<>();
    for (Matcher each = PREDICATE.matcher(step.group("predicates")); each.find(); ) {
      PathPredicate predicate = PathPredicate.parse(each.group(1));
      if (predicate == null || name == null || step.group("at") != null) {
        return null;
      }
      predicates.add(predicate);
    }
    if (name == null) {
      Kind kind =
          switch (step.group("type")) {
            case "text" -> Kind.TEXT;
            case "comment" -> Kind.COMMENT;
            default -> Kind.PROCESSING_INSTRUCTION;
          };
      return new Step(
          anyDepth, kind, new NameTest(null, null, step.group("target")), List.of(), position);
    }
    Kind kind = step.group("at") == null ? Kind.ELEMENT : Kind.ATTRIBUTE;
    boolean inAnyNamespace = kind == Kind.ELEMENT && XmlChars.isNcName(name);
    try {
      return new Step(
          anyDepth,
          kind,
          NameTest.parse(inAnyNamespace ? "*:" + name : name),
          List.copyOf(predicates),
          position);
    } catch (IllegalArgumentException notAName) {
      return null;
    }
  }

  private static IllegalArgumentException refusal(String path, String problem) {
    return new IllegalArgumentException("The path \"" + path + "\" " + problem + '.');
  }
}
