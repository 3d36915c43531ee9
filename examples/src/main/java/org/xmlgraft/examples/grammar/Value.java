package org.xmlgraft.examples.grammar;

/** The value of a feature. */
public sealed interface Value {
  /**
   * A fixed value.
   *
   * @param text the value, without the whitespace around it
   */
  record Atom(String text) implements Value {
    @Override
    public String toString() {
      return text;
    }
  }

  /**
   * A variable. Two are equal only if they have one name and stand in one rule.
   *
   * @param name the name, without its question mark
   * @param rule the index of the rule in its grammar
   */
  record Variable(String name, int rule) implements Value {
    @Override
    public String toString() {
      return '?' + name;
    }
  }
}
