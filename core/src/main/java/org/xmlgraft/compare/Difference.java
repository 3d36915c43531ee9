package org.xmlgraft.compare;

import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.xmlgraft.compare.diff.Wording;
import org.xmlgraft.compare.diff.XpathStep;
import org.xmlgraft.event.Location;
import org.xmlgraft.internal.Excerpts;

/** One way in which the actual document differs from the expected one. Immutable. */
@SuppressWarnings("exports")
public final class Difference {
  /** What can happen to a node. */
  public enum Kind {
    /** Only the expected side has it. */
    MISSING,
    /** Only the actual side has it. */
    UNEXPECTED,
    /** It has another place among its siblings, or another parent. */
    MOVED,
    /**
     * It has another name or namespace. A prefix with the wrong namespace is reported once, at its
     * first name.
     */
    RENAMED,
    /** It has another value. */
    CHANGED
  }

  /** A value and its place. A side that lacks the node gives the place of the parent. */
  public static final class Side {
    private final @Nullable String value;
    private final XpathStep step;
    private final Location location;
    private final @Nullable Object node;

    Side(@Nullable String value, XpathStep step, Location location, @Nullable Object node) {
      this.value = value;
      this.step = step;
      this.location = location;
      this.node = node;
    }

    /**
     * Returns the whole value as it was compared, or null if this side has none. An element is
     * given by its start tag and any simple text, and a name as {@code {uri}local}.
     */
    public @Nullable String value() {
      return value;
    }

    /** Returns the XPath, as in {@code /order/item[2]/@id}. */
    public String path() {
      return step.path();
    }

    /** Returns the line and column, if the side came from text or has locations. */
    public Location location() {
      return location;
    }

    /**
     * Returns the model's own object at the {@link #path}, such as a DOM {@code Attr} or a JDOM
     * {@code Element}, if this side is a tree. Text that was joined gives its first node, and a
     * namespace declaration gives its element. The node plays no part in {@link #equals}.
     *
     * @since 0.2.0
     */
    public Optional<Object> node() {
      return Optional.ofNullable(node);
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Side that
          && Objects.equals(value, that.value)
          && location.equals(that.location)
          && path().equals(that.path());
    }

    @Override
    public int hashCode() {
      return Objects.hash(value, location);
    }

    @Override
    public String toString() {
      return step.shortPath() + (value == null ? "" : " " + Excerpts.quoted(value, 0));
    }
  }

  private final Kind kind;
  private final Aspect aspect;
  private final Side expected;
  private final Side actual;

  /** How many later names have the same wrong namespace. */
  private final int repeats;

  Difference(Kind kind, Aspect aspect, Side expected, Side actual, int repeats) {
    this.kind = kind;
    this.aspect = aspect;
    this.expected = expected;
    this.actual = actual;
    this.repeats = repeats;
  }

  /** Returns what happened. */
  public Kind kind() {
    return kind;
  }

  /** Returns what it happened to. */
  public Aspect aspect() {
    return aspect;
  }

  /** Returns the value and place in the first side. */
  public Side expected() {
    return expected;
  }

  /** Returns the value and place in the second side. */
  public Side actual() {
    return actual;
  }

  /** Returns the path and what differs, in one line with long values cut. */
  public String description() {
    String path = (kind == Kind.UNEXPECTED ? actual : expected).step.shortPath();
    String what =
        switch (kind) {
          case MISSING -> "missing " + node(expected);
          case UNEXPECTED -> "unexpected " + node(actual);
          case MOVED -> node(expected) + " moved" + otherPath(" to ");
          case RENAMED -> change(Wording.nameOf(aspect) + " name") + laterNames();
          case CHANGED -> change(Wording.nameOf(aspect)) + otherPath(" at ");
        };
    return path + ": " + what;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Difference that
        && kind == that.kind
        && aspect == that.aspect
        && expected.equals(that.expected)
        && actual.equals(that.actual);
  }

  @Override
  public int hashCode() {
    return Objects.hash(kind, aspect, expected, actual);
  }

  /** Returns the {@link #description} followed by the lines and columns that are known. */
  @Override
  public String toString() {
    StringJoiner places = new StringJoiner(", ", " (", ")").setEmptyValue("");
    addPlace(places, "expected ", expected.location);
    addPlace(places, "actual ", actual.location);
    return description() + places;
  }

  private String node(Side side) {
    String value = Objects.toString(side.value, "");
    boolean isMarkup = aspect == Aspect.ELEMENT || aspect == Aspect.ENTITY_REFERENCE;
    return Wording.nameOf(aspect)
        + ' '
        + (isMarkup ? Excerpts.plain(value) : Excerpts.quoted(value, 0));
  }

  private String change(String subject) {
    String before = Objects.toString(expected.value, "");
    String after = Objects.toString(actual.value, "");
    int focus = Excerpts.firstMismatch(before, after);
    return "expected %s %s but was %s"
        .formatted(subject, Excerpts.quoted(before, focus), Excerpts.quoted(after, focus));
  }

  private String laterNames() {
    return repeats == 0
        ? ""
        : ", and likewise in %d more name%s".formatted(repeats, repeats == 1 ? "" : "s");
  }

  private String otherPath(String preposition) {
    String other = actual.step.shortPath();
    return other.equals(expected.step.shortPath()) ? "" : preposition + other;
  }

  private static void addPlace(StringJoiner places, String side, Location location) {
    if (location.line() >= 0) {
      places.add(side + location.line() + (location.column() < 0 ? "" : ":" + location.column()));
    }
  }
}
