package org.xmlgraft.compare;

import java.io.Serializable;

/** Stands in the expected side for a kind of value, as <code>${name(argument)}</code>. */
@FunctionalInterface
public interface Placeholder extends Serializable {
  /**
   * Whether the actual value will do. It may be asked about values of other siblings too.
   *
   * @param value the actual value, which is empty where there is no text
   * @param argument what stands between the parentheses, or the empty string
   */
  boolean accepts(String value, String argument);
}
