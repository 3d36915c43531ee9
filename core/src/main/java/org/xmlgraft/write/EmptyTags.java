package org.xmlgraft.write;

/**
 * The ways to write an element that has no content. All read back the same.
 *
 * @since 0.2.0
 */
public enum EmptyTags {
  /** As in {@code <e/>}. */
  COMPACT,
  /** As in {@code <e />}. */
  SPACED,
  /** As in {@code <e></e>}. */
  EXPANDED
}
