package org.xmlgraft.tree;

import java.util.Arrays;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.xmlgraft.event.Location;

/** Where the nodes of a tiny tree were read. */
final class TinyLocations {
  /** The system identifier changes only at the edge of an entity, so only changes are kept. */
  private final NavigableMap<Integer, Optional<String>> systemIds = new TreeMap<>();

  private int[] lines = new int[0];
  private int[] columns = new int[0];

  /** Records the location of a row that comes after all those recorded so far. */
  void add(int row, Location location) {
    if (row >= lines.length) {
      resize(row * 2 + 16);
    }
    lines[row] = location.line();
    columns[row] = location.column();
    if (!Objects.equals(systemIdAt(row), location.systemId())) {
      systemIds.put(row, Optional.ofNullable(location.systemId()));
    }
  }

  Location get(int row) {
    return Location.of(systemIdAt(row), lines[row], columns[row]).withOrder(row);
  }

  void resize(int rows) {
    lines = Arrays.copyOf(lines, rows);
    columns = Arrays.copyOf(columns, rows);
  }

  private @Nullable String systemIdAt(int row) {
    Map.Entry<Integer, Optional<String>> change = systemIds.floorEntry(row);
    return change == null ? null : change.getValue().orElse(null);
  }
}
