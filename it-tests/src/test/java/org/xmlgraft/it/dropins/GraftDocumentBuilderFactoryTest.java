package org.xmlgraft.it.dropins;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import javax.xml.validation.Schema;
import javax.xml.validation.SchemaFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Document;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xmlgraft.DropIn;
import org.xmlgraft.dom.GraftDocumentBuilderFactory;
import org.xmlgraft.it.support.Providers;
import org.xmlgraft.it.support.TestModel;

/** What only JAXP's factory and builder offer. */
class GraftDocumentBuilderFactoryTest {
  private static final String XERCES = "http://apache.org/xml/features/";
  private static final String JAXP = "http://java.sun.com/xml/jaxp/properties/";
  private static final TestModel DOM = TestDropIn.DOM.model;

  private interface Use {
    Object of(DocumentBuilderFactory factory) throws Exception;
  }

  private interface Input {
    Document through(DocumentBuilder builder) throws Exception;
  }

  @TempDir Path folder;

  @Test
  void everyInputGivesTheParentsTreeAndUri() throws Exception {
    byte[] xml = "<?xml version='1.1' standalone='yes'?><p:r xmlns:p='u'>é</p:r>".getBytes(UTF_8);
    Path file = Files.write(folder.resolve("a b.xml"), xml);
    String uri = file.toUri().toString();
    List<Input> inputs =
        List.of(
            builder -> builder.parse(file.toFile()),
            builder -> builder.parse(uri),
            builder -> builder.parse(new InputSource(file.toString())),
            builder -> builder.parse(new ByteArrayInputStream(xml)),
            builder -> builder.parse(new ByteArrayInputStream(xml), uri));
    for (Input input : inputs) {
      same(
          factory -> {
            Document d = input.through(builder(factory));
            return d.getDocumentURI() + d.getXmlVersion() + d.getXmlStandalone() + DOM.outline(d);
          });
    }
    DocumentBuilder ours = new GraftDocumentBuilderFactory().newDocumentBuilder();
    assertThrows(IllegalArgumentException.class, () -> ours.parse((InputSource) null));
  }

  @Test
  void featuresOverruleTheMethodsAsInTheJdk() throws Exception {
    String xml =
        "<!DOCTYPE r [<!ELEMENT r (b)><!ENTITY e 'x'>]>"
            + "<r xmlns='urn:d'> <b>&e;<!--c--><![CDATA[d]]></b></r>";
    for (String feature :
        List.of(
            XERCES + "include-comments",
            XERCES + "create-cdata-nodes",
            XERCES + "dom/create-entity-ref-nodes",
            XERCES + "dom/include-ignorable-whitespace",
            XERCES + "dom/defer-node-expansion",
            "http://xml.org/sax/features/namespaces")) {
      same(
          factory -> {
            boolean before = factory.getFeature(feature);
            factory.setFeature(feature, !before);
            return before + DOM.outline(parse(factory, xml)) + factory.getFeature(feature);
          });
    }
  }

  @Test
  void unknownAndUnsupportedSettingsAreRefused() {
    DocumentBuilderFactory factory = new GraftDocumentBuilderFactory();
    assertThrows(ParserConfigurationException.class, () -> factory.setFeature("urn:none", true));
    assertThrows(IllegalArgumentException.class, () -> factory.setAttribute("urn:none", "x"));
    assertThrows(
        IllegalArgumentException.class,
        () ->
            factory.setAttribute("http://apache.org/xml/properties/dom/document-class-name", "A"));
    factory.setSchema(TestDropIn.SCHEMA_OF_R);
    factory.setAttribute(JAXP + "schemaLanguage", XMLConstants.W3C_XML_SCHEMA_NS_URI);
    assertThrows(ParserConfigurationException.class, factory::newDocumentBuilder);
  }

  @Test
  void secureProcessingRefusesAnExternalDtd() throws Exception {
    Path dtd = Files.writeString(folder.resolve("r.dtd"), "<!ELEMENT r EMPTY>");
    InputSource input = DropInContractTest.input("<!DOCTYPE r SYSTEM '" + dtd.toUri() + "'><r/>");
    DocumentBuilderFactory factory = new GraftDocumentBuilderFactory();
    factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
    assertThrows(SAXParseException.class, () -> factory.newDocumentBuilder().parse(input));
  }

  @Test
  void schemaGivesTypesAndIds() throws Exception {
    Object found =
        same(
            factory -> {
              factory.setNamespaceAware(true);
              factory.setSchema(TestDropIn.SCHEMA_OF_R);
              Document document = parse(factory, "<r id=' a '/>");
              return DOM.outline(document)
                  + document
                      .getElementById("a")
                      .getAttributeNode("id")
                      .getSchemaTypeInfo()
                      .getTypeName();
            });
    assertEquals("<r @id=a @unit=kg></>ID", found);
  }

