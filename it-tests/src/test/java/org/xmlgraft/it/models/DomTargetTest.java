package org.xmlgraft.it.models;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.apache.batik.anim.dom.SVGDOMImplementation;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.w3c.dom.DOMImplementation;
import org.w3c.dom.Document;
import org.w3c.dom.DocumentType;
import org.w3c.dom.Entity;
import org.w3c.dom.Notation;
import org.w3c.dom.svg.SVGDocument;
import org.w3c.dom.svg.SVGRectElement;
import org.xmlgraft.Xml;
import org.xmlgraft.XmlSource;
import org.xmlgraft.dom.DomBuilders;
import org.xmlgraft.event.Builder;
import org.xmlgraft.event.Loss;
import org.xmlgraft.event.XmlException;
import org.xmlgraft.it.support.DomTestModel;
import org.xmlgraft.it.support.Providers;
import org.xmlgraft.it.support.TestFiles;
import org.xmlgraft.it.support.TestModel;

/** The DOM builder with implementations other than the JDK's, and with the caller's document. */
@Tag(Providers.TAG)
class DomTargetTest {
  private static final String MIXED =
      "<!--a--><!DOCTYPE r PUBLIC 'p' 'absent.dtd'><r xmlns='urn:d' xmlns:p='urn:p' p:a='1' a='2'>"
          + "t<![CDATA[<]]><?p d?><p:e xml:id='k'><f xmlns=''/></p:e>&unread;</r>";
  private static final XmlSource ALBUM = Xml.read(TestFiles.caseFile("internal-subset.xml"));

  private final TestModel model = new DomTestModel();

  @ParameterizedTest
  @MethodSource("org.xmlgraft.it.support.Providers#doms")
  void buildsNewDocumentsAndFillsTheCallersOwn(DOMImplementation implementation) {
    Document own = empty(implementation);
    assertSame(own, Xml.parse(MIXED).build(DomBuilders.into(own)));
    Document made = Xml.parse(MIXED).build(DomBuilders.document(implementation));
    assertEquals(own.getClass(), made.getClass());
    for (Document document : List.of(own, made)) {
      assertEquals(model.outline(model.parse(MIXED)), model.outline(document));
      assertEquals("absent.dtd", document.getDoctype().getSystemId());
      assertEquals("p:e", document.getElementById("k").getTagName());
      assertTrue(document.getStrictErrorChecking());
    }
  }

  @ParameterizedTest
  @MethodSource("org.xmlgraft.it.support.Providers#xercesDoms")
  void putsEntitiesAndNotationsOnTheDocType(DOMImplementation implementation) {
    Document made = ALBUM.build(DomBuilders.document(implementation));
    Document own = ALBUM.build(DomBuilders.into(empty(implementation)));
    assertTrue(made.getDoctype().getInternalSubset().contains("<!ELEMENT photo"));
    for (Document document : List.of(made, own)) {
      assertSame(implementation, document.getImplementation());
      DocumentType type = document.getDoctype();
      Entity cover = (Entity) type.getEntities().getNamedItem("cover");
      assertEquals("png", cover.getNotationName());
      assertEquals("absent-cover.png", cover.getSystemId());
      assertEquals(2, type.getEntities().getLength());
      Notation raw = (Notation) type.getNotations().getNamedItem("raw");
      assertEquals("-//Example//NOTATION Raw//EN", raw.getPublicId());
    }
  }

  @ParameterizedTest
  @MethodSource("org.xmlgraft.it.support.Providers#doms")
  void reportsASubsetThatTheDomDoesNotShowAndStillPassesItOn(DOMImplementation implementation) {
    List<Loss.Kind> lost = new ArrayList<>();
    Document document =
        ALBUM.onLoss(loss -> lost.add(loss.kind())).build(DomBuilders.document(implementation));
    assertEquals(
        document.getDoctype().getInternalSubset() == null,
        lost.contains(Loss.Kind.INTERNAL_SUBSET));
    assertTrue(Xml.from(document).asString().contains("<!ENTITY place \"harbour\">"));
  }

