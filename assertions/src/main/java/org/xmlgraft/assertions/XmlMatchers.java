package org.xmlgraft.assertions;

import java.util.Optional;
import org.hamcrest.Matcher;
import org.hamcrest.StringDescription;
import org.xmlgraft.Xml;
import org.xmlgraft.compare.CompareOptions;
import org.xmlgraft.write.WriteOptions;
import org.xmlgraft.xpath.XmlPath;

/**
 * Matchers for Hamcrest, which only this class needs. They make the checks of {@link
 * XmlAssertions}. XML may be whatever {@link Xml#sourceOf} takes. Input that is not XML, or a bad
 * path, is an {@code XmlException}, and null matches nothing.
 */
@SuppressWarnings("exports")
public final class XmlMatchers {
  private static final int LONGEST_SHOWN = 500;

  private XmlMatchers() {}

  /** Matches the same content. A mismatch lists the differences. */
  public static Matcher<Object> equalToXml(Object expected) {
    return equalToXml(expected, CompareOptions.defaults());
  }

  /** Matches if there is no difference which counts by these options. */
  public static Matcher<Object> equalToXml(Object expected, CompareOptions options) {
    Side side = Side.snapshotOf(expected);
    return new CheckMatcher(() -> "XML equal to " + startOf(side), Check.equalTo(side, options));
  }

  /**
   * Matches XML that has all of the expected, and maybe more elements and attributes.
   *
   * @since 0.2.0
   */
  public static Matcher<Object> containsXml(Object expected) {
    Side side = Side.snapshotOf(expected);
    return new CheckMatcher(
        () -> "XML that contains " + startOf(side),
        Check.equalTo(side, CompareOptions.defaults().allowingExtraNodes()));
  }

  /**
   * Matches if a path selects a node, or another expression is true.
   *
   * @since 0.2.0
   */
  public static Matcher<Object> hasXPath(String path) {
    return hasXPath(XmlPath.of(path));
  }

  /**
   * Does the same with a compiled path.
   *
   * @since 0.2.0
   */
  public static Matcher<Object> hasXPath(XmlPath path) {
    return new CheckMatcher(() -> "XML with " + path, Check.exists(path));
  }

  /**
   * Matches if a path selects no node, or another expression is false.
   *
   * @since 0.2.0
   */
  public static Matcher<Object> lacksXPath(String path) {
    return lacksXPath(XmlPath.of(path));
  }

  /**
   * Does the same with a compiled path.
   *
   * @since 0.2.0
   */
  public static Matcher<Object> lacksXPath(XmlPath path) {
    return new CheckMatcher(() -> "XML without " + path, Check.absent(path));
  }

  /**
   * Matches if a path selects this many nodes.
   *
   * @since 0.2.0
   */
  public static Matcher<Object> hasXPathCount(String path, int count) {
    return hasXPathCount(XmlPath.of(path), count);
  }

  /**
   * Does the same with a compiled path.
   *
   * @since 0.2.0
   */
  public static Matcher<Object> hasXPathCount(XmlPath path, int count) {
    return new CheckMatcher(() -> "XML with " + count + " of " + path, Check.count(path, count));
  }

  /**
   * Matches if the value of an expression matches. A path must select a node, and the first counts.
   *
   * @since 0.2.0
   */
  public static Matcher<Object> hasXPathValue(String path, Matcher<? super String> value) {
    return hasXPathValue(XmlPath.of(path), value);
  }

  /**
   * Does the same with a compiled path.
   *
   * @since 0.2.0
   */
  public static Matcher<Object> hasXPathValue(XmlPath path, Matcher<? super String> value) {
    return new CheckMatcher(
        () -> "XML whose " + path + " is " + value,
        Check.onPath(
            path,
            "to be " + value,
            result -> Check.hasValue(result) && value.matches(result.string())));
  }

  /**
   * Matches if a path selects one element, which another matcher such as {@link #equalToXml}
   * accepts.
   *
   * @since 0.2.0
   */
  public static Matcher<Object> hasXPathElement(String path, Matcher<Object> element) {
    return hasXPathElement(XmlPath.of(path), element);
  }

  /**
   * Does the same with a compiled path.
   *
   * @since 0.2.0
   */
  public static Matcher<Object> hasXPathElement(XmlPath path, Matcher<Object> element) {
    Check check =
        side -> {
          if (element.matches(side.tree())) {
            return Optional.empty();
          }
          StringDescription reason = new StringDescription();
          element.describeMismatch(side.tree(), reason);
          return Optional.of(new Failure(reason.toString()));
        };
    return new CheckMatcher(() -> "XML whose " + path + " is " + element, Check.at(path, check));
  }

  /**
   * Matches valid XML. A mismatch lists every error with its place.
   *
   * @since 0.2.0
   */
  public static Matcher<Object> validAgainst(XmlGrammar grammar) {
    return new CheckMatcher(() -> "XML valid against " + grammar, Check.valid(grammar));
  }

  private static String startOf(Side side) {
    String text = side.text(WriteOptions.defaults().withoutDeclaration());
    return text.length() > LONGEST_SHOWN ? text.substring(0, LONGEST_SHOWN) + "..." : text;
  }
}
