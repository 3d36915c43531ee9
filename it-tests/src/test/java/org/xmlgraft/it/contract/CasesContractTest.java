package org.xmlgraft.it.contract;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.xmlgraft.it.support.Refusals.assertRefused;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.xmlgraft.Xml;
import org.xmlgraft.XmlSource;
import org.xmlgraft.event.Loss;
import org.xmlgraft.event.XmlVersion;
import org.xmlgraft.filter.Filters;
import org.xmlgraft.it.support.Item;
import org.xmlgraft.it.support.TestFiles;
import org.xmlgraft.it.support.TestModel;
import org.xmlgraft.read.ExternalAccess;
import org.xmlgraft.read.ReadOptions;
import org.xmlgraft.write.WriteOptions;

/** Small inputs of kinds that other libraries get wrong. A round trip is read, write, read. */
@ParameterizedClass
@MethodSource(TestModel.ALL)
class CasesContractTest {
  /** For the cases that the JDK's parser gets wrong. */
  private static final ReadOptions BUILT_IN = ReadOptions.defaults().withParser("xmlgraft");

  @Parameter TestModel model;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "plain-attr-default-ns.xml | <garden><bed{urn:example:bed} xmlns=urn:example:bed><row{urn:example:bed} @crop=leek>\"north\"</></></>",
        "lookalike-attribute.xml | <shelf{urn:example:shelf} xmlns=urn:example:shelf @xmlnsfoo=plain><jar{urn:example:shelf}>\"a\"[\"\"]\"b\"</><!----></>",
        "split-text.xml | <rule>\"two < x & x < nine\"</>",
        "cdata-adjacent.xml | <code><split>[\"grid[col[2]]\"][\">0\"]</><empty>[\"\"]</><mix>\"a\"[\"<b\"]\"c\"</></>",
        "unencodable-name.xml | <łąka><!-- żyto --></>",
        "bom-utf8.xml | <dish>\"crème\"</>",
        "latin1-declared.xml | <dish>\"crème\"</>",
        "stax-dtd-text.xml | <memo>\"[a]>b\"</>"
      })
  void survivesARoundTrip(String name, String outline) {
    beforeAndAfterRoundTrip(name)
        .forEach(document -> assertEquals(outline, model.outline(document)));
  }

  @Test
  void attributeWhitespace() {
    for (Object document : beforeAndAfterRoundTrip("attr-whitespace.xml")) {
      assertEquals("<cell @folded=a b c @kept=a\tb\nc\rd></>", model.outline(document));
    }
  }

  @Test
  void relativeNamespace() {
    if (!model.holds(TestModel.Content.RELATIVE_NAMESPACES)) {
      assertRefused(
          () -> read("relative-namespace.xml"), "drafts/list", "relative-namespace.xml:1:");
      return;
    }
    for (Object document : beforeAndAfterRoundTrip("relative-namespace.xml")) {
      assertEquals("drafts/list", model.element(document, "list").uri());
      assertEquals("urn:example:größe", model.element(document, "i:item").uri());
    }
  }

  @Test
  void unboundPrefix() {
    assertRefused(() -> read("unbound-prefix.bad.xml"), "prefix \"ui\"");
  }

  @Test
  void internalSubset() {
    for (Object document : beforeAndAfterRoundTrip("internal-subset.xml")) {
      String written = Xml.from(document).asString();
      assertEquals(
          """
          <!DOCTYPE album [
          <!ELEMENT album (photo*)>
          <!ELEMENT photo (#PCDATA)>
          <!NOTATION png SYSTEM "absent-viewer">
          <!NOTATION raw PUBLIC "-//Example//NOTATION Raw//EN">
          <!ENTITY cover SYSTEM "absent-cover.png" NDATA png>
          <!ATTLIST photo tone (mono|colour) #IMPLIED>
          <!ATTLIST photo kind NOTATION (png|raw) #IMPLIED>
          <!ATTLIST photo src ENTITY #IMPLIED>
          <!ENTITY place "harbour">
          ]>
          """,
          written.substring(written.indexOf("<!DOCTYPE"), written.indexOf("<album")));
      String held = model.children(document).get(0).value();
      assertTrue(held.contains("(mono|colour)") && held.contains("NDATA png"), held);
    }
  }

  @Test
  void defaultedAttributes() {
    for (Object document : beforeAndAfterRoundTrip("defaulted-attributes.xml")) {
      List<Item> lamps = model.elements(document, "lamp");
      assertEquals(
          List.of("off", "off", "on"),
          lamps.stream().map(lamp -> lamp.attribute("state").value()).toList());
      assertEquals("a < b & \"c\"", lamps.get(0).attribute("note").value());
      assertEquals(
          model.keeps(Loss.Kind.DEFAULTED_ATTRIBUTE), !lamps.get(0).attribute("state").specified());
      assertTrue(lamps.get(1).attribute("state").specified());
    }
  }

  @Test
  void defaultedAttributesCanBeLeftOut() {
    Object document =
        model.document(
            source("defaulted-attributes.xml").filter(Filters.withoutDefaultedAttributes()));
    assertEquals(
        "<lamps><lamp></><lamp @state=off></><lamp @state=on></></>", model.outline(document));
  }

  @Test
  void unreadEntity() {
    if (!model.holds(TestModel.Content.ENTITY_REFERENCES)) {
      assertRefused(() -> read("unread-entity.xml"), "&press;", "unread-entity.xml:2:");
      return;
    }
    for (Object document : beforeAndAfterRoundTrip("unread-entity.xml")) {
      assertEquals("<page>\"Printed by \"&press;\" in spring.\"</>", model.outline(document));
    }
  }

  @Test
  void unreadParameterEntity() {
    Path file = TestFiles.caseFile("unread-parameter-entity.xml");
    ReadOptions allowed = BUILT_IN.withExternalAccess(ExternalAccess.INPUT_FOLDER);
    assertEquals(
        "<book><title>\"Kiln\"</></>", model.outline(model.document(Xml.read(file, allowed))));
    XmlSource unread = Xml.read(file, BUILT_IN);
    if (!model.holds(TestModel.Content.ENTITY_REFERENCES)) {
      assertRefused(() -> model.document(unread), "&product;");
      return;
    }
    Object document = model.document(unread);
    assertEquals("<book><title>&product;</></>", model.outline(document));
    assertFalse(model.text(model.element(document, "title").node()).contains("Unnamed"));
    String written = Xml.from(document).asString();
    assertTrue(written.contains("%shared;\n<!ENTITY product \"Unnamed\">"), written);
    assertTrue(written.contains("<title>&product;</title>"), written);
  }

  @Test
  void carriageReturnInEntity() {
    Object read =
        model.document(Xml.read(TestFiles.caseFile("carriage-return-in-entity.xml"), BUILT_IN));
    for (Object document : List.of(read, model.document(Xml.parse(Xml.from(read).asString())))) {
      assertEquals("<r @v=a b><t>\"a\rb\"</><u>\"\r\"</></>", model.outline(document));
    }
  }

  @Test
  void xhtmlNamedCharacters() {
    for (Object document : beforeAndAfterRoundTrip("xhtml-named-characters.xml")) {
      Item paragraph = model.element(document, "p");
      assertEquals("café", paragraph.attribute("title").value());
      assertEquals("5\u00A0€", model.text(paragraph.node()));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"US-ASCII", "ISO-8859-1"})
  void unencodableName(String encoding) {
    WriteOptions options = WriteOptions.defaults().withEncoding(Charset.forName(encoding));
    XmlSource tree = Xml.from(read("unencodable-name.xml"));
    assertRefused(() -> tree.write(new ByteArrayOutputStream(), options), "U+0142", encoding);
  }

  @Test
  void markAtTheStartOfCharacters() throws IOException {
    String text = Files.readString(TestFiles.caseFile("bom-utf8.xml"));
    assertEquals('\uFEFF', text.charAt(0));
    assertEquals("crème", model.text(model.parse(text)));
    assertEquals("crème", model.text(model.document(Xml.read(new StringReader(text)))));
  }

  @Test
  void mislabelledEncoding() {
    assertEquals(
        2, assertRefused(() -> read("latin1-mislabelled.bad.xml"), "UTF-8").location().line());
  }

  @Test
  void xml11ControlCharacters() {
    if (!model.holds(TestModel.Content.CONTROL_CHARACTERS)) {
      assertRefused(() -> read("xml11-control.xml"), "cannot hold the text");
      return;
    }
    Object document = read("xml11-control.xml");
    assertEquals("a\u001Fb\u0085c", model.text(document));
    WriteOptions options = WriteOptions.defaults();
    if (!model.keeps(Loss.Kind.XML_VERSION)) {
      assertRefused(
          () -> Xml.from(document).asString(), "U+001F", "withVersion(XmlVersion.XML_1_1)");
      options = options.withVersion(XmlVersion.XML_1_1);
    }
    assertEquals(
        "<?xml version=\"1.1\" encoding=\"UTF-8\"?>\n<feed>a&#x1F;b&#x85;c</feed>\n",
        Xml.from(document).asString(options));
  }

  @Test
  void idsAreFoundInAConvertedDom() {
    org.w3c.dom.Document dom = Xml.from(read("id-attributes.xml")).to(org.w3c.dom.Document.class);
    assertEquals("entry", dom.getElementById("e1").getTagName());
    assertEquals("entry", dom.getElementById("e2").getTagName());
    assertNull(dom.getElementById("e3"));
  }

  private List<Object> beforeAndAfterRoundTrip(String name) {
    Object document = read(name);
    ByteArrayOutputStream written = new ByteArrayOutputStream();
    Xml.from(document).write(written);
    return List.of(document, model.document(Xml.read(written.toByteArray())));
  }

  private Object read(String name) {
    return model.document(source(name));
  }

  private static XmlSource source(String name) {
    return Xml.read(TestFiles.caseFile(name));
  }
}
