package org.xmlgraft.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.xmlgraft.internal.PathPattern.Kind;

/**
 * Follows a stream of events and tells which of several paths match the current node. Each call
 * moves it on, so ask only once about each node.
 */
public final class PathCursor {
  /** Stands for no path. */
  public static final int NONE = -1;

  private final Track[] tracks;
  private final Map<String, String> prefixes;
  private int depth;

  /** Creates a cursor above the root, with these prefixes bound in the paths. */
  public PathCursor(List<PathPattern> patterns, Map<String, String> prefixes) {
    this.tracks = patterns.stream().map(pattern -> new Track(pattern)).toArray(Track[]::new);
    this.prefixes = prefixes;
  }

  /**
   * Enters an element, and returns the index of the first path that it is at.
   *
   * @param element is asked only if the name passes a step that has predicates
   */
  public int enter(String uri, String name, PathNode element) {
    int found = NONE;
    for (int i = tracks.length - 1; i >= 0; i--) {
      found = tracks[i].enter(uri, name, element) ? i : found;
    }
    depth++;
    return found;
  }

  /** Leaves elements until only so many are open. */
  public void leaveTo(int open) {
    depth = open;
  }

  /**
   * Whether an attribute or a child, other than an element, of the current element is at a path.
   */
  public boolean matches(@Nullable Kind kind, String uri, String name) {
    boolean found = false;
    for (Track track : tracks) {
      int last = track.steps.size() - 1;
      found |= track.passesTest(last, kind, uri, name) && track.passesPosition(last);
    }
    return found;
  }

  /** One path's progress: for each open element, the steps that its children may take. */
  private final class Track {
    private final List<PathPattern.Step> steps;
    private long[] open = {1};
    private int[] siblingsSeen;

    Track(PathPattern pattern) {
      steps = pattern.steps();
      siblingsSeen = new int[steps.size()];
    }

    boolean enter(String uri, String name, PathNode element) {
      int count = steps.size();
      if (depth + 1 == open.length) {
        open = Arrays.copyOf(open, open.length * 2);
        siblingsSeen = Arrays.copyOf(siblingsSeen, open.length * count);
      }
      long below = 0;
      boolean passed = false;
      for (int step = 0; step < count; step++) {
        if (steps.get(step).anyDepth()) {
          below |= open[depth] & (1L << step);
        }
        if (passed) {
          below |= 1L << step;
        }
        passed =
            passesTest(step, Kind.ELEMENT, uri, name)
                && passesPredicates(step, element)
                && passesPosition(step);
        siblingsSeen[(depth + 1) * count + step] = 0;
      }
      open[depth + 1] = below;
      return passed;
    }

    boolean passesTest(int index, @Nullable Kind kind, String uri, String name) {
      return (open[depth] & (1L << index)) != 0
          && steps.get(index).matches(kind, uri, name, prefixes);
    }

    boolean passesPredicates(int index, PathNode element) {
      PathPattern.Step step = steps.get(index);
      return step.predicates().isEmpty() || step.admits(element, prefixes);
    }

    /** Counts a node that has passed all else. */
    boolean passesPosition(int index) {
      PathPattern.Step step = steps.get(index);
      int position = ++siblingsSeen[depth * steps.size() + index];
      return step.position() == 0 || step.position() == position;
    }
  }
}
