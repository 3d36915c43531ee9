package org.xmlgraft.it.models;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.dom4j.Attribute;
import org.dom4j.Document;
import org.dom4j.DocumentException;
import org.dom4j.DocumentFactory;
import org.dom4j.DocumentHelper;
import org.dom4j.Element;
import org.dom4j.Namespace;
import org.dom4j.QName;
import org.dom4j.bean.BeanDocumentFactory;
import org.dom4j.datatype.DatatypeDocumentFactory;
import org.dom4j.dom.DOMDocument;
import org.dom4j.dom.DOMDocumentFactory;
import org.dom4j.dom.DOMElement;
import org.dom4j.io.SAXReader;
import org.dom4j.util.IndexedDocumentFactory;
import org.dom4j.util.NonLazyDocumentFactory;
import org.dom4j.util.UserDataDocumentFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.xmlgraft.Xml;
import org.xmlgraft.dom4j.Dom4jBuilders;
import org.xmlgraft.dom4j.GraftSaxReader;
import org.xmlgraft.it.support.Dom4jTestModel;
import org.xmlgraft.it.support.Providers;
import org.xmlgraft.it.support.Refusals;

/** Our dom4j trees are to dom4j's own code, and to its factories, what its reader's are. */
class Dom4jFactoriesTest {
  private static final String SCHEMA =
      """
      <xsd:schema xmlns:xsd='http://www.w3.org/2001/XMLSchema'>
        <xsd:element name='r'><xsd:complexType>
          <xsd:sequence><xsd:element name='n' type='xsd:int'/></xsd:sequence>
          <xsd:attribute name='size' type='xsd:int'/>
        </xsd:complexType></xsd:element>
      </xsd:schema>""";

  /** What a bean element stands for. */
  public static final class Lamp {
    private String colour;

    public String getColour() {
      return colour;
    }

    public void setColour(String colour) {
      this.colour = colour;
    }
  }

  @TempDir Path folder;

  static List<Supplier<DocumentFactory>> factories() {
    return List.of(
        DocumentFactory::new,
        DOMDocumentFactory::new,
        IndexedDocumentFactory::new,
        NonLazyDocumentFactory::new,
        UserDataDocumentFactory::new,
        DatatypeDocumentFactory::new);
  }

  @ParameterizedTest
  @MethodSource("factories")
  void factoryGivesTheParentsTree(Supplier<DocumentFactory> factory) throws Exception {
    String xml =
        "<!DOCTYPE r SYSTEM 'urn:r.dtd'><?go now?><r xmlns='urn:r' xmlns:p='urn:p' p:a='1' b='2'>"
            + "<p:c xml:lang='en'>t<![CDATA[d]]><!--e--></p:c><f xmlns=''/></r>";
    Document expected = read(parent(factory.get()), xml);
    for (Document actual :
        List.of(
            read(new GraftSaxReader(factory.get()), xml),
            Xml.parse(xml).build(Dom4jBuilders.document(factory.get())))) {
      assertEquals(expected.asXML(), actual.asXML());
      assertEquals(classesIn(expected.getRootElement()), classesIn(actual.getRootElement()));
    }
  }

  @Test
  void beanFactoryMakesTheBean() throws Exception {
    String xml = "<r><lamp class='" + Lamp.class.getName() + "' colour='red'/></r>";
    Document actual = read(new GraftSaxReader(new BeanDocumentFactory()), xml);
    assertEquals(read(parent(new BeanDocumentFactory()), xml).asXML(), actual.asXML());
    assertEquals("red", ((Lamp) actual.getRootElement().element("lamp").getData()).getColour());
  }

  @Test
  void elementIsInTheTreeBeforeItGetsAttributes() {
    List<String> paths = new ArrayList<>();
    DocumentFactory watching =
        new DocumentFactory() {
          @Override
          public Attribute createAttribute(Element owner, QName name, String value) {
            paths.add(owner.getPath() + " " + (owner.getDocument() != null));
            return super.createAttribute(owner, name, value);
          }
        };
    Xml.parse("<r a=''><c b=''/></r>").build(Dom4jBuilders.document(watching));
    assertEquals(List.of("/r true", "/r/c true"), paths);
  }

