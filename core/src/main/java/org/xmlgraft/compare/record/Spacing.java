package org.xmlgraft.compare.record;

/** How much of the whitespace in a value counts. */
public enum Spacing {
  /** All of it. */
  EXACT,
  /** None at the ends. */
  TRIMMED,
  /** None at the ends, and each run inside as one space. */
  COLLAPSED;

  /** Returns whichever of the two ignores more. */
  public Spacing atLeast(Spacing other) {
    return compareTo(other) < 0 ? other : this;
  }

  String apply(String value) {
    return switch (this) {
      case EXACT -> value;
      case TRIMMED -> Whitespace.trim(value);
      case COLLAPSED -> Whitespace.collapse(value, " ");
    };
  }
}
