package org.xmlgraft.assertions;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.everyItem;
import static org.hamcrest.Matchers.not;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.xmlgraft.assertions.XmlMatchers.equalToXml;

import java.io.StringReader;
import java.util.List;
import org.jdom2.Element;
import org.junit.jupiter.api.Test;
import org.xmlgraft.Xml;
import org.xmlgraft.compare.CompareOptions;
import org.xmlgraft.event.XmlException;

class XmlMatchersTest {
  @Test
  void matchesAnyKindOfSideAndMoreThanOnce() {
    List<Object> sides = List.of("<a n='1'></a>", new Element("a").setAttribute("n", "1"));
    assertThat(sides, everyItem(equalToXml(Xml.read(new StringReader("<a n='1'/>")))));
  }

  @Test
  void readsAStringAsAFragmentIfTheOtherSideIsOne() {
    assertThat(Xml.parse("<p>Hi <b/></p>").children(), equalToXml("Hi <b></b>"));
    assertThat("Hi <i/>", not(equalToXml(Xml.parseFragment("Hi <b/>"))));
    assertThat(new org.jdom2.Text("a<b"), equalToXml("a&lt;b"));
  }

  @Test
  void namesTheSideThatIsIllFormed() {
    XmlException e = assertThrows(XmlException.class, () -> assertThat("<a/>", equalToXml("<a>")));
    assertTrue(e.reason().startsWith("The expected side"), e.reason());
    Object stream = new StringReader("<a></b>");
    e = assertThrows(XmlException.class, () -> assertThat(stream, equalToXml("<a/>")));
    assertTrue(e.reason().startsWith("The actual side") && e.reason().contains("</b>"), e.reason());
  }

  @Test
  void obeysOptionsAndMatchesNoNull() {
    assertThat("<a>1.0</a>", not(equalToXml("<a>1</a>")));
    assertThat("<a>1.0</a>", equalToXml("<a>1</a>", CompareOptions.defaults().withTolerance(0)));
    assertThat(null, not(equalToXml("<a/>")));
  }

  @Test
  void explainsAMismatchWithAStreamThatItHasRead() {
    Object actual = Xml.read(new StringReader("<a n='2'/>"));
    AssertionError failure =
        assertThrows(AssertionError.class, () -> assertThat(actual, equalToXml("<a n='1'/>")));
    assertEquals(
        List.of(
            "Expected: XML equal to <a n=\"1\"/>",
            "but: 1 difference:",
            "/a/@n: expected attribute \"1\" but was \"2\" (expected 1:11, actual 1:11)"),
        failure.getMessage().strip().lines().map(String::strip).toList());
  }
}
