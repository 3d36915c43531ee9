package org.xmlgraft.compare.diff;

import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/**
 * The last step of an XPath. Paths share their beginnings, so deep ones cost nothing until read.
 */
public final class XpathStep {
  static final XpathStep DOCUMENT = new XpathStep(null, "");

  private static final int STEPS_SHOWN = 12;

  private final @Nullable XpathStep parent;
  private final String text;

  XpathStep(@Nullable XpathStep parent, String text) {
    this.parent = parent;
    this.text = text;
  }

  /** Returns the whole path. */
  public String path() {
    return lastSteps(Integer.MAX_VALUE);
  }

  /** Returns the path, without its beginning if it is very long. */
  public String shortPath() {
    return lastSteps(STEPS_SHOWN);
  }

  private String lastSteps(int most) {
    Deque<String> steps = new ArrayDeque<>();
    XpathStep step = this;
    for (; step.parent != null && steps.size() < most; step = step.parent) {
      steps.push(step.text);
    }
    return (step.parent == null ? "/" : "/.../") + String.join("/", steps);
  }
}
