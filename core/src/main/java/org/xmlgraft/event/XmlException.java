package org.xmlgraft.event;

import org.jspecify.annotations.Nullable;

/** Says that XML could not be read, held or written: where, why, and what to do about it. */
@SuppressWarnings("exports")
public final class XmlException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final String problem;
  private Location location;

  /** Creates an exception whose place is filled in by the source that is sending events. */
  public XmlException(String problem) {
    this(problem, Location.UNKNOWN, null);
  }

  /** Creates an exception for a known place. */
  public XmlException(String problem, Location location, @Nullable Throwable cause) {
    super(problem, cause);
    this.problem = problem;
    this.location = location;
  }

  /** Returns the cause and the remedy, without the place. */
  public String problem() {
    return problem;
  }

  /** Returns the system identifier, line and column, or the path in the tree. */
  public Location location() {
    return location;
  }

  /** Returns the place followed by the problem. */
  @Override
  public String getMessage() {
    String place = location.toString();
    return place.isEmpty() ? problem : place + ": " + problem;
  }

  void setLocation(Location location) {
    this.location = location;
  }
}
