package org.xmlgraft.assertions;

import org.jspecify.annotations.Nullable;
import org.opentest4j.AssertionFailedError;
import org.xmlgraft.Xml;
import org.xmlgraft.compare.CompareOptions;
import org.xmlgraft.xpath.XmlPath;

/**
 * Assertions for JUnit Jupiter. XML may be whatever {@link Xml#sourceOf} takes. Input that is not
 * XML, or a bad path, is an {@code XmlException}, and a null actual side is a failure.
 *
 * <p>A path is a string, or an {@link XmlPath} if it needs namespaces or variables. If it finds
 * nothing only because the document has a default namespace, every assertion fails and says so.
 */
@SuppressWarnings("exports")
public final class XmlAssertions {
  private XmlAssertions() {}

  /** Asserts the same content. A failure lists the differences and gives an IDE both texts. */
  public static void assertXmlEquals(Object expected, @Nullable Object actual) {
    assertXmlEquals(expected, actual, CompareOptions.defaults());
  }

  /** Asserts that there is no difference which counts by these options. */
  public static void assertXmlEquals(
      Object expected, @Nullable Object actual, CompareOptions options) {
    run(Check.equalTo(new Side(expected), options), actual);
  }

  /** Asserts that the content differs. */
  public static void assertXmlNotEquals(Object unexpected, @Nullable Object actual) {
    assertXmlNotEquals(unexpected, actual, CompareOptions.defaults());
  }

  /** Asserts that there is a difference which counts by these options. */
  public static void assertXmlNotEquals(
      Object unexpected, @Nullable Object actual, CompareOptions options) {
    run(Check.notEqualTo(new Side(unexpected), options), actual);
  }

  /**
   * Asserts that the actual XML has all of the expected, and maybe more elements and attributes.
   *
   * @since 0.2.0
   */
  public static void assertXmlContains(Object expected, @Nullable Object actual) {
    assertXmlEquals(expected, actual, CompareOptions.defaults().allowingExtraNodes());
  }

  /**
   * Asserts that a path selects a node, or another expression is true.
   *
   * @since 0.2.0
   */
  public static void assertXPathExists(String path, @Nullable Object actual) {
    assertXPathExists(XmlPath.of(path), actual);
  }

  /**
   * Does the same with a compiled path.
   *
   * @since 0.2.0
   */
  public static void assertXPathExists(XmlPath path, @Nullable Object actual) {
    run(Check.exists(path), actual);
  }

  /**
   * Asserts that a path selects no node, or another expression is false.
   *
   * @since 0.2.0
   */
  public static void assertXPathAbsent(String path, @Nullable Object actual) {
    assertXPathAbsent(XmlPath.of(path), actual);
  }

  /**
   * Does the same with a compiled path.
   *
   * @since 0.2.0
   */
  public static void assertXPathAbsent(XmlPath path, @Nullable Object actual) {
    run(Check.absent(path), actual);
  }

  /**
   * Asserts that a path selects this many nodes.
   *
   * @since 0.2.0
   */
  public static void assertXPathCount(int expected, String path, @Nullable Object actual) {
    assertXPathCount(expected, XmlPath.of(path), actual);
  }

  /**
   * Does the same with a compiled path.
   *
   * @since 0.2.0
   */
  public static void assertXPathCount(int expected, XmlPath path, @Nullable Object actual) {
    run(Check.count(path, expected), actual);
  }

  /**
   * Asserts that an expression has this value. A path must select a node, and the first counts.
   *
   * @since 0.2.0
   */
  public static void assertXPathValue(String expected, String path, @Nullable Object actual) {
    assertXPathValue(expected, XmlPath.of(path), actual);
  }

  /**
   * Does the same with a compiled path.
   *
   * @since 0.2.0
   */
  public static void assertXPathValue(String expected, XmlPath path, @Nullable Object actual) {
    run(Check.value(path, expected), actual);
  }

  /**
   * Asserts that a path selects one element, which equals the expected XML.
   *
   * @since 0.2.0
   */
  public static void assertXPathXml(Object expected, String path, @Nullable Object actual) {
    assertXPathXml(expected, XmlPath.of(path), actual);
  }

  /**
   * Does the same with a compiled path.
   *
   * @since 0.2.0
   */
  public static void assertXPathXml(Object expected, XmlPath path, @Nullable Object actual) {
    assertXPathXml(expected, path, actual, CompareOptions.defaults());
  }

  /**
   * Does the same with these options.
   *
   * @since 0.2.0
   */
  public static void assertXPathXml(
      Object expected, XmlPath path, @Nullable Object actual, CompareOptions options) {
    run(Check.at(path, Check.equalTo(new Side(expected), options)), actual);
  }

  /**
   * Asserts that the XML is valid. A failure lists every error with its place.
   *
   * @since 0.2.0
   */
  public static void assertXmlValid(XmlGrammar grammar, @Nullable Object actual) {
    run(Check.valid(grammar), actual);
  }

  /**
   * Asserts that the XML is well-formed, but not valid.
   *
   * @since 0.2.0
   */
  public static void assertXmlNotValid(XmlGrammar grammar, @Nullable Object actual) {
    run(Check.invalid(grammar), actual);
  }

  private static void run(Check check, @Nullable Object actual) {
    if (actual == null) {
      throw new AssertionFailedError("Expected XML, but was null");
    }
    Failure failure = check.failureOn(new Side(actual)).orElse(null);
    if (failure != null) {
      throw failure.expected() == null
          ? new AssertionFailedError(failure.standingAlone())
          : new AssertionFailedError(failure.standingAlone(), failure.expected(), failure.actual());
    }
  }
}
