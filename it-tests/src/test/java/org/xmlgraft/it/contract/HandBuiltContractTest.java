package org.xmlgraft.it.contract;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.xmlgraft.it.support.Refusals.assertRefused;

import java.io.StringReader;
import java.nio.file.Path;
import java.util.List;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.dom4j.DocumentHelper;
import org.dom4j.Namespace;
import org.dom4j.QName;
import org.jdom2.UncheckedJDOMFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.xml.sax.InputSource;
import org.xmlgraft.Xml;
import org.xmlgraft.filter.RepairOptions;
import org.xmlgraft.it.support.TestFiles;
import org.xmlgraft.it.support.TestModel;
import org.xmlgraft.read.ReadOptions;

/** What every model gets from the trees that DOM, dom4j and JDOM2 let a program build. */
@ParameterizedClass
@MethodSource(TestModel.ALL)
class HandBuiltContractTest {
  @Parameter TestModel model;

  private final Document dom = parser().newDocument();

  @Test
  void domParsedWithoutNamespaces() throws Exception {
    Path file = TestFiles.caseFile("dom-not-ns-aware.xml");
    String outline = outline(parser().parse(file.toFile()));
    assertEquals(model.outline(model.document(Xml.read(file))), outline);
    assertTrue(
        outline.startsWith("<crate{urn:example:stock}")
            && outline.contains("@unit=box @w:unit{urn:example:weight}=kg"),
        outline);
  }

  @Test
  void domParsedWithoutNamespacesWithAnUnboundPrefix() throws Exception {
    Document page = parser().parse(TestFiles.caseFile("unbound-prefix.bad.xml").toFile());
    assertRefused(() -> outline(page), "prefix \"ui\"", "/page/ui:button");
  }

  @Test
  void domMadeWithCreateElement() {
    Element bin = dom.createElement("bin");
    bin.setAttribute("xmlns", "urn:example:a");
    bin.setAttribute("xmlns:t", "urn:example:t");
    bin.setAttribute("t:size", "3");
    Element lid = (Element) bin.appendChild(dom.createElement("lid"));
    assertEquals(
        "<bin{urn:example:a} xmlns=urn:example:a xmlns:t=urn:example:t @t:size{urn:example:t}=3><lid{urn:example:a}></></>",
        outline(bin));
    assertEquals("<lid{urn:example:a} xmlns=urn:example:a xmlns:t=urn:example:t></>", outline(lid));
  }

  @Test
  void namespacedAttributeGetsAFreePrefix() {
    Element link = dom.createElementNS("urn:taken", "ns1:link");
    link.setAttribute("kind", "own");
    link.setAttributeNS("urn:example:link", "kind", "auto");
    assertEquals(
        "<ns1:link{urn:taken} xmlns:ns1=urn:taken xmlns:ns2=urn:example:link @kind=own @ns2:kind{urn:example:link}=auto></>",
        outline(link));
  }

  @Test
  void controlCharacterIsRefusedWithItsPath() {
    dom.appendChild(dom.createElement("v")).setTextContent("a\u0003");
    for (Object tree : List.of(dom, DocumentHelper.createElement("v").addText("a\u0003"))) {
      assertRefused(() -> outline(tree), "U+0003", "/v");
      assertRefused(() -> Xml.from(tree).asString(), "U+0003", "/v");
    }
  }

  @Test
  void conflictingDeclarationIsRefusedOrIgnored() {
    Element element = dom.createElementNS("urn:name", "p:e");
    element.setAttributeNS(XMLConstants.XMLNS_ATTRIBUTE_NS_URI, "xmlns:p", "urn:declared");
    assertRefused(
        () -> outline(element), "urn:name", "urn:declared", "ignoringConflictingDeclarations");
    ReadOptions options =
        ReadOptions.defaults()
            .withRepairs(RepairOptions.defaults().ignoringConflictingDeclarations());
    assertEquals(
        "<p:e{urn:name} xmlns:p=urn:name></>",
        model.outline(model.document(Xml.from(element, options))));
  }

  @Test
  void domWhoseSubsetIsReportedIllFormed() throws Exception {
    Document lamps = parser().parse(TestFiles.caseFile("defaulted-attributes.xml").toFile());
    String written = Xml.from(model.document(Xml.from(lamps))).asString();
    assertTrue(written.contains("<!ATTLIST lamp note CDATA"), written);
    assertEquals(
        "a < b & \"c\"", model.element(model.parse(written), "lamp").attribute("note").value());
  }

  @Test
  void dom4jNamesAndDeclarationsInDisguise() {
    org.dom4j.Element root = DocumentHelper.createElement(new QName("p:r"));
    root.addAttribute(new QName("xmlns:p"), "urn:p");
    root.addAttribute(new QName("a", new Namespace("p", "")), "1");
    root.add(new org.dom4j.tree.DefaultText(null));
    root.addCDATA("x]]>y");
    assertEquals("<p:r{urn:p} xmlns:p=urn:p @p:a{urn:p}=1>[\"x]]\"][\">y\"]</>", outline(root));
  }

  @Test
  void dom4jCycle() {
    org.dom4j.Element outer = DocumentHelper.createElement("outer");
    outer.addElement("inner").add(outer);
    assertRefused(() -> outline(outer), "cycle");
    outer.setParent(null);
    assertRefused(() -> outline(outer), "cycle");
  }

  @Test
  void dom4jStockDeclarationsAreEscaped() {
    org.dom4j.Document document = DocumentHelper.createDocument(DocumentHelper.createElement("r"));
    document.addDocType("r", null, null);
    document
        .getDocType()
        .setInternalDeclarations(
            List.of(
                new org.dom4j.dtd.AttributeDecl("r", "a", "CDATA", null, "\"<&"),
                new org.dom4j.dtd.InternalEntityDecl("e", "<b/>")));
    String written = Xml.from(model.document(Xml.from(document))).asString();
    assertEquals(
        "<r @a=\"<&><b></></>", model.outline(model.parse(written.replace("<r/>", "<r>&e;</r>"))));
  }

  @Test
  void jdom2DefectsFromTheUncheckedFactory() {
    UncheckedJDOMFactory factory = new UncheckedJDOMFactory();
    org.jdom2.Element twice = factory.element("r");
    factory.setAttribute(twice, factory.attribute("a", "1"));
    factory.setAttribute(twice, factory.attribute("a", "2"));
    assertRefused(() -> outline(twice), "two attributes named a", "/r");
    assertRefused(
        () -> outline(factory.element("r").addContent(factory.comment("a--b"))), "--", "/r");
    assertRefused(
        () -> outline(factory.element("r").addContent(factory.element("a b"))), "\"a b\"", "/r");
    assertRefused(() -> outline(new org.jdom2.Document()), "no root element");
  }

  @ParameterizedTest
  @ValueSource(strings = {"<!ELEMENT", "]><evil/><!--", "<!ENTITY e 'x'>]><!-- --><!DOCTYPE r ["})
  void illFormedSubset(String subset) {
    org.jdom2.DocType docType = new org.jdom2.DocType("r");
    docType.setInternalSubset(subset);
    assertRefused(
        () -> outline(new org.jdom2.Document(new org.jdom2.Element("r"), docType)),
        "internal subset");
  }

  private String outline(Object tree) {
    return model.outline(model.document(Xml.from(tree)));
  }

  private static DocumentBuilder parser() {
    try {
      DocumentBuilder parser = DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder();
      parser.setEntityResolver((publicId, systemId) -> new InputSource(new StringReader("")));
      return parser;
    } catch (ParserConfigurationException e) {
      throw new AssertionError(e);
    }
  }
}
