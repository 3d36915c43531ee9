package org.xmlgraft.compare;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.xmlgraft.event.Name;

/** Follows a stream and says which of some paths each node is at. Ask once about each node. */
final class PathCursor {
  static final int NONE = -1;

  private final Track[] tracks;
  private final Map<String, String> prefixes;
  private int depth;

  PathCursor(List<PathPattern> patterns, Map<String, String> prefixes) {
    this.tracks = patterns.stream().map(pattern -> new Track(pattern)).toArray(Track[]::new);
    this.prefixes = prefixes;
  }

  /** Enters an element, and returns the index of the first path that it is at. */
  int enter(Name name) {
    int found = NONE;
    for (int i = tracks.length - 1; i >= 0; i--) {
      found = tracks[i].enter(name) ? i : found;
    }
    depth++;
    return found;
  }

  void leave() {
    depth--;
  }

  /**
   * Whether an attribute or a child, other than an element, of the current element is at a path.
   */
  boolean matches(Aspect kind, Name name) {
    boolean found = false;
    for (Track track : tracks) {
      found |= track.passes(track.steps.size() - 1, kind, name);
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

    boolean enter(Name name) {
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
        passed = passes(step, Aspect.ELEMENT, name);
        siblingsSeen[(depth + 1) * count + step] = 0;
      }
      open[depth + 1] = below;
      return passed;
    }

    boolean passes(int index, Aspect kind, Name name) {
      PathPattern.Step step = steps.get(index);
      if ((open[depth] & (1L << index)) == 0 || !step.matches(kind, name, prefixes)) {
        return false;
      }
      int position = ++siblingsSeen[depth * steps.size() + index];
      return step.position() == 0 || step.position() == position;
    }
  }
}
