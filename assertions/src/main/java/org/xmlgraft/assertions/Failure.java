package org.xmlgraft.assertions;

import org.jspecify.annotations.Nullable;

/**
 * Why a check did not pass.
 *
 * @param message what was expected and what was found
 * @param expected one side for the diff view of an IDE, or null if there is nothing to show
 * @param actual the other side, or null
 */
record Failure(String message, @Nullable String expected, @Nullable String actual) {
  Failure(String message) {
    this(message, null, null);
  }

  /** Returns the message for a library that does not first say what was expected. */
  String standingAlone() {
    return expected == null ? message : "The XML is not as expected. " + message;
  }
}
