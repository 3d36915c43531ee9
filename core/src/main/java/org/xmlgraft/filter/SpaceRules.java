package org.xmlgraft.filter;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.xmlgraft.event.Name;
import org.xmlgraft.event.StreamContext;
import org.xmlgraft.event.XmlException;
import org.xmlgraft.internal.NameTest;

/**
 * Decides whether the whitespace in an element is stripped or preserved.
 *
 * @param rules in the order in which they were given
 * @param scope the elements that {@code otherwise} applies to, or null for all
 * @param otherwise what to do where no rule matches
 * @param lastWins whether a tie is allowed
 */
record SpaceRules(
    List<Rule> rules, @Nullable Predicate<? super Name> scope, Action otherwise, boolean lastWins) {
  enum Action {
    PRESERVE("preserve"),
    STRIP_IGNORABLE("strip ignorable"),
    STRIP("strip"),
    ALWAYS_STRIP("always strip");

    private final String verb;

    Action(String verb) {
      this.verb = verb;
    }
  }

  record Rule(NameTest test, Action action) implements Serializable {
    Rule boundIn(Map<String, String> namespaces) {
      return new Rule(test.boundIn(namespaces), action);
    }

    @Override
    public String toString() {
      return '"' + action.verb + ' ' + test + '"';
    }
  }

  /** No rule can name the parent there, so only a choice for all elements applies. */
  Action actionAtTopOfFragment() {
    return scope == null ? otherwise : Action.PRESERVE;
  }

  Action actionFor(Name element, StreamContext context) {
    Rule best = null;
    Rule rival = null;
    for (Rule rule : rules) {
      int lead = best == null ? 1 : rule.test.specificity() - best.test.specificity();
      if (lead < 0 || !rule.test.matches(element.uri(), element.qualifiedName())) {
        continue;
      }
      if (lead > 0) {
        rival = null;
      } else if (best != null && best.action != rule.action) {
        rival = best;
      }
      best = rule;
    }
    if (rival != null && !lastWins) {
      throw context.error(
          XmlException.Kind.USAGE,
          "The rules %s and %s are equally specific for %s.".formatted(rival, best, element),
          "Remove one, or add a more specific one.");
    }
    if (best != null) {
      return best.action;
    }
    return scope == null || scope.test(element) ? otherwise : Action.PRESERVE;
  }
}
