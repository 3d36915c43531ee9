package org.xmlgraft.assertions;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.assertj.core.api.AbstractAssert;
import org.assertj.core.api.AbstractDoubleAssert;
import org.assertj.core.api.AbstractStringAssert;
import org.assertj.core.api.Assertions;
import org.assertj.core.api.InstanceOfAssertFactories;
import org.assertj.core.api.InstanceOfAssertFactory;
import org.assertj.core.api.ListAssert;
import org.jspecify.annotations.Nullable;
import org.xmlgraft.Xml;
import org.xmlgraft.compare.CompareOptions;
import org.xmlgraft.compare.Comparison;
import org.xmlgraft.compare.Difference;
import org.xmlgraft.xpath.PathResult;
import org.xmlgraft.xpath.XmlPath;

/**
 * Assertions for AssertJ, which only this class needs. They make the checks of {@link
 * XmlAssertions}. XML may be whatever {@link Xml#sourceOf} takes. Input that is not XML, or a bad
 * path, is an {@code XmlException}.
 *
 * <p>Inherited methods that compare values do so as XML, unless you set a comparator. Those about
 * identity, class, hash codes, {@code toString} and conditions see the object that was given.
 */
@SuppressWarnings("exports")
public class XmlAssert extends AbstractAssert<XmlAssert, Object> {
  private CompareOptions options = CompareOptions.defaults();
  private Map<String, String> namespaces = Map.of();
  private boolean comparesAsXml = true;
  private @Nullable Side side;

  /** Creates an assertion. This is for AssertJ's soft assertions; use {@link #assertThatXml}. */
  public XmlAssert(@Nullable Object actual) {
    super(actual, XmlAssert.class);
  }

  /** Begins assertions about a document or element. */
  public static XmlAssert assertThatXml(@Nullable Object actual) {
    return new XmlAssert(actual);
  }

  /** Sets the options for the comparisons that follow. */
  public XmlAssert usingOptions(CompareOptions options) {
    this.options = options;
    return myself;
  }

  /**
   * Sets the prefixes for the paths that follow as strings. The empty prefix is for element names
   * that have none.
   *
   * @since 0.2.0
   */
  public XmlAssert usingNamespaces(Map<String, String> urisByPrefix) {
    this.namespaces = Map.copyOf(urisByPrefix);
    return myself;
  }

  /** Asserts that no difference counts. A failure lists them and gives an IDE both texts. */
  @Override
  public XmlAssert isEqualTo(Object expected) {
    return comparesAsXml
        ? run(Check.equalTo(new Side(expected), options))
        : super.isEqualTo(expected);
  }

  /** Asserts that some difference counts. */
  @Override
  public XmlAssert isNotEqualTo(Object other) {
    return comparesAsXml
        ? run(Check.notEqualTo(new Side(other), options))
        : super.isNotEqualTo(other);
  }

  /** Asserts that the XML equals one of these as XML. */
  @Override
  public XmlAssert isIn(Object... candidates) {
    return isIn(Arrays.asList(candidates));
  }

  /** Asserts that the XML equals one of these as XML. */
  @Override
  public XmlAssert isIn(Iterable<?> candidates) {
    if (!comparesAsXml) {
      return super.isIn(candidates);
    }
    List<Side> sides = sidesOf(candidates);
    return run(
        xml ->
            sides.stream().anyMatch(candidate -> xml.isSameAs(candidate, options))
                ? Optional.empty()
                : Optional.of(
                    new Failure(
                        "Expected the XML to equal one of "
                            + sides.size()
                            + " candidates, but it differs from each")));
  }

  /** Asserts that the XML equals none of these as XML. */
  @Override
  public XmlAssert isNotIn(Object... candidates) {
    return isNotIn(Arrays.asList(candidates));
  }

  /** Asserts that the XML equals none of these as XML. */
  @Override
  public XmlAssert isNotIn(Iterable<?> candidates) {
    if (!comparesAsXml) {
      return super.isNotIn(candidates);
    }
    sidesOf(candidates).forEach(candidate -> run(Check.notEqualTo(candidate, options)));
    return myself;
  }

