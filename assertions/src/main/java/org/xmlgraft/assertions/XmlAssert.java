package org.xmlgraft.assertions;

import org.assertj.core.api.AbstractAssert;
import org.assertj.core.api.Assertions;
import org.assertj.core.api.ListAssert;
import org.jspecify.annotations.Nullable;
import org.xmlgraft.Xml;
import org.xmlgraft.compare.CompareOptions;
import org.xmlgraft.compare.Difference;

/**
 * Assertions for AssertJ, which only this class needs. Each side may be whatever {@link
 * Xml#compare} takes.
 */
@SuppressWarnings("exports")
public class XmlAssert extends AbstractAssert<XmlAssert, Object> {
  private CompareOptions options = CompareOptions.defaults();

  /** Creates an assertion. This is for AssertJ's soft assertions; use {@link #assertThatXml}. */
  public XmlAssert(@Nullable Object actual) {
    super(actual, XmlAssert.class);
  }

  /** Begins assertions about a document or element. */
  public static XmlAssert assertThatXml(@Nullable Object actual) {
    return new XmlAssert(actual);
  }

  /** Sets the options for the assertions that follow. */
  public XmlAssert usingOptions(CompareOptions options) {
    this.options = options;
    return myself;
  }

  /** Asserts that no difference counts. A failure lists them and gives an IDE both texts. */
  @Override
  public XmlAssert isEqualTo(Object expected) {
    super.isNotNull();
    Verdict verdict = Verdict.of(expected, actual, options);
    if (!verdict.comparison().isSame()) {
      Verdict.Texts texts = verdict.texts();
      throw failureWithActualExpected(
          texts.actual(), texts.expected(), "%s", verdict.whyNotEqual());
    }
    return myself;
  }

  /** Asserts that some difference counts. */
  @Override
  public XmlAssert isNotEqualTo(Object other) {
    super.isNotNull();
    if (Xml.compare(other, actual, options.withMaxDifferences(1)).isSame()) {
      throw failure(Verdict.WHY_NOT_DIFFERENT);
    }
    return myself;
  }

  /** Goes on with assertions about the differences from an expected side. */
  public ListAssert<Difference> differencesFrom(Object expected) {
    super.isNotNull();
    return Assertions.assertThat(Xml.compare(expected, actual, options).differences())
        .as(info.description());
  }
}
