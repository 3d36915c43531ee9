package org.xmlgraft.assertions;

import org.jspecify.annotations.Nullable;
import org.opentest4j.AssertionFailedError;
import org.xmlgraft.Xml;
import org.xmlgraft.compare.CompareOptions;

/**
 * Assertions for JUnit Jupiter. Each side may be whatever {@link Xml#compare} takes. A side that is
 * not XML is an {@code XmlException}, and a null actual side is a failure.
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
    Verdict verdict = Verdict.of(expected, present(actual), options);
    if (!verdict.comparison().isSame()) {
      Verdict.Texts texts = verdict.texts();
      throw new AssertionFailedError(verdict.whyNotEqual(), texts.expected(), texts.actual());
    }
  }

  /** Asserts that the content differs. */
  public static void assertXmlNotEquals(Object unexpected, @Nullable Object actual) {
    assertXmlNotEquals(unexpected, actual, CompareOptions.defaults());
  }

  /** Asserts that there is a difference which counts by these options. */
  public static void assertXmlNotEquals(
      Object unexpected, @Nullable Object actual, CompareOptions options) {
    if (Xml.compare(unexpected, present(actual), options.withMaxDifferences(1)).isSame()) {
      throw new AssertionFailedError(Verdict.WHY_NOT_DIFFERENT);
    }
  }

  private static Object present(@Nullable Object actual) {
    if (actual == null) {
      throw new AssertionFailedError("Expected XML, but was null");
    }
    return actual;
  }
}