  @Test
  void schemaNamedByTheDocumentIsApplied() throws Exception {
    String xml =
        "<r xmlns:s='%s' s:noNamespaceSchemaLocation='%s'/>"
            .formatted(XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI, schemaWithDefault().toUri());
    DocumentBuilderFactory factory = GraftDocumentBuilderFactory.newNSInstance();
    factory.setSchema(SchemaFactory.newDefaultInstance().newSchema());
    assertEquals("7", parse(factory, xml).getDocumentElement().getTextContent());
  }

  @Test
  void noStaticMethodFallsBackToTheJdksFactory() {
    DocumentBuilderFactory plain = GraftDocumentBuilderFactory.newDefaultInstance();
    DocumentBuilderFactory aware = GraftDocumentBuilderFactory.newDefaultNSInstance();
    assertEquals(GraftDocumentBuilderFactory.class, plain.getClass());
    assertEquals(GraftDocumentBuilderFactory.class, aware.getClass());
    assertEquals(List.of(false, true), List.of(plain.isNamespaceAware(), aware.isNamespaceAware()));
  }

  @Test
  void withoutNamespacesDefaultsAreLevelOneToo() throws Exception {
    String xml = "<!DOCTYPE a:b [<!ATTLIST a:b p:q CDATA 'd' n CDATA 'e'>]><a:b/>";
    Document expected = parse(DocumentBuilderFactory.newDefaultInstance(), xml);
    Document actual = parse(new GraftDocumentBuilderFactory(), xml);
    assertTrue(expected.getDocumentElement().isEqualNode(actual.getDocumentElement()));
  }

  @Test
  void schemaInAttributesIsApplied() throws Exception {
    Path schema = schemaWithDefault();
    Object text =
        same(
            factory -> {
              factory.setNamespaceAware(true);
              factory.setValidating(true);
              factory.setAttribute(JAXP + "schemaLanguage", XMLConstants.W3C_XML_SCHEMA_NS_URI);
              factory.setAttribute(JAXP + "schemaSource", schema.toUri().toString());
              return parse(factory, "<r/>").getDocumentElement().getTextContent();
            });
    assertEquals("7", text);
  }

  @Test
  void withoutAHandlerValidityErrorsArePrinted() throws Exception {
    DocumentBuilderFactory factory = GraftDocumentBuilderFactory.newNSInstance();
    factory.setSchema(TestDropIn.SCHEMA_OF_R);
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    PrintStream standardError = System.err;
    System.setErr(new PrintStream(printed, true, UTF_8));
    try {
      assertEquals("wrong", parse(factory, "<wrong/>").getDocumentElement().getTagName());
    } finally {
      System.setErr(standardError);
    }
    assertEquals(1, printed.toString(UTF_8).lines().filter(line -> line.contains("wrong")).count());
  }

  @Test
  void builderKeepsTheSettingsItWasMadeWithAndResetsItsOwn() throws Exception {
    Path part = Files.writeString(folder.resolve("part.txt"), "fetched");
    String xml = "<!DOCTYPE r [<!ENTITY x SYSTEM '" + part.toUri() + "'>]><r>&x;<!--c--></r>";
    DocumentBuilderFactory factory = new GraftDocumentBuilderFactory();
    DocumentBuilder builder = builder(factory);
    factory.setIgnoringComments(true);
    factory.setNamespaceAware(true);
    assertFalse(builder.isNamespaceAware());
    assertEquals(
        "<r>\"fetched\"<!--c--></>", DOM.outline(builder.parse(DropInContractTest.input(xml))));
    builder.reset();
    assertEquals("<r>&x;<!--c--></>", DOM.outline(builder.parse(DropInContractTest.input(xml))));
    assertNull(builder.newDocument().getFirstChild());
    assertTrue(builder.getDOMImplementation().hasFeature("LS", "3.0"));
  }

  @Test
  void firstOfTwoElementsWithOneIdIsFound() throws Exception {
    String xml = "<!DOCTYPE r [<!ATTLIST e id ID #IMPLIED>]><r><e id='a'>1</e><e id='a'>2</e></r>";
    assertEquals("1", same(factory -> parse(factory, xml).getElementById("a").getTextContent()));
  }

  @Test
  void transformerSavesInTheDeclaredEncoding() throws Exception {
    for (String docType : List.of("", "<!DOCTYPE r [<!ENTITY e 'x'>]>")) {
      byte[] xml =
          ("<?xml version='1.0' encoding='ISO-8859-1'?>" + docType + "<r>é</r>")
              .getBytes(ISO_8859_1);
      Object saved =
          same(
              factory -> {
                Document document = builder(factory).parse(new ByteArrayInputStream(xml));
                ByteArrayOutputStream out = new ByteArrayOutputStream();
                TransformerFactory.newDefaultInstance()
                    .newTransformer()
                    .transform(new DOMSource(document), new StreamResult(out));
                return out.toString(ISO_8859_1);
              });
      assertTrue(saved.toString().endsWith("<r>é</r>"), saved::toString);
    }
  }

