package org.xmlgraft.filter;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.xmlgraft.event.Name;
import org.xmlgraft.event.Receiver;
import org.xmlgraft.filter.SpaceRules.Action;
import org.xmlgraft.filter.SpaceRules.Rule;
import org.xmlgraft.internal.NameTest;

/**
 * Removes text that is only whitespace, by the rules of {@code xsl:strip-space} and {@code
 * xsl:preserve-space}. A rule set is immutable and serves any number of pipelines and threads.
 *
 * <p>Rules take name tests with whitespace between them: {@code name} (in no namespace), {@code
 * prefix:name}, <code>{uri}name</code>, {@code *:name}, {@code prefix:*}, <code>{uri}*</code> and
 * {@code *}. The most specific test that an element passes decides. If none applies, the choice of
 * the factory method does. {@code xml:space="preserve"} is inherited and obeyed.
 */
public final class Stripper implements Filter, Serializable {
  private static final long serialVersionUID = 1;

  @SuppressWarnings("serial") // An immutable list.
  private final List<Rule> rules;

  @SuppressWarnings("serial") // An immutable map.
  private final Map<String, String> namespaces;

  @SuppressWarnings("serial") // As serializable as the caller made it.
  private final @Nullable Predicate<? super Name> scope;

  private final Action otherwise;
  private final boolean lastWins;

  private Stripper(
      List<Rule> rules,
      Map<String, String> namespaces,
      @Nullable Predicate<? super Name> scope,
      Action otherwise,
      boolean lastWins) {
    this.rules = List.copyOf(rules);
    this.namespaces = Map.copyOf(namespaces);
    this.scope = scope;
    this.otherwise = otherwise;
    this.lastWins = lastWins;
  }

  /** Returns a stripper that strips only where its rules say so, as XSLT does. */
  public static Stripper none() {
    return new Stripper(List.of(), Map.of(), null, Action.PRESERVE, false);
  }

  /** Returns a stripper for every element. */
  public static Stripper all() {
    return new Stripper(List.of(), Map.of(), null, Action.STRIP, false);
  }

  /** Returns a stripper for the whitespace in elements whose DTD allows them no text. */
  public static Stripper ignorable() {
    return new Stripper(List.of(), Map.of(), null, Action.STRIP_IGNORABLE, false);
  }

  /**
   * Returns a stripper for the elements whose names the predicate accepts. It is serializable if
   * the predicate is.
   */
  public static Stripper where(Predicate<? super Name> strips) {
    Objects.requireNonNull(strips, "strips");
    return new Stripper(List.of(), Map.of(), strips, Action.STRIP, false);
  }

  /** Returns a copy that strips in these elements, as {@code xsl:strip-space} does. */
  public Stripper stripping(String nameTests) {
    return with(nameTests, Action.STRIP);
  }

  /** Returns a copy that strips in these elements whatever {@code xml:space} says. */
  public Stripper alwaysStripping(String nameTests) {
    return with(nameTests, Action.ALWAYS_STRIP);
  }

  /** Returns a copy that leaves these elements alone, as {@code xsl:preserve-space} does. */
  public Stripper preserving(String nameTests) {
    return with(nameTests, Action.PRESERVE);
  }

  /**
   * Returns a copy in all of whose rules the prefix means this namespace. A prefix that is not
   * bound this way matches the names that the document writes with it.
   */
  public Stripper withNamespace(String prefix, String uri) {
    Map<String, String> more = new HashMap<>(namespaces);
    more.put(prefix, uri);
    return new Stripper(rules, more, scope, otherwise, lastWins);
  }

  /** Returns a copy in which the last of equally specific rules wins, rather than an error. */
  public Stripper withLastRuleWinning() {
    return new Stripper(rules, namespaces, scope, otherwise, true);
  }

  @Override
  public Receiver applyTo(Receiver next) {
    List<Rule> bound = rules.stream().map(rule -> rule.boundIn(namespaces)).toList();
    return new StrippingReceiver(next, new SpaceRules(bound, scope, otherwise, lastWins));
  }

  @Override
  public boolean keepsStreamRegular() {
    return true;
  }

  private Stripper with(String nameTests, Action action) {
    List<Rule> more = new ArrayList<>(rules);
    NameTest.parseAll(nameTests).forEach(test -> more.add(new Rule(test, action)));
    return new Stripper(more, namespaces, scope, otherwise, lastWins);
  }
}
