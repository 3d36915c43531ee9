package org.xmlgraft.compare;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.xmlgraft.Xml;
import org.xmlgraft.event.XmlException;

/** What a comparison says as a whole. */
class ComparisonTest {
  @Test
  void anIllFormedSideIsNamed() {
    XmlException first = assertThrows(XmlException.class, () -> Xml.compare("<a>\n<", "<a/>"));
    XmlException second = assertThrows(XmlException.class, () -> Xml.compare("<a/>", "<a>\n<"));
    XmlException plain = assertThrows(XmlException.class, () -> Xml.parse("<a>\n<").asString());
    assertEquals("The expected side cannot be read. " + plain.problem(), first.problem());
    assertEquals("The actual side cannot be read. " + plain.problem(), second.problem());
    assertEquals(plain.kind(), second.kind());
    assertEquals(plain.location(), second.location());
  }

  @Test
  void suggestsIgnoringIndentationOnlyIfThatIsAll() {
    Comparison indented = Xml.compare("<r><a>1</a></r>", "<r>\n  <a>1</a>\n</r>");
    assertTrue(indented.toString().endsWith("ignoringIndentation()."), indented::toString);
    assertEquals(Optional.empty(), Xml.compare("<r><a>1</a></r>", "<r>\n<a>2</a></r>").hint());
    assertEquals(Optional.empty(), Xml.compare("<r/>", "<r> </r>").hint());
    assertEquals(Optional.empty(), Xml.compare("<r/>", "<r/>").hint());
  }

  @Test
  void oneWrongNamespaceIsOneDifference() {
    String xml = "<s:env xmlns:s='s' %s><a><b>1</b><c>1</c></a><a><b>%s</b></a></s:env>";
    String expected = xml.formatted("xmlns='u'", "2");
    assertEquals(
        List.of(
            "/s:env/a[1]: expected element name \"{u}a\" but was \"a\", and likewise in 4 more names"),
        descriptions(Xml.compare(expected, xml.formatted("", "2"))));
    assertEquals(2, descriptions(Xml.compare(expected, xml.formatted("xmlns='v'", "3"))).size());
  }

  @Test
  void aJudgeThatForgivesOneWrongNameStillSeesTheOthers() {
    CompareOptions options =
        CompareOptions.defaults().withJudge(each -> !each.expected().path().equals("/r"));
    Comparison comparison = Xml.compare("<r xmlns='u'><a/><b/></r>", "<r><a/><b/></r>", options);
    assertEquals(
        List.of("/r/a"),
        comparison.differences().stream().map(each -> each.expected().path()).toList());
  }

  @Test
  void unreadEntitiesDifferByTheirSystemIds() {
    String xml = "<!DOCTYPE r [<!ENTITY e SYSTEM '%s'>]><r>&e;</r>";
    String expected = xml.formatted("a.xml");
    assertEquals(
        List.of("/r/.: expected entity reference \"SYSTEM a.xml\" but was \"SYSTEM b.xml\""),
        descriptions(Xml.compare(expected, xml.formatted("b.xml"))));
    assertTrue(Xml.compare(expected, xml.formatted("file:/books/a.xml")).isSame());
    assertTrue(Xml.compare(expected, "<!DOCTYPE r SYSTEM 'r.dtd'><r>&e;</r>").isSame());
  }

  @Test
  void siblingsWhoseNamesHaveOneHashCodeAreToldApart() {
    List<String> names = List.of("");
    for (int i = 0; i < 12; i++) {
      names = names.stream().flatMap(name -> Stream.of(name + "Aa", name + "BB")).toList();
    }
    String children = names.stream().map("<%s/>"::formatted).collect(Collectors.joining());
    String xml = "<r>" + children + "<" + names.get(0) + ">%s</" + names.get(0) + "></r>";
    Difference only = Xml.compare(xml.formatted(1), xml.formatted(2)).differences().get(0);
    assertEquals("/r/" + names.get(0) + "[2]/text()", only.actual().path());
  }

  private static List<String> descriptions(Comparison comparison) {
    return comparison.differences().stream().map(Difference::description).toList();
  }
}
