package org.xmlgraft.it.models;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.xmlgraft.it.support.Refusals.assertRefused;

import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.xmlgraft.Xml;
import org.xmlgraft.XmlSource;
import org.xmlgraft.dom.DomBuilders;
import org.xmlgraft.dom4j.Dom4jBuilders;
import org.xmlgraft.event.Builder;
import org.xmlgraft.event.ObjectBuilder;
import org.xmlgraft.event.OpenElement;
import org.xmlgraft.event.ProxyReceiver;
import org.xmlgraft.event.XmlException.Kind;
import org.xmlgraft.jdom2.Jdom2Builders;
import org.xmlgraft.jdom2.Jdom2Handler;
import org.xmlgraft.read.ReadOptions;

/** Fragments in the shapes that single libraries have for them. */
class FragmentTest {
  @Test
  void readsAFragmentFromAFile(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("part.ent");
    Files.writeString(
        file, "<?xml version='1.0' encoding='ISO-8859-1'?>é<p:a/>", StandardCharsets.ISO_8859_1);
    ReadOptions options = ReadOptions.defaults().asFragment(Map.of("p", "urn:p"));
    assertEquals("é<p:a xmlns:p=\"urn:p\"/>", Xml.read(file, options).asString());
    Object element = Xml.read(file, options).toNodes(org.jdom2.Content.class).get(1);
    assertEquals(Optional.of(file.toUri().toString()), Xml.baseUriOf(element));
    assertRefused(
        () -> Xml.read(file, ReadOptions.defaults().asFragment()).asString(),
        "part.ent:1",
        "\"p\"");
    assertThrows(
        IllegalArgumentException.class, () -> Xml.parseFragment("", Map.of("xmlns", "urn:x")));
  }

  @Test
  void anotherParserCannotBeAskedForAFragment() {
    ReadOptions options = ReadOptions.defaults().asFragment().withParser("jdk");
    assertEquals(
        Kind.USAGE, assertRefused(() -> Xml.parse("<a/>", options).asString(), "fragment").kind());
  }

  @Test
  void appendingDoesNotSearchTheChildrenOfADom4jParent() {
    int[] searches = {0};
    org.dom4j.Element parent =
        new org.dom4j.tree.DefaultElement(org.dom4j.QName.get("r", "urn:r")) {
          private static final long serialVersionUID = 1L;

          @Override
          public int nodeCount() {
            searches[0]++;
            return super.nodeCount();
          }
        };
    for (String child : List.of("<a xmlns='urn:a'/>", "<b xmlns='urn:r'/>", "<c/>")) {
      Xml.parse(child).build(Dom4jBuilders.under(parent));
    }
    assertEquals(0, searches[0]);
    assertEquals(
        List.of("urn:a", "urn:r", ""),
        parent.elements().stream().map(org.dom4j.Element::getNamespaceURI).toList());
    assertFalse(parent.element("b").hasContent());
  }

  @Test
  void findsADeclarationAfterManyDom4jChildren() {
    org.dom4j.Element parent =
        Xml.parse("<r>" + "<a/>".repeat(100) + "</r>").to(org.dom4j.Element.class);
    parent.addNamespace("p", "urn:p");
    assertEquals("<a xmlns:p=\"urn:p\"/>", Xml.from(parent.element("a")).asString());
    assertEquals(
        "urn:p", Xml.parseFragment("<p:b/>").build(Dom4jBuilders.under(parent)).getNamespaceURI());
  }

  @Test
  void aFragmentThatReplacesATopLevelRecordIsReadInTheParentsNamespaces() {
    org.jdom2.Element parent = new org.jdom2.Element("r", "urn:r");
    Xml.parseFragment("<a/><b/>")
        .preview("a", nu.xom.Element.class, a -> Optional.of(Xml.parseFragment("<c/>")))
        .build(Jdom2Builders.under(parent));
    assertEquals(
        List.of("urn:r", "urn:r"),
        parent.getChildren().stream().map(org.jdom2.Element::getNamespaceURI).toList());
  }

  @Test
  void takesDomFragmentsAndNodeLists() {
    org.w3c.dom.Document document =
        Xml.parse("<r>a<b/><b>c</b></r>").to(org.w3c.dom.Document.class);
    // The JDK's DOM returns the element itself as the list of its children.
    assertEquals(
        "a<b/><b>c</b>", Xml.from(document.getDocumentElement().getChildNodes()).asString());
    assertEquals("<r>a<b/><b>c</b></r>", Xml.from(document.getDocumentElement()).asString());
    assertEquals("<b/><b>c</b>", Xml.from((Object) document.getElementsByTagName("b")).asString());
    org.w3c.dom.DocumentFragment fragment = document.createDocumentFragment();
    Xml.parseFragment("x<y/>").sendTo(DomBuilders.under(fragment));
    assertEquals("y", fragment.getLastChild().getLocalName());
    assertEquals("x<y/>", Xml.from(fragment).asString());
    assertEquals("x<y/>", Xml.from(new DOMSource(fragment)).asString());
  }