  @Test
  void datatypeFactoryLoadsTheSchemaThatTheDocumentNames() throws Exception {
    Files.writeString(folder.resolve("r.xsd"), SCHEMA);
    Path file =
        Files.writeString(
            folder.resolve("in.xml"),
            "<r xmlns:s='http://www.w3.org/2001/XMLSchema-instance'"
                + " s:noNamespaceSchemaLocation='r.xsd'><n>7</n></r>");
    Document document = new GraftSaxReader(new DatatypeDocumentFactory()).read(file.toFile());
    assertEquals(7, document.getRootElement().element("n").getData());
  }

  @Test
  void datatypeIsChecked() throws Exception {
    DatatypeDocumentFactory factory = new DatatypeDocumentFactory();
    factory.loadSchema(Xml.parse(SCHEMA).to(Document.class));
    Element root = Xml.parse("<r size='3'><n>7</n></r>").build(Dom4jBuilders.element(factory));
    assertEquals(
        List.of(3, 7), List.of(root.attribute("size").getData(), root.element("n").getData()));
    String wrong = "<r><n>seven</n></r>";
    assertThrows(DocumentException.class, () -> read(new GraftSaxReader(factory), wrong));
    Refusals.assertRefused(() -> Xml.parse(wrong).build(Dom4jBuilders.element(factory)), "seven");
    Refusals.assertRefused(
        () -> Xml.parse("<n>six</n>").build(Dom4jBuilders.under(root, factory)), "six");
  }

  @Test
  void underUsesTheFactoryOfItsParent() {
    Element root = Xml.parse("<r/>").build(Dom4jBuilders.under(new DOMDocument()));
    assertInstanceOf(DOMElement.class, root);
    Element added = Xml.parse("<a><b/></a>").build(Dom4jBuilders.under(root));
    assertInstanceOf(DOMElement.class, added.element("b"));
  }

  @Test
  void namesAreTheFactorysOwn() throws Exception {
    DocumentFactory factory = new DocumentFactory();
    read(new GraftSaxReader(factory), "<r a=''/>");
    assertEquals(2, factory.getQNames().size());
    Element root = Xml.parse("<unusual xmlns:p='urn:p'/>").to(Element.class);
    assertTrue(DocumentFactory.getInstance().getQNames().contains(root.getQName()));
    assertTrue(root.remove(Namespace.get("p", "urn:p")));
  }

  @Test
  void documentWithASubsetIsSerializable() throws Exception {
    String xml =
        "<!DOCTYPE r [<!--c--><!ELEMENT r ANY><!ENTITY e '<b/>'><!ENTITY gt '&#62;'>]><r/>";
    Document document = read(new GraftSaxReader(), xml);
    assertTrue(document.asXML().contains("<!ENTITY gt \"&#62;\">"), document.asXML());
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(document);
    }
    Object copy = new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
    assertEquals(document.asXML(), ((Document) copy).asXML());
  }

  @Test
  void referencesInTheTextOfAnEntityCountAsDom4jWritesThem() {
    Element root = DocumentHelper.createElement("r");
    root.addEntity("nbsp", "&#160;").addEntity("firm", "A &amp; B&#x2122; & C");
    assertEquals("<r>\u00A0A &amp; B\u2122 &amp; C</r>", Xml.from(root).asString());
    root.clearContent();
    root.addEntity("nbsp", "&nbsp;");
    assertEquals("<r>&nbsp;</>", new Dom4jTestModel().outline(Xml.from(root).to(Document.class)));
  }

  private static List<String> classesIn(Element element) {
    List<String> classes = new ArrayList<>(List.of(element.getClass().getName()));
    element.attributes().forEach(attribute -> classes.add(attribute.getClass().getName()));
    element.content().forEach(child -> classes.add(child.getClass().getName()));
    element.elements().forEach(child -> classes.addAll(classesIn(child)));
    return classes;
  }

  private static SAXReader parent(DocumentFactory factory) {
    SAXReader reader = new SAXReader(factory);
    reader.setEntityResolver(Providers.LOCAL);
    return reader;
  }

  private static Document read(SAXReader reader, String xml) throws DocumentException {
    return reader.read(new StringReader(xml));
  }
}
