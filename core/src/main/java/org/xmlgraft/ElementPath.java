package org.xmlgraft;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.xmlgraft.event.Name;
import org.xmlgraft.internal.NameTest;

/**
 * A path of element names that is matched on the way down. The state of an element has bit n set if
 * the first n steps lead to it, or lead above it and the next step may skip levels.
 */
final class ElementPath {
  /** The state above the root element. */
  static final long START = 1;

  private static final Pattern STEP = Pattern.compile("(/{0,2})((?:Q?\\{[^{}]*})?[^/]+)");

  private record Step(NameTest test, boolean skipsLevels) {}

  private final List<Step> steps = new ArrayList<>();

  ElementPath(String path) {
    Matcher step = STEP.matcher(path);
    int done = 0;
    do {
      if (!step.region(done, path.length()).lookingAt() || steps.size() == Long.SIZE - 1) {
        throw illegal(path);
      }
      steps.add(new Step(testOf(step.group(2), path), !step.group(1).equals("/")));
      done = step.end();
    } while (done < path.length());
  }

  /** Returns the state of an element, given that of its parent. */
  long enter(long parent, Name element) {
    long state = 0;
    for (long left = parent; left != 0; left &= left - 1) {
      int index = Long.numberOfTrailingZeros(left);
      Step step = steps.get(index);
      if (step.skipsLevels) {
        state |= 1L << index;
      }
      if (step.test.matches(element.uri(), element.qualifiedName())) {
        state |= 2L << index;
      }
    }
    return state;
  }

  boolean isMatch(long state) {
    return state >>> steps.size() != 0;
  }

  /** Unlike XPath, a bare name is in any namespace, since a path has nowhere to declare one. */
  private static NameTest testOf(String step, String path) {
    try {
      return NameTest.parse(step.matches("[^:{*]+") ? "*:" + step : step);
    } catch (IllegalArgumentException e) {
      throw illegal(path);
    }
  }

  private static IllegalArgumentException illegal(String path) {
    return new IllegalArgumentException(
        "\"%s\" is not an element path. Use a name, {uri}name, or up to 63 steps as in /feed/entry."
            .formatted(path));
  }
}
