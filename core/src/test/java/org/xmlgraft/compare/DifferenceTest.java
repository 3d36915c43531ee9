package org.xmlgraft.compare;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.xmlgraft.Xml;
import org.xmlgraft.event.XmlException;

/** What a comparison says, and how. */
class DifferenceTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          <r a='1'/> | <r a='2'/> | /r/@a: expected attribute "1" but was "2"
          <r a='1' b='2'/> | <r b='2'/> | /r/@a: missing attribute "1"
          <r/> | <r a=''/> | /r/@a: unexpected attribute ""
          <r>a</r> | <r>b</r> | /r/text(): expected text "a" but was "b"
          <r>a</r> | <r/> | /r/text(): missing text "a"
          <r><a/></r> | <r><a/> </r> | /r/text(): unexpected text " "
          <r><a>1</a></r> | <s><a>1</a></s> | /r: expected element name "r" but was "s"
          <r/> | <r xmlns='u:u'/> | /r: expected element name "r" but was "{u:u}r"
          <r><a/><b/></r> | <r><a/><c/></r> | /r/b: expected element name "b" but was "c"
          <r><a/><a i='2'>x</a></r> | <r><a/></r> | /r/a[2]: missing element <a i="2">x</a>
          <r><a/></r> | <r><b><c/></b><a/></r> | /r/b: unexpected element <b>...</b>
          <r><a/><b/><c/></r> | <r><b/><c/><a/></r> | /r/a: element <a/> moved
          <r><a><x/></a><b/></r> | <r><a/><b><x/></b></r> | /r/a/x: element <x/> moved to /r/b/x
          <p>a <b/> c</p> | <p>a  c</p> | /p/b: missing element <b/>
          <p>a<b/>c</p> | <p>ac<b/></p> | /p/b: element <b/> moved
          <r><!--a--></r> | <r><!--b--></r> | /r/comment(): expected comment "a" but was "b"
          <!--a--><r/> | <r/><!--a--> | /comment(): comment "a" moved
          <?p a?><r/> | <r/> | /processing-instruction('p'): missing instruction "a"
          <r>a b</r> | <r>a&#160;b</r> | /r/text(): expected text "a b" but was "a\\u00A0b"
          """)
  void describesOneEditInOneLine(String expected, String actual, String description) {
    assertEquals(List.of(description), descriptions(Xml.compare(expected, actual)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          PREFIX | <a:r xmlns:a='u:' xmlns:b='u:'/> | <b:r xmlns:a='u:' xmlns:b='u:'/>
          PREFIX | <r xmlns:a='u:' xmlns:b='u:' a:x=''/> | <r xmlns:a='u:' xmlns:b='u:' b:x=''/>
          NAMESPACE_DECLARATION | <r xmlns='u:'><e/></r> | <r xmlns='u:'><e xmlns='u:'/></r>
          CDATA | <r>a&lt;b</r> | <r>a<![CDATA[<]]>b</r>
          CDATA | <r/> | <r><![CDATA[]]></r>
          CDATA | <r><![CDATA[ab]]></r> | <r><![CDATA[a]]><![CDATA[b]]></r>
          ATTRIBUTE_ORDER | <r a='1' b='2'/> | <r b='2' a='1'/>
          DOCTYPE | <!DOCTYPE r><r/> | <r/>
          DOCTYPE | <!DOCTYPE r><r/> | <!DOCTYPE s><r/>
          PUBLIC_ID | <!DOCTYPE r PUBLIC 'p' 's'><r/> | <!DOCTYPE r SYSTEM 's'><r/>
          SYSTEM_ID | <!DOCTYPE r SYSTEM 's'><r/> | <!DOCTYPE r SYSTEM 't'><r/>
          INTERNAL_SUBSET | <!DOCTYPE r [<!ENTITY e 'a'>]><r/> | <!DOCTYPE r [<!ENTITY e 'b'>]><r/>
          DEFAULTED_ATTRIBUTE | <!DOCTYPE r [<!ATTLIST r a CDATA '1'>]><r/> | <!DOCTYPE r [<!ATTLIST r a CDATA '1'>]><r a='1'/>
          XML_VERSION | <?xml version='1.1'?><r/> | <r/>
          STANDALONE | <?xml version='1.0' standalone='yes'?><r/> | <r/>
          """)
  void formCountsOnlyOnRequest(Aspect form, String expected, String actual) {
    assertTrue(Xml.compare(expected, actual).isSame());
    assertEquals(List.of(form), aspects(expected, actual, CompareOptions.strict()));
    assertEquals(
        List.of(form), aspects(expected, actual, CompareOptions.defaults().counting(form)));
    assertEquals(List.of(), aspects(expected, actual, CompareOptions.strict().ignoring(form)));
    assertEquals(
        List.of(form), aspects(expected, actual, CompareOptions.strict().ignoringElementOrder()));
  }

  @Test
  void strictSeesEncodingsAndAttributeTypes() {
    Object latin = Xml.read("<?xml version='1.0' encoding='iso-8859-1'?><r/>".getBytes());
    assertEquals(
        List.of(Aspect.ENCODING),
        aspects(latin, Xml.read("<r/>".getBytes()), CompareOptions.strict()));
    assertEquals(
        List.of(Aspect.DOCTYPE, Aspect.ATTRIBUTE_TYPE),
        aspects(
            "<!DOCTYPE r [<!ATTLIST r a ID #IMPLIED>]><r a='x'/>",
            "<r a='x'/>",
            CompareOptions.strict()));
  }

  @Test
  void givesValuesPathsAndLinesOfBothSides() {
    Difference difference =
        Xml.compare("<r>\n<a/>\n<a n='1'/></r>", "<r>\n<a/>\n<a\n\nn='2'/></r>")
            .differences()
            .get(0);
    assertEquals(Difference.Kind.CHANGED, difference.kind());
    assertEquals("1", difference.expected().value());
    assertEquals("2", difference.actual().value());
    assertEquals("/r/a[2]/@n", difference.actual().path());
    assertEquals(
        "/r/a[2]/@n: expected attribute \"1\" but was \"2\" (expected 3:11, actual 5:8)",
        difference.toString());
  }

  @Test
  void theSideThatLacksANodeGivesItsParent() {
    Difference missing = Xml.compare("<r><a><b/></a></r>", "<r><a/></r>").differences().get(0);
    assertNull(missing.actual().value());
    assertEquals("/r/a", missing.actual().path());
  }

  @Test
  void listsDifferencesInDocumentOrder() {
    Comparison comparison =
        Xml.compare("<r z='1'><a><b>1</b></a><c/>t</r>", "<r><a><b>2</b><n/></a><m/><c/>u</r>");
    assertEquals(
        List.of("/r/@z", "/r/a/b/text()", "/r/a/n", "/r/m", "/r/text()"),
        descriptions(comparison).stream().map(line -> line.split(":")[0]).toList());
    assertTrue(comparison.toString().startsWith("5 differences:\n  /r/@z: missing"));
  }

  @Test
  void cutsLongValuesAroundTheFirstMismatch() {
    String text = "x".repeat(500) + "%s" + "y".repeat(500);
    Comparison comparison =
        Xml.compare("<r>" + text.formatted("A") + "</r>", "<r>" + text.formatted("B") + "</r>");
    String cut = "\"..." + "x".repeat(20) + "%s" + "y".repeat(39) + "...\"";
    assertEquals(
        List.of(
            "/r/text(): expected text " + cut.formatted("A") + " but was " + cut.formatted("B")),
        descriptions(comparison));
    assertEquals(text.formatted("B"), comparison.differences().get(0).actual().value());
  }

  @Test
  void entityReferencesAreContent() {
    String doc = "<!DOCTYPE r SYSTEM 'unread.dtd'><r>%s</r>";
    assertEquals(
        List.of("/r/.: missing entity reference &a;"),
        descriptions(Xml.compare(doc.formatted("x&a;y"), doc.formatted("xy"))));
    assertFalse(Xml.compare(doc.formatted("&a;"), doc.formatted("&b;")).isSame());
  }

  @Test
  void badInputIsAnErrorAndNotADifference() {
    assertThrows(XmlException.class, () -> Xml.compare("<r/>", "<r>"));
    assertThrows(XmlException.class, () -> Xml.compare("<r/>", 42));
    assertThrows(
        IllegalStateException.class,
        () -> Comparison.of(out -> {}, out -> {}, CompareOptions.defaults()));
  }

  static List<String> descriptions(Comparison comparison) {
    return comparison.differences().stream().map(Difference::description).toList();
  }

  private static List<Aspect> aspects(Object expected, Object actual, CompareOptions options) {
    return Xml.compare(expected, actual, options).differences().stream()
        .map(Difference::aspect)
        .toList();
  }
}
