package org.xmlgraft;

import java.time.Duration;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import org.xmlgraft.event.NodeKind;

/** How long one use of a source took, and how many nodes it sent. */
public final class Timing {
  private final Duration elapsed;
  private final Map<NodeKind, Long> counts;

  Timing(Duration elapsed, Map<NodeKind, Long> counts) {
    this.elapsed = elapsed;
    this.counts = Map.copyOf(counts);
  }

  /** Returns the time from before the input was opened until the result was complete. */
  public Duration elapsed() {
    return elapsed;
  }

  /** Returns how many nodes there were of one kind. */
  public long count(NodeKind kind) {
    return counts.getOrDefault(kind, 0L);
  }

  /** Returns how many nodes there were of all kinds. */
  public long total() {
    return counts.values().stream().mapToLong(Long::longValue).sum();
  }

  /** Returns a summary, as in {@code 12 ms: 1 document, 40 element, 7 text}. */
  @Override
  public String toString() {
    StringJoiner text = new StringJoiner(", ", elapsed.toMillis() + " ms: ", "");
    for (NodeKind kind : NodeKind.values()) {
      if (count(kind) > 0) {
        text.add(count(kind) + " " + kind.name().toLowerCase(Locale.ROOT));
      }
    }
    return text.toString();
  }
}
