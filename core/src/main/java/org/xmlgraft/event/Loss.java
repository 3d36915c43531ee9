package org.xmlgraft.event;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Reports a detail of the source that the target could not keep, such as the order of attributes or
 * the bounds of a CDATA section. Such details are called <em>form</em>. Names, values and text are
 * <em>content</em>, and a target that cannot hold those throws an {@link XmlException} instead.
 */
@SuppressWarnings("exports")
public final class Loss {
  /** The sorts of form that can be lost. Later releases may add constants. */
  public enum Kind {
    /** What stood outside the root, when only the root element was asked for. */
    OUTSIDE_ROOT,
    /** That the document is XML 1.1. */
    XML_VERSION,
    /** That the document is declared standalone. */
    STANDALONE,
    /** The base URI. */
    BASE_URI,
    /** The public or system identifier of the DOCTYPE. */
    DOCTYPE_IDS,
    /** The place of the DOCTYPE among comments and processing instructions. */
    DOCTYPE_POSITION,
    /** The internal subset, or a part of it. */
    INTERNAL_SUBSET,
    /** The bounds of a CDATA section. Its text is kept. */
    CDATA,
    /** That content came from an entity. The content is kept. */
    ENTITY_BOUNDARY,
    /** The order of attributes. */
    ATTRIBUTE_ORDER,
    /** The type of an attribute. */
    ATTRIBUTE_TYPE,
    /** That only the DTD supplied an attribute. */
    DEFAULTED_ATTRIBUTE,
    /** A declaration of a namespace that was in scope already. */
    REDUNDANT_DECLARATION
  }

  private final Kind kind;
  private final String detail;
  private final Location location;

  Loss(Kind kind, String detail, Location location) {
    this.kind = kind;
    this.detail = detail;
    this.location = location;
  }

  /** Returns what sort of form it was. */
  public Kind kind() {
    return kind;
  }

  /** Returns what happened, in a sentence. */
  public String detail() {
    return detail;
  }

  /** Returns the first place in the source where it happened. */
  public Location location() {
    return location;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Loss that
        && kind == that.kind
        && detail.equals(that.detail)
        && location.equals(that.location);
  }

  @Override
  public int hashCode() {
    return Objects.hash(kind, detail, location);
  }

  /** Returns the place followed by the detail. */
  @Override
  public String toString() {
    String place = location.toString();
    return place.isEmpty() ? detail : place + ": " + detail;
  }
}
