package org.xmlgraft.compare;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.xmlgraft.event.Name;
import org.xmlgraft.internal.NameTest;
import org.xmlgraft.internal.XmlChars;

/** A path as {@link CompareOptions} describes it. */
record PathPattern(List<Step> steps) implements Serializable {
  private static final Pattern STEP =
      Pattern.compile(
          "(?<axis>/{0,2})"
              + "(?:(?<type>text|comment|processing-instruction)\\((?:'(?<target>[^']+)')?\\)"
              + "|(?<at>@)?(?<name>(?:Q?\\{[^{}]*})?[^/\\[]+))"
              + "(?:\\[(?<position>[1-9][0-9]{0,8})])?(?=/|$)");

  /**
   * One step.
   *
   * @param anyDepth whether other elements may stand between the previous step and this one
   * @param position which of the siblings that pass the test is meant, or 0 for all
   */
  record Step(boolean anyDepth, Aspect kind, NameTest test, int position) implements Serializable {
    /** Tests all but the position. A prefix that is not bound is taken as it is written. */
    boolean matches(Aspect nodeKind, Name name, Map<String, String> prefixes) {
      return nodeKind == kind && test.boundIn(prefixes).matches(name.uri(), name.qualifiedName());
    }
  }

  /** Parses a path that must end in one of these kinds of node. */
  static PathPattern parse(String path, Set<Aspect> targets) {
    List<Step> steps = new ArrayList<>();
    Matcher step = STEP.matcher(path);
    int at = 0;
    do {
      boolean afterLeaf = !steps.isEmpty() && steps.get(steps.size() - 1).kind != Aspect.ELEMENT;
      Step next = !afterLeaf && step.region(at, path.length()).lookingAt() ? stepOf(step) : null;
      if (next == null) {
        throw refusal(
            path,
            "cannot be understood at \"%s\". Use steps such as /order/item[2], //note or item/@id"
                .formatted(path.substring(at)));
      }
      steps.add(next);
      at = step.end();
    } while (at < path.length());
    if (steps.size() > Long.SIZE) {
      throw refusal(path, "has more than " + Long.SIZE + " steps. Shorten it with //");
    }
    if (!targets.contains(steps.get(steps.size() - 1).kind)) {
      String kinds = targets.stream().map(Aspect::phrase).collect(Collectors.joining(" or "));
      throw refusal(path, "must lead to an " + kinds);
    }
    return new PathPattern(List.copyOf(steps));
  }

  /** Parses a path that leads from an element, child by child, to a value. */
  static PathPattern parseRelative(String path) {
    PathPattern pattern = parse(path, EnumSet.of(Aspect.ELEMENT, Aspect.ATTRIBUTE, Aspect.TEXT));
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
      Aspect kind =
          switch (step.group("type")) {
            case "text" -> Aspect.TEXT;
            case "comment" -> Aspect.COMMENT;
            default -> Aspect.INSTRUCTION;
          };
      return new Step(anyDepth, kind, new NameTest(null, null, step.group("target")), position);
    }
    Aspect kind = step.group("at") == null ? Aspect.ELEMENT : Aspect.ATTRIBUTE;
    boolean inAnyNamespace = kind == Aspect.ELEMENT && XmlChars.isNcName(name);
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
