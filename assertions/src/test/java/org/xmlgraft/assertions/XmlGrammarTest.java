package org.xmlgraft.assertions;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.xmlgraft.assertions.XmlAssert.assertThatXml;
import static org.xmlgraft.assertions.XmlAssertions.assertXmlNotValid;
import static org.xmlgraft.assertions.XmlAssertions.assertXmlValid;
import static org.xmlgraft.assertions.XmlMatchers.validAgainst;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.xmlgraft.Xml;
import org.xmlgraft.event.XmlException;
import org.xmlgraft.model.ObjectModel;

class XmlGrammarTest {
  private static final String DTD =
      "<!ELEMENT r (a*)><!ELEMENT a EMPTY><!ATTLIST a k CDATA #REQUIRED>";
  private static final String SCHEMA =
      schemaOf(
          """
          <element name='r'><complexType><sequence>
            <element name='a' maxOccurs='9'><complexType><attribute name='k' use='required'/></complexType></element>
          </sequence></complexType></element>""");
  private static final String GOOD = "<r><a k='1'/></r>";
  private static final String BAD = "<r>\n<a\nk='1'/>\n<a/>\n<a k='1'>x</a></r>";

  @TempDir Path folder;

  @EachModel
  void listsEveryErrorAtItsElement(ObjectModel model) {
    for (XmlGrammar grammar : List.of(XmlGrammar.schema(SCHEMA), XmlGrammar.dtd(DTD))) {
      assertEquals(List.of("4 /r/a[2]", "5 /r/a[3]"), placesOf(grammar.errorsIn(BAD)));
      for (Class<?> type : List.of(model.documentType(), model.elementType())) {
        assertEquals(List.of(), grammar.errorsIn(Xml.parse(GOOD).to(type)));
        assertEquals(
            List.of("-1 /r/a[2]", "-1 /r/a[3]"),
            placesOf(grammar.errorsIn(Xml.parse(BAD).to(type))));
      }
    }
  }

  @Test
  void servesEachTestLibrary() {
    XmlGrammar grammar = XmlGrammar.schema(SCHEMA);
    assertXmlValid(grammar, GOOD);
    assertXmlNotValid(grammar, BAD);
    assertThatXml(GOOD).isValidAgainst(grammar);
    assertThatXml(BAD).isNotValidAgainst(grammar);
    assertThat(GOOD, validAgainst(grammar));
    for (Executable way :
        List.<Executable>of(
            () -> assertXmlValid(grammar, BAD),
            () -> assertThatXml(BAD).isValidAgainst(grammar),
            () -> assertThat(BAD, validAgainst(grammar)))) {
      String message = assertThrows(AssertionError.class, way).getMessage();
      assertTrue(message.matches("(?s).*2 errors:\n.*line 4.*/r/a\\[2].*\n.*line 5.*"), message);
    }
    assertThrows(AssertionError.class, () -> assertXmlNotValid(grammar, GOOD));
    assertThrows(XmlException.class, () -> assertXmlNotValid(grammar, "<r>"));
  }

  @Test
  void aGivenDtdReplacesTheDocumentsOwn() throws IOException {
    Files.writeString(folder.resolve("part.ent"), DTD + "<!ENTITY none ''>");
    Path dtd = Files.writeString(folder.resolve("r.dtd"), "<!ENTITY % p SYSTEM 'part.ent'>%p;");
    String lenient =
        "<!DOCTYPE r SYSTEM 'other.dtd' [<!ATTLIST a k CDATA #IMPLIED>]><r><a/>&none;</r>";
    for (Object given : List.of(dtd, dtd.toFile(), dtd.toUri().toURL())) {
      assertEquals(List.of("1 /r/a"), placesOf(XmlGrammar.dtd(given).errorsIn(lenient)));
    }
    assertThrows(XmlException.class, () -> XmlGrammar.dtd(folder.resolve("no.dtd")).errorsIn(GOOD));
  }

  @Test
  void standaloneSaysNothingAboutAGivenDtd() {
    XmlGrammar dtd = XmlGrammar.dtd("<!ELEMENT r (a)> <!ELEMENT a EMPTY>");
    assertXmlValid(dtd, "<?xml version='1.0' standalone='yes'?><r>\n  <a/>\n</r>");
  }

  @Test
  void findsADocumentsOwnDtd() throws IOException {
    Files.writeString(folder.resolve("r.dtd"), DTD);
    Path file = Files.writeString(folder.resolve("r.xml"), "<!DOCTYPE r SYSTEM 'r.dtd'>" + BAD);
    assertEquals(2, XmlGrammar.ownDtd().errorsIn(file).size());
    assertXmlValid(XmlGrammar.ownDtd(), "<!DOCTYPE r [" + DTD + "]>" + GOOD);
    assertXmlNotValid(XmlGrammar.ownDtd(), GOOD);
    String dangling = "<!DOCTYPE r [<!ELEMENT r EMPTY><!ATTLIST r to IDREF #IMPLIED>]><r to='x'/>";
    assertEquals(List.of("1 /r"), placesOf(XmlGrammar.ownDtd().errorsIn(dangling)));
  }

  @Test
  void aSchemaMayIncludeFilesButMustBeWhole() throws IOException {
    Path top =
        Files.writeString(folder.resolve("a.xsd"), schemaOf("<include schemaLocation='b.xsd'/>"));
    assertThrows(XmlException.class, () -> XmlGrammar.schema(top));
    Files.writeString(folder.resolve("b.xsd"), SCHEMA);
    assertXmlValid(XmlGrammar.schema(top), GOOD);
    assertThrows(XmlException.class, () -> XmlGrammar.schema(schemaOf("<element/>")));
  }

  private static String schemaOf(String content) {
    return "<schema xmlns='http://www.w3.org/2001/XMLSchema'>" + content + "</schema>";
  }

  private static List<String> placesOf(List<XmlException> errors) {
    return errors.stream().map(e -> e.location().line() + " " + e.location().path()).toList();
  }
}