  @ParameterizedTest
  @MethodSource("org.xmlgraft.it.support.Providers#doms")
  void leavesTheCallersDocumentEmptyAfterAFailure(DOMImplementation implementation) {
    Document own = empty(implementation);
    Builder<Document> builder = DomBuilders.into(own);
    XmlSource broken = Xml.parse("<!DOCTYPE a SYSTEM 'a.dtd'><!--c--><a><b></a>");
    assertThrows(XmlException.class, () -> broken.build(builder));
    assertFalse(own.hasChildNodes());

    Xml.parse("<!DOCTYPE first><first/>").build(builder);
    assertEquals("first", own.getDoctype().getName());
    XmlSource second = Xml.parse("<second/>");
    String problem = assertThrows(XmlException.class, () -> second.build(builder)).problem();
    assertTrue(problem.contains("not empty"), problem);
    assertEquals("<first></>", model.outline(own));
  }

  @Test
  void buildsLiveSvgFromEveryModel() {
    String svg =
        "<svg xmlns='http://www.w3.org/2000/svg' xmlns:xlink='http://www.w3.org/1999/xlink'"
            + " version='1.1'><rect id='r' width='10' height='4'/><use xlink:href='#r'/></svg>";
    for (TestModel from : TestModel.all()) {
      Document document =
          Xml.from(from.parse(svg))
              .build(DomBuilders.document(SVGDOMImplementation.getDOMImplementation()));
      assertEquals("1.1", ((SVGDocument) document).getRootElement().getAttribute("version"));
      SVGRectElement rect = assertInstanceOf(SVGRectElement.class, document.getElementById("r"));
      assertEquals(10, rect.getWidth().getBaseVal().getValueInSpecifiedUnits());
      assertEquals("#r", model.element(document, "use").attribute("xlink:href").value());
    }
  }

  @Test
  void placesWhatBatikRefuses() {
    XmlSource source = Xml.parse("<svg xmlns='http://www.w3.org/2000/svg'>\n<unheard/></svg>");
    Builder<Document> batik = DomBuilders.document(SVGDOMImplementation.getDOMImplementation());
    XmlException e = assertThrows(XmlException.class, () -> source.build(batik));
    assertTrue(e.problem().contains("unheard"), e.problem());
    assertEquals(2, e.location().line());
  }

  @Test
  void fillsADomThatLacksMuchOfLevel3() {
    String xml = "<!--a--><p:r xmlns:p='urn:p' p:a='1'>t<p:e xml:id='k'/></p:r>";
    org.dom4j.dom.DOMDocument own = new org.dom4j.dom.DOMDocument();
    Xml.parse(xml).build(DomBuilders.into(own));
    assertEquals(model.outline(model.parse(xml)), model.outline(model.document(Xml.from(own))));
  }

  @Test
  void keepsADocTypeWithNamesOfTheFifthEdition() {
    String subset = "<!ENTITY \u021B 'x'><!ATTLIST \u0219 \u021B CDATA 'd'>";
    for (String docType : List.of("<!DOCTYPE \u0219>", "<!DOCTYPE \u0219 [" + subset + "]>")) {
      XmlSource source = Xml.parse("<!--a-->" + docType + "<\u0219/>");
      Document document = source.to(Document.class);
      assertEquals("\u0219", document.getDoctype().getName());
      assertEquals(docType.contains("[") ? 1 : 0, document.getDoctype().getEntities().getLength());
      assertEquals("1.0", document.getXmlVersion());
      assertEquals(source.asString(), Xml.from(document).asString());
    }
  }

  private static Document empty(DOMImplementation implementation) {
    Document document = implementation.createDocument(null, "placeholder", null);
    document.removeChild(document.getDocumentElement());
    return document;
  }
}