  @Test
  void resolverIsAskedForTheSchemaThatADocumentNames() throws Exception {
    String xml =
        "<r xmlns:s='%s' s:noNamespaceSchemaLocation='missing.xsd'/>"
            .formatted(XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI);
    DocumentBuilderFactory factory = GraftDocumentBuilderFactory.newNSInstance();
    factory.setSchema(SchemaFactory.newDefaultInstance().newSchema());
    DocumentBuilder builder = factory.newDocumentBuilder();
    String schema = schemaWithDefault().toUri().toString();
    builder.setEntityResolver((publicId, systemId) -> new InputSource(schema));
    assertEquals(
        "7", builder.parse(DropInContractTest.input(xml)).getDocumentElement().getTextContent());
  }

  @Test
  void secureProcessingRefusesTheSchemaThatADocumentNames() throws Exception {
    String xml =
        "<r xmlns:s='%s' s:noNamespaceSchemaLocation='%s'/>"
            .formatted(XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI, schemaWithDefault().toUri());
    DocumentBuilderFactory factory = GraftDocumentBuilderFactory.newNSInstance();
    factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
    factory.setSchema(SchemaFactory.newDefaultInstance().newSchema());
    DocumentBuilder builder = factory.newDocumentBuilder();
    Exception refusal =
        assertThrows(SAXException.class, () -> builder.parse(DropInContractTest.input(xml)));
    assertTrue(refusal.getMessage().contains("accessExternalSchema"), refusal::toString);
  }

  @Test
  void schemaNormalizesValuesAsInTheParent() throws Exception {
    Schema schema =
        TestDropIn.schema(
            """
            <schema xmlns='http://www.w3.org/2001/XMLSchema'><element name='r'><complexType><sequence>
              <element name='t' type='token'/>
              <element name='u'><simpleType><union memberTypes='int date'/></simpleType></element>
              <element name='d' type='int' default='7'/>
            </sequence></complexType></element></schema>""");
    Object text =
        same(
            factory -> {
              factory.setNamespaceAware(true);
              factory.setSchema(schema);
              String xml = "<r><t> a  <![CDATA[ b ]]></t><u><![CDATA[ 1 ]]></u><d/></r>";
              return parse(factory, xml).getDocumentElement().getTextContent();
            });
    assertEquals("a b17", text);
  }

  @Test
  void withoutKeepingFormTheDomKnowsItsEncodingAndExternalSubset() throws Exception {
    Path dtd =
        Files.writeString(folder.resolve("r.dtd"), "<!ATTLIST r a CDATA 'b'><!ENTITY e 'x'>");
    String xml =
        "<?xml version='1.0' encoding='utf-8'?><!DOCTYPE r SYSTEM '" + dtd.toUri() + "'><r/>";
    Object facts =
        same(
            factory -> {
              if (factory instanceof DropIn dropIn) {
                dropIn.setKeepingForm(false);
              }
              Document document = parse(factory, xml);
              return List.of(
                  document.getXmlEncoding(),
                  document.getDoctype().getEntities().getLength(),
                  document.getDocumentElement().getAttributeNode("a").getSpecified(),
                  document.createElement("r").getAttribute("a"),
                  String.valueOf(document.getDoctype().getInternalSubset()));
            });
    assertEquals(List.of("utf-8", 1, false, "b", "null"), facts);
  }

  @Test
  void isTheDefaultOnlyIfNamed() {
    String name = GraftDocumentBuilderFactory.class.getName();
    assertFalse(DocumentBuilderFactory.newInstance() instanceof GraftDocumentBuilderFactory);
    assertInstanceOf(
        GraftDocumentBuilderFactory.class, DocumentBuilderFactory.newInstance(name, null));
  }

  private Path schemaWithDefault() throws Exception {
    return Files.writeString(
        folder.resolve("r.xsd"),
        "<schema xmlns='http://www.w3.org/2001/XMLSchema'>"
            + "<element name='r' type='int' default='7'/></schema>");
  }

  private static Object same(Use use) throws Exception {
    Object actual = use.of(new GraftDocumentBuilderFactory());
    assertEquals(use.of(DocumentBuilderFactory.newDefaultInstance()), actual);
    return actual;
  }

  private static DocumentBuilder builder(DocumentBuilderFactory factory) throws Exception {
    DocumentBuilder builder = factory.newDocumentBuilder();
    builder.setEntityResolver(Providers.LOCAL);
    return builder;
  }

  private static Document parse(DocumentBuilderFactory factory, String xml) throws Exception {
    return builder(factory).parse(DropInContractTest.input(xml));
  }
}