  /**
   * Asserts that the XML has all of the expected, and maybe more elements and attributes.
   *
   * @since 0.2.0
   */
  public XmlAssert contains(Object expected) {
    return run(Check.equalTo(new Side(expected), options.allowingExtraNodes()));
  }

  /** Goes on with assertions about the differences from an expected side. */
  public ListAssert<Difference> differencesFrom(Object expected) {
    Comparison comparison = side().compareWith(new Side(expected), options);
    return Assertions.assertThat(comparison.differences()).as(info.description());
  }

  /**
   * Asserts that a path selects a node, or another expression is true.
   *
   * @since 0.2.0
   */
  public XmlAssert hasXPath(String path) {
    return hasXPath(compile(path));
  }

  /**
   * Does the same with a compiled path.
   *
   * @since 0.2.0
   */
  public XmlAssert hasXPath(XmlPath path) {
    return run(Check.exists(path));
  }

  /**
   * Asserts that a path selects no node, or another expression is false.
   *
   * @since 0.2.0
   */
  public XmlAssert doesNotHaveXPath(String path) {
    return doesNotHaveXPath(compile(path));
  }

  /**
   * Does the same with a compiled path.
   *
   * @since 0.2.0
   */
  public XmlAssert doesNotHaveXPath(XmlPath path) {
    return run(Check.absent(path));
  }

  /**
   * Asserts that a path selects this many nodes.
   *
   * @since 0.2.0
   */
  public XmlAssert hasXPathCount(String path, int count) {
    return hasXPathCount(compile(path), count);
  }

  /**
   * Does the same with a compiled path.
   *
   * @since 0.2.0
   */
  public XmlAssert hasXPathCount(XmlPath path, int count) {
    return run(Check.count(path, count));
  }

  /**
   * Asserts that an expression has this value. A path must select a node, and the first counts.
   *
   * @since 0.2.0
   */
  public XmlAssert hasXPathValue(String path, String expected) {
    return hasXPathValue(compile(path), expected);
  }

  /**
   * Does the same with a compiled path.
   *
   * @since 0.2.0
   */
  public XmlAssert hasXPathValue(XmlPath path, String expected) {
    return run(Check.value(path, expected));
  }

  /**
   * Asserts that a path selects one element, which equals the expected XML.
   *
   * @since 0.2.0
   */
  public XmlAssert hasXPathXml(String path, Object expected) {
    return hasXPathXml(compile(path), expected);
  }

  /**
   * Does the same with a compiled path.
   *
   * @since 0.2.0
   */
  public XmlAssert hasXPathXml(XmlPath path, Object expected) {
    return run(Check.at(path, Check.equalTo(new Side(expected), options)));
  }

  /**
   * Goes on with the value of an expression. A path must select a node, and the first counts.
   *
   * @since 0.2.0
   */
  public final AbstractStringAssert<?> stringAt(String path) {
    return stringAt(compile(path));
  }

  /**
   * Does the same with a compiled path.
   *
   * @since 0.2.0
   */
  public final AbstractStringAssert<?> stringAt(XmlPath path) {
    return valueAt(path, Check::hasValue, PathResult::string, InstanceOfAssertFactories.STRING);
  }

  /**
   * Goes on with that value as a number, which is NaN for other text.
   *
   * @since 0.2.0
   */
  public final AbstractDoubleAssert<?> numberAt(String path) {
    return numberAt(compile(path));
  }

  /**
   * Does the same with a compiled path.
   *
   * @since 0.2.0
   */
  public final AbstractDoubleAssert<?> numberAt(XmlPath path) {
    return valueAt(path, Check::hasValue, PathResult::number, InstanceOfAssertFactories.DOUBLE);
  }

  /**
   * Goes on with the text of each node that a path selects, if any.
   *
   * @since 0.2.0
   */
  public final ListAssert<String> stringsAt(String path) {
    return stringsAt(compile(path));
  }

  /**
   * Does the same with a compiled path.
   *
   * @since 0.2.0
   */
  public final ListAssert<String> stringsAt(XmlPath path) {
    return valueAt(
        path, result -> true, PathResult::strings, InstanceOfAssertFactories.list(String.class));
  }

