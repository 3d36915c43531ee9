package org.xmlgraft.event;

import java.io.Serializable;
import java.util.Objects;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.xmlgraft.internal.Uris;

/**
 * A place in text or in a tree. As in SAX, the line and column are those just after a node's start
 * tag, or after a node that has none.
 */
@SuppressWarnings("exports")
public final class Location implements Serializable {
  /** No known place. */
  public static final Location UNKNOWN = new Location(null, -1, -1, null, -1);

  private static final long serialVersionUID = 1;

  private final @Nullable String systemId;
  private final int line;
  private final int column;
  private final @Nullable String path;
  private final long order;

  private Location(
      @Nullable String systemId, int line, int column, @Nullable String path, long order) {
    this.systemId = systemId;
    this.line = line;
    this.column = column;
    this.path = path;
    this.order = order;
  }

  /** Returns a place in text. Lines and columns count from 1, and -1 means unknown. */
  public static Location of(@Nullable String systemId, int line, int column) {
    return new Location(systemId, line, column, null, -1);
  }

  /** Returns a copy with this path in a tree. */
  public Location withPath(@Nullable String path) {
    return new Location(systemId, line, column, path, order);
  }

  /** Returns a copy with this position in document order. */
  public Location withOrder(long order) {
    return new Location(systemId, line, column, path, order);
  }

  /** Returns the URI of the document or external entity, or null. */
  public @Nullable String systemId() {
    return systemId;
  }

  /** Returns the line, or -1. */
  public int line() {
    return line;
  }

  /** Returns the column, or -1. */
  public int column() {
    return column;
  }

  /** Returns the path of the element in its tree, as in {@code /order/item[2]}, or null. */
  public @Nullable String path() {
    return path;
  }

  /** Returns a number that grows in document order among the nodes of one build, or -1. */
  public long order() {
    return order;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Location that
        && line == that.line
        && column == that.column
        && order == that.order
        && Objects.equals(systemId, that.systemId)
        && Objects.equals(path, that.path);
  }

  @Override
  public int hashCode() {
    return Objects.hash(systemId, line, column, path, order);
  }

  /** Returns what is known of {@code file:line:column, /path}, which may be nothing. */
  @Override
  public String toString() {
    StringJoiner text = new StringJoiner(", ");
    if (systemId != null) {
      String file = Objects.toString(Uris.toFile(systemId), systemId);
      text.add(line < 0 ? file : file + ":" + line + (column < 0 ? "" : ":" + column));
    } else if (line >= 0) {
      text.add("line " + line + (column < 0 ? "" : ", column " + column));
    }
    if (path != null) {
      text.add(path);
    }
    return text.toString();
  }
}