  @Test
  void takesXomNodesAndNodesOfSeveralModels() {
    nu.xom.Document document = Xml.parse("<r><b>1</b><b>2</b></r>").to(nu.xom.Document.class);
    assertEquals("<b>1</b><b>2</b>", Xml.from(document.query("//b")).asString());
    List<Object> mixed =
        List.of(new org.jdom2.Comment("c"), document, org.dom4j.DocumentHelper.createText("t"));
    assertEquals("<!--c--><r><b>1</b><b>2</b></r>t", Xml.from(mixed).asString());
    assertRefused(() -> Xml.from(new org.jdom2.DocType("r")), "by itself");
    assertRefused(() -> Xml.from(org.dom4j.Namespace.get("p", "urn:p")), "by itself");
    assertRefused(() -> Xml.from(List.of("<a/>")), "Xml.parse");
    assertRefused(() -> Xml.from(Path.of("a.xml")), "Xml.read");
  }

  @Test
  void comparesTextWithAFragment() {
    XmlSource inner = Xml.parse("<p>Hi <b>x</b></p>").children();
    assertTrue(Xml.compare("Hi <b>x</b>", inner).isSame());
    assertFalse(Xml.compare(inner, "Hi <b>y</b>").isSame());
  }

  @Test
  void aHandlerTakesXsltOutputWithSeveralTopLevelNodes() throws TransformerException {
    org.jdom2.Element parent = new org.jdom2.Element("r");
    transform("<xsl:comment>c</xsl:comment><a/>t<b/><xsl:text> </xsl:text><c/>", parent);
    transform("<xsl:comment>prolog</xsl:comment><root/>", parent);
    assertEquals(
        "<r><!--c--><a />t<b /> <c /><root /></r>",
        new org.jdom2.output.XMLOutputter().outputString(parent));
  }

  @Test
  void aDocumentTakesAllOfAFragmentOrNothing() {
    org.jdom2.Document document = Xml.parse("<r/>").to(org.jdom2.Document.class);
    assertRefused(
        () -> Xml.parseFragment("<!--c--><a/>").sendTo(Jdom2Builders.under(document)),
        "JDOM2 cannot hold");
    assertRefused(
        () -> Xml.parseFragment("<!--c-->t").sendTo(Jdom2Builders.under(document)),
        "cannot hold text");
    assertEquals(1, document.getContentSize());
    Xml.parseFragment("<!--c--> <?p?>").sendTo(Jdom2Builders.under(document));
    assertEquals(3, document.getContentSize());
  }

  @Test
  void anEmptyElementComesBackFromXomWithoutContent() {
    org.dom4j.Element root =
        Xml.parse("<r xmlns='urn:d' xmlns:p='urn:p'><e/></r>").to(org.dom4j.Element.class);
    nu.xom.Element copy = Xml.from(root.element("e")).to(nu.xom.Element.class);
    org.dom4j.Element back = Xml.from(copy).build(Dom4jBuilders.under(root));
    assertFalse(back.hasContent());
    assertEquals("<r xmlns=\"urn:d\" xmlns:p=\"urn:p\"><e/><e/></r>", root.asXML());
  }

  @Test
  void aBuilderOfYourOwnGetsOneElementOrARefusal() {
    Builder<String> names =
        new ObjectBuilder<>() {
          @Override
          protected void start(OpenElement element) {}

          @Override
          protected void end(OpenElement element) {
            setResult(element.name().localName());
          }
        };
    assertEquals("a", Xml.parseFragment(" <a/> ").build(names));
    assertRefused(() -> Xml.parseFragment("<a/><b/>").build(names), "a second element, b");
    assertRefused(
        () -> Xml.parseFragment("<a/><b/>").sendTo(new ProxyReceiver(names)), "is a fragment");
  }

  @Test
  void aDomKeepsItsEntityReferencesOnRequest() throws Exception {
    org.w3c.dom.Document document =
        DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().newDocument();
    document.setStrictErrorChecking(false);
    org.w3c.dom.Node reference = document.createEntityReference("e");
    reference.appendChild(document.createTextNode("value"));
    document.appendChild(document.createElement("r")).appendChild(reference);
    ReadOptions keeping = ReadOptions.defaults().withEntityReferences();
    assertEquals("value", Xml.from(document).to(org.jdom2.Element.class).getText());
    for (Object source : List.of(document, new DOMSource(document))) {
      List<org.jdom2.Content> content =
          Xml.from(source, keeping).to(org.jdom2.Element.class).getContent();
      assertEquals(1, content.size());
      assertEquals("e", ((org.jdom2.EntityRef) content.get(0)).getName());
    }
  }

  private static void transform(String template, org.jdom2.Element parent)
      throws TransformerException {
    String stylesheet =
        "<xsl:stylesheet version='1.0' xmlns:xsl='http://www.w3.org/1999/XSL/Transform'>"
            + "<xsl:template match='/'>"
            + template
            + "</xsl:template></xsl:stylesheet>";
    TransformerFactory.newDefaultInstance()
        .newTransformer(new StreamSource(new StringReader(stylesheet)))
        .transform(
            new StreamSource(new StringReader("<in/>")), Jdom2Handler.under(parent).asResult());
  }
}