  /**
   * Goes on with the nodes that a path selects, if any. Each can be given to {@link
   * #assertThatXml}.
   *
   * @since 0.2.0
   */
  public final ListAssert<Object> nodesAt(String path) {
    return nodesAt(compile(path));
  }

  /**
   * Does the same with a compiled path.
   *
   * @since 0.2.0
   */
  public final ListAssert<Object> nodesAt(XmlPath path) {
    return valueAt(path, result -> true, PathResult::nodes, InstanceOfAssertFactories.LIST);
  }

  /**
   * Asserts that the XML is valid. A failure lists every error with its place.
   *
   * @since 0.2.0
   */
  public XmlAssert isValidAgainst(XmlGrammar grammar) {
    return run(Check.valid(grammar));
  }

  /**
   * Asserts that the XML is well-formed, but not valid.
   *
   * @since 0.2.0
   */
  public XmlAssert isNotValidAgainst(XmlGrammar grammar) {
    return run(Check.invalid(grammar));
  }

  /**
   * Lets the comparator decide {@code isEqualTo}, {@code isIn} and their opposites. It gets the
   * objects as they were given. AssertJ's {@code usingEquals} comes here too.
   */
  @Override
  public XmlAssert usingComparator(Comparator<? super Object> comparator, String description) {
    comparesAsXml = false;
    return super.usingComparator(comparator, description);
  }

  /** Goes back to comparing as XML. */
  @Override
  public XmlAssert usingDefaultComparator() {
    comparesAsXml = true;
    return super.usingDefaultComparator();
  }

  /**
   * Compares the hash codes of the objects.
   *
   * @deprecated They say nothing about the XML. Use {@link #isEqualTo}.
   */
  @Deprecated(since = "0.2.0")
  @Override
  public XmlAssert hasSameHashCodeAs(Object other) {
    return super.hasSameHashCodeAs(other);
  }

  /**
   * Compares the hash codes of the objects.
   *
   * @deprecated They say nothing about the XML. Use {@link #isNotEqualTo}.
   */
  @Deprecated(since = "0.2.0")
  @Override
  public XmlAssert doesNotHaveSameHashCodeAs(Object other) {
    return super.doesNotHaveSameHashCodeAs(other);
  }

  private XmlPath compile(String path) {
    return XmlPath.of(path).withNamespaces(namespaces);
  }

  private Side side() {
    if (actual == null) {
      throw failure("Expected XML, but was null");
    }
    if (side == null) {
      side = new Side(actual);
    }
    return side;
  }

  private XmlAssert run(Check check) {
    Failure failure = check.failureOn(side()).orElse(null);
    if (failure == null) {
      return myself;
    }
    throw failure.expected() == null
        ? failure("%s", failure.standingAlone())
        : failureWithActualExpected(
            failure.actual(), failure.expected(), "%s", failure.standingAlone());
  }

  /**
   * Goes on with a path's value. Soft assertions collect what {@code satisfies} throws, and follow
   * {@code asInstanceOf}, but only if the caller is final and so not intercepted itself.
   */
  private <A extends AbstractAssert<?, ?>> A valueAt(
      XmlPath path,
      Predicate<PathResult> isUsable,
      Function<PathResult, Object> value,
      InstanceOfAssertFactory<?, A> assertions) {
    satisfies(xml -> run(Check.onPath(path, "to have a value", isUsable)));
    Object found = actual == null ? null : value.apply(path.evaluate(side().tree()));
    A next =
        asInstanceOf(
            new InstanceOfAssertFactory<Object, A>(
                Object.class, xml -> assertions.createAssert(found)));
    if (!info.hasDescription()) {
      next.as("%s", path);
    }
    return next;
  }

  /** A {@code Path} is iterable, so Java passes a single one as if it were a list. */
  private static List<Side> sidesOf(Iterable<?> candidates) {
    List<Side> sides = new ArrayList<>();
    (candidates instanceof Path file ? List.of(file) : candidates)
        .forEach(
            candidate -> {
              if (candidate != null) {
                sides.add(new Side(candidate));
              }
            });
    return sides;
  }
}
