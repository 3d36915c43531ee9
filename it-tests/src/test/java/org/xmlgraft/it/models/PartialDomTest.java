package org.xmlgraft.it.models;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.apache.xmlbeans.XmlBeans;
import org.apache.xmlbeans.XmlObject;
import org.dom4j.dom.DOMDocument;
import org.dom4j.dom.DOMDocumentFactory;
import org.dom4j.io.SAXReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.xmlgraft.Xml;
import org.xmlgraft.dom.DomBuilders;
import org.xmlgraft.dom.DomModel;
import org.xmlgraft.event.Builder;
import org.xmlgraft.event.Loss;
import org.xmlgraft.event.StreamContext;
import org.xmlgraft.filter.Normalizer;
import org.xmlgraft.filter.RepairOptions;
import org.xmlgraft.it.support.Providers;
import org.xmlgraft.it.support.Refusals;

/** The DOMs of XMLBeans and dom4j, which lack Level 3 and parts of Level 2. */
class PartialDomTest {
  private static final String ROOT =
      "<r xmlns=\"urn:r\" xmlns:p=\"urn:p\" p:a=\"1\" b=\"2\">t<?go now?><p:c><d xmlns=\"\"/></p:c></r>";
  private static final String DOCTYPE = "<!DOCTYPE r [<!ATTLIST r b ID #IMPLIED>]>";

  static List<Callable<Document>> documents() {
    return List.of(
        () -> (Document) XmlObject.Factory.parse("<!--c-->" + ROOT).getDomNode(),
        () -> readWithDom4j("<!--c-->" + ROOT));
  }

  @ParameterizedTest
  @MethodSource("documents")
  void isWalkedAsADom(Callable<Document> documents) throws Exception {
    // Xml.from would walk dom4j's as a dom4j tree, if that adapter is there.
    Builder<Document> copy = DomBuilders.document();
    new DomModel()
        .walker()
        .send(
            documents.call(),
            StreamContext.defaults(),
            new Normalizer(copy, RepairOptions.defaults()));
    assertSameXml("<!--c-->" + ROOT, copy.result());
    assertSameXml(ROOT, documents.call().getDocumentElement());
  }

  @ParameterizedTest
  @MethodSource("documents")
  void takesChildren(Callable<Document> documents) throws Exception {
    Document host = documents.call();
    Xml.parse(DOCTYPE + ROOT).build(DomBuilders.under(host.getDocumentElement()));
    assertSameXml("<!--c-->" + ROOT.replace("</r>", ROOT + "</r>"), Xml.parse(ownText(host)));

    host = documents.call();
    Xml.parse(ROOT).children().build(DomBuilders.under(host.getDocumentElement()));
    assertEquals("tt", Xml.from(host).to(Element.class).getTextContent());
  }

  @ParameterizedTest
  @MethodSource("documents")
  void isFilledAndTheDoctypeIsReportedLost(Callable<Document> documents) throws Exception {
    Document empty = documents.call();
    while (empty.hasChildNodes()) {
      empty.removeChild(empty.getLastChild());
    }
    List<Loss.Kind> lost = new ArrayList<>();
    Xml.parse(DOCTYPE + ROOT).onLoss(loss -> lost.add(loss.kind())).build(DomBuilders.into(empty));
    assertSameXml(ROOT, Xml.parse(ownText(empty)));
    assertTrue(lost.contains(Loss.Kind.DOCTYPE_IDS), lost::toString);
  }

  @Test
  void documentOfXmlBeansWithOnlyARootIsWalked() throws Exception {
    for (String xml : List.of("<r/>", ROOT)) {
      assertSameXml(xml, XmlObject.Factory.parse(xml).getDomNode());
    }
  }

  @Test
  void doctypeOfDom4jsDomIsWalked() throws Exception {
    String written = Xml.from(readWithDom4j(DOCTYPE + ROOT)).asString();
    assertTrue(written.contains("<!ATTLIST r b ID #IMPLIED>"), written);
  }

  @Test
  void referenceThatXmlBeansCannotHoldIsRefused() throws Exception {
    Element host = documents().get(0).call().getDocumentElement();
    Refusals.assertRefused(
        () -> Xml.parse("<!DOCTYPE a SYSTEM 'a.dtd'><a>&e;</a>").build(DomBuilders.under(host)),
        "the reference &e;");
  }

  private static void assertSameXml(String expected, Object actual) {
    assertEquals(List.of(), Xml.compare(Xml.parse(expected), actual).differences());
  }

  private static String ownText(Document document) {
    return document instanceof DOMDocument dom4j
        ? dom4j.asXML()
        : XmlBeans.nodeToXmlObject(document).xmlText();
  }

  private static Document readWithDom4j(String xml) throws Exception {
    SAXReader reader = new SAXReader(DOMDocumentFactory.getInstance());
    reader.setEntityResolver(Providers.LOCAL);
    reader.setIncludeInternalDTDDeclarations(true);
    return (Document) reader.read(new StringReader(xml));
  }
}
