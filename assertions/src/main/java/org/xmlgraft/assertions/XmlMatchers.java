package org.xmlgraft.assertions;

import org.hamcrest.Matcher;
import org.xmlgraft.Xml;
import org.xmlgraft.compare.CompareOptions;

/**
 * Matchers for Hamcrest, which only this class needs. Each side may be whatever {@link Xml#compare}
 * takes. A side that is not XML is an {@code XmlException}, and null matches nothing.
 */
@SuppressWarnings("exports")
public final class XmlMatchers {
  private XmlMatchers() {}

  /** Matches the same content. A mismatch lists the differences. */
  public static Matcher<Object> equalToXml(Object expected) {
    return equalToXml(expected, CompareOptions.defaults());
  }

  /** Matches if there is no difference which counts by these options. */
  public static Matcher<Object> equalToXml(Object expected, CompareOptions options) {
    return new EqualXml(Verdict.transcriptOf(expected), options);
  }
}
