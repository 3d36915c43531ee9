package org.xmlgraft.examples.grammar;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A rule that rewrites its mother as its daughters.
 *
 * @param id the rule's name, if it has one
 * @param mother the left-hand side
 * @param daughters the right-hand side, which may be empty
 */
public record Rule(Optional<String> id, Constituent mother, List<Constituent> daughters) {
  /** Copies the daughters. */
  public Rule {
    daughters = List.copyOf(daughters);
  }

  /** Returns the constituent that is marked as the head, if one is. */
  public Optional<Constituent> head() {
    return Stream.concat(Stream.of(mother), daughters.stream())
        .filter(Constituent::isHead)
        .findFirst();
  }

  /** Returns a form such as {@code s1: S -> NP *VP}. */
  @Override
  public String toString() {
    StringBuilder text = new StringBuilder();
    id.ifPresent(name -> text.append(name).append(": "));
    text.append(mother).append(" ->");
    daughters.forEach(daughter -> text.append(' ').append(daughter));
    return text.toString();
  }
}
