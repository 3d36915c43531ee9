package org.xmlgraft.event;

import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.xmlgraft.read.Limit;

/**
 * Says that XML could not be read, held or written: where, why, and what to do about it. The words
 * are for people and may change. Code tells failures apart by {@link #kind} and {@link #limit}.
 */
@SuppressWarnings("exports")
public final class XmlException extends RuntimeException {
  /**
   * The sorts of failure. Later releases may add constants.
   *
   * @since 0.2.0
   */
  public enum Kind {
    /** Text or a tree breaks the rules of XML or of namespaces. */
    ILL_FORMED,
    /** The input is something other than XML, such as JSON or a zip archive. */
    NOT_XML,
    /** The input looks like HTML, which an HTML parser could read. */
    HTML,
    /** The bytes do not fit the encoding, or the encoding is unknown. */
    ENCODING,
    /** A second document follows the first in the same input. */
    SEVERAL_DOCUMENTS,
    /** The document breaks the rules of its DTD or schema. */
    INVALID,
    /** The document passes a {@link XmlException#limit limit}. */
    LIMIT,
    /** A DTD or entity is needed, but the options did not allow reading it. */
    UNREAD_ENTITY,
    /** The document is good, but the target model cannot hold something in it. */
    REFUSED_BY_MODEL,
    /** The document is good, but cannot be written with the chosen options. */
    UNWRITABLE,
    /** A character, name or declaration is legal in XML 1.1, but the target is XML 1.0. */
    NEEDS_XML_1_1,
    /** No element has the ID that was asked for. */
    NO_SUCH_ID,
    /** The input, or a file that it names, could not be opened or read. */
    INPUT,
    /** The output could not be opened or written. */
    OUTPUT,
    /** The call asks for something that cannot be done, whatever the document holds. */
    USAGE,
    /** Any other failure, such as one raised by a filter or builder of your own. */
    OTHER
  }

  private static final long serialVersionUID = 1;

  private final String problem;
  private final int remedyLength;
  // Null only in an exception that release 0.1.0 serialized.
  private final @Nullable Kind kind;
  private final @Nullable Limit limit;
  private Location location;

  /** Creates an exception of kind {@code OTHER}, whose place the source of the events fills in. */
  public XmlException(String problem) {
    this(problem, Location.UNKNOWN, null);
  }

  /** Creates an exception of kind {@code OTHER} for a known place. The cause may be null. */
  public XmlException(String problem, Location location, @Nullable Throwable cause) {
    this(Kind.OTHER, problem, "", location, cause);
  }

  /**
   * Creates an exception whose place the source of the events fills in.
   *
   * @param reason what is wrong, in whole sentences
   * @param remedy what to do about it, in whole sentences, or the empty string
   * @since 0.2.0
   */
  public XmlException(Kind kind, String reason, String remedy) {
    this(kind, reason, remedy, Location.UNKNOWN, null);
  }

  /**
   * Creates an exception for a known place. The cause may be null.
   *
   * @since 0.2.0
   */
  public XmlException(
      Kind kind, String reason, String remedy, Location location, @Nullable Throwable cause) {
    this(kind, null, reason, remedy, location, cause);
  }

  /**
   * Creates an exception of kind {@code LIMIT}. {@link Limit#exceeded} words one for you.
   *
   * @since 0.2.0
   */
  public XmlException(
      Limit limit, String reason, String remedy, Location location, @Nullable Throwable cause) {
    this(Kind.LIMIT, limit, reason, remedy, location, cause);
  }

  private XmlException(
      Kind kind,
      @Nullable Limit limit,
      String reason,
      String remedy,
      Location location,
      @Nullable Throwable cause) {
    super(reason, cause);
    this.problem = remedy.isEmpty() ? reason : reason + ' ' + remedy;
    this.remedyLength = remedy.length();
    this.kind = kind;
    this.limit = limit;
    this.location = location;
  }

  /**
   * Returns what sort of failure this is.
   *
   * @since 0.2.0
   */
  public Kind kind() {
    return Objects.requireNonNullElse(kind, Kind.OTHER);
  }

  /**
   * Returns the limit that the document passed, if that is what went wrong.
   *
   * @since 0.2.0
   */
  public Optional<Limit> limit() {
    return Optional.ofNullable(limit);
  }

  /** Returns the reason and the remedy, without the place. */
  public String problem() {
    return problem;
  }

  /**
   * Returns what is wrong, without the place or the remedy.
   *
   * @since 0.2.0
   */
  public String reason() {
    return remedyLength == 0 ? problem : problem.substring(0, problem.length() - remedyLength - 1);
  }

  /**
   * Returns what to do about it, or the empty string if that was not given apart from the reason.
   *
   * @since 0.2.0
   */
  public String remedy() {
    return problem.substring(problem.length() - remedyLength);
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
