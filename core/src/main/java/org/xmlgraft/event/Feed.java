package org.xmlgraft.event;

/**
 * A stream that is sent to its receiver a little at a time, on the caller's thread. Between two
 * steps the source is paused.
 *
 * @since 0.2.0
 */
@FunctionalInterface
public interface Feed extends AutoCloseable {
  /**
   * Sends the next few events, or none. Returns false once the stream is complete, and must not be
   * called after that or after it has thrown.
   *
   * @throws XmlException if the source is ill-formed or a receiver refuses an event
   */
  boolean advance();

  /** Sends all that is left. */
  default void finish() {
    boolean hasMore;
    do {
      hasMore = advance();
    } while (hasMore);
  }

  /** Closes whatever the source has opened, whether or not the stream is complete. */
  @Override
  default void close() {}
}
