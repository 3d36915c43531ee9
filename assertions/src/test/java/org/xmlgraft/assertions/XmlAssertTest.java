package org.xmlgraft.assertions;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.xmlgraft.assertions.XmlAssert.assertThatXml;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.assertj.core.api.SoftAssertions;
import org.jdom2.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.opentest4j.AssertionFailedError;
import org.xmlgraft.compare.CompareOptions;
import org.xmlgraft.compare.Difference;

class XmlAssertTest {
  @Test
  void comparesAsXmlWithTheOptions() {
    assertThatXml("<r><a/><b/></r>")
        .isNotEqualTo("<r><b/><a/></r>")
        .usingOptions(CompareOptions.defaults().ignoringElementOrder())
        .isEqualTo("<r><b/><a/></r>")
        .differencesFrom("<r><b/></r>")
        .extracting(Difference::kind)
        .containsExactly(Difference.Kind.UNEXPECTED);
    assertThrows(AssertionError.class, () -> assertThatXml("<r/>").isNotEqualTo("<r></r>"));
    assertThrows(AssertionError.class, () -> assertThatXml(null).isEqualTo("<r/>"));
  }

  @Test
  void aFailureKeepsTheDescriptionAndPercentSigns() {
    AssertionFailedError failure =
        assertThrows(
            AssertionFailedError.class,
            () -> assertThatXml("<r>5%s</r>").as("rate").isEqualTo("<r>7%d</r>"));
    assertTrue(failure.getMessage().startsWith("[rate] "), failure.getMessage());
    assertTrue(failure.getMessage().contains("\"7%d\" but was \"5%s\""), failure.getMessage());
    assertEquals("<r>7%d</r>", failure.getExpected().getValue());
    assertEquals("<r>5%s</r>", failure.getActual().getValue());
  }

  @Test
  void inheritedMethodsCompareAsXml(@TempDir Path folder) throws IOException {
    XmlAssert xml = assertThatXml("<a k='1'/>");
    Path file = Files.writeString(folder.resolve("a.xml"), "<a k=\"1\"></a>");
    xml.isIn("<b/>", "<a k=\"1\"/>").isIn(file).isNotIn(List.of("<a/>", "<b/>"));
    assertThrows(AssertionError.class, () -> xml.isNotIn("<a k=\"1\"/>"));
    assertThrows(AssertionError.class, () -> xml.isIn(List.of("<a/>")));
    xml.isIn(null, file).isNotIn(null, "<b/>").isNotIn(List.of());
    assertThrows(AssertionError.class, () -> xml.isIn(List.of()));
  }

  @Test
  void aComparatorDecidesUntilItIsTakenBack() {
    XmlAssert xml = assertThatXml("<a/>").usingComparator(Comparator.comparing(Object::toString));
    xml.isIn("<a/>", "no XML").isNotIn("<a></a>").isNotEqualTo("<a></a>");
    xml.usingEquals((a, b) -> true).isEqualTo("<b/>");
    xml.usingDefaultComparator().isEqualTo("<a></a>");
    assertThatXml("<a/>").usingEquals((a, b) -> true, "anything").isEqualTo("<b/>");
  }

  @Test
  @SuppressWarnings("deprecation")
  void hashCodesAreThoseOfTheObjects() {
    assertThatXml("<a/>").hasSameHashCodeAs("<a/>").doesNotHaveSameHashCodeAs("<b/>");
    assertThrows(AssertionError.class, () -> assertThatXml("<a/>").hasSameHashCodeAs("<b/>"));
  }

  @Test
  void aDifferenceGivesTheTreesOwnNode() {
    Element tree = new Element("a");
    assertThatXml(tree)
        .differencesFrom("<b/>")
        .extracting(difference -> difference.actual().node())
        .containsExactly(Optional.of(tree));
  }

  @Test
  void servesSoftAssertions() {
    SoftAssertions softly = new SoftAssertions();
    softly.proxy(XmlAssert.class, Object.class, "<r/>").isEqualTo("<a/>").isEqualTo("<b/>");
    assertEquals(2, softly.errorsCollected().size());
  }
}
