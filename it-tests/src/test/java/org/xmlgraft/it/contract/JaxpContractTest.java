package org.xmlgraft.it.contract;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import jakarta.xml.bind.JAXBContext;
import jakarta.xml.bind.JAXBException;
import jakarta.xml.bind.annotation.XmlAttribute;
import jakarta.xml.bind.annotation.XmlElement;
import jakarta.xml.bind.annotation.XmlRootElement;
import jakarta.xml.bind.util.JAXBSource;
import java.io.StringReader;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import javax.xml.namespace.QName;
import javax.xml.stream.XMLInputFactory;
import javax.xml.transform.Source;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.sax.SAXSource;
import javax.xml.transform.stax.StAXSource;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.Validator;
import org.jdom2.transform.JDOMSource;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;
import org.xml.sax.SAXParseException;
import org.xml.sax.ext.DefaultHandler2;
import org.xmlgraft.Xml;
import org.xmlgraft.event.Builder;
import org.xmlgraft.it.support.Providers;
import org.xmlgraft.it.support.TestFiles;
import org.xmlgraft.it.support.TestModel;
import org.xmlgraft.read.ReceivingContentHandler;
import org.xmlgraft.write.SaxOutput;
import org.xmlgraft.write.StaxOutput;

/** Every model with JAXP sources, validators, JAXB, SAX handlers and StAX writers. */
@Tag(Providers.TAG)
@ParameterizedClass
@MethodSource(TestModel.ALL)
class JaxpContractTest {
  private static final String MIXED =
      "<!--a--><p:r xmlns:p='urn:p' xmlns='urn:d' xmlns:u='urn:u' p:a='&lt;1' b='2'>t&amp;&#13;"
          + "<e xmlns=''><?p d?></e></p:r>";
  private static final String XSD =
      """
      <schema xmlns='http://www.w3.org/2001/XMLSchema' targetNamespace='urn:s'>
        <element name='box'><complexType>
          <attribute name='size' type='int'/>
          <attribute name='kind' type='QName'/>
          <attribute name='unit' type='string' default='cm'/>
        </complexType></element>
      </schema>
      """;

  private static JAXBContext jaxb;

  @Parameter TestModel model;

  @XmlRootElement(name = "crate", namespace = "urn:c")
  static class Crate {
    @XmlAttribute QName kind;

    @XmlElement(name = "item", namespace = "urn:c")
    List<String> items = new ArrayList<>();
  }

  @BeforeAll
  static void bind() throws JAXBException {
    jaxb = JAXBContext.newInstance(Crate.class);
  }

  @Test
  void buildsFromEveryKindOfSource() throws Exception {
    List<Object> sources = new ArrayList<>();
    sources.add(new StreamSource(new StringReader(MIXED)));
    sources.add(new SAXSource(Providers.text(MIXED)));
    sources.add(new DOMSource(Xml.parse(MIXED).to(org.w3c.dom.Document.class)));
    sources.add(new JDOMSource(Xml.parse(MIXED).to(org.jdom2.Document.class)));
    sources.add(Xml.parse(MIXED).asSource());
    for (String parser : Providers.SAX) {
      sources.add(new SAXSource(Providers.saxParser(parser, true), Providers.text(MIXED)));
      sources.add(new SAXSource(Providers.saxParser(parser, false), Providers.text(MIXED)));
    }
    for (String provider : List.of("jdk", "woodstox")) {
      XMLInputFactory stax = Providers.staxInput(provider);
      sources.add(stax.createXMLStreamReader(new StringReader(MIXED)));
      sources.add(stax.createXMLEventReader(new StringReader(MIXED)));
      sources.add(new StAXSource(stax.createXMLStreamReader(new StringReader(MIXED))));
      sources.add(new StAXSource(stax.createXMLEventReader(new StringReader(MIXED))));
    }
    String expected = model.outline(model.parse(MIXED));
    for (int i = 0; i < sources.size(); i++) {
      Object built = model.document(Xml.from(sources.get(i)));
      assertEquals(expected, model.outline(built), i + ": " + sources.get(i).getClass());
    }
  }

  @Test
  void isValidatedAgainstASchema() throws Exception {
    for (String provider : List.of("jdk", "xerces")) {
      Validator validator = Providers.schema(provider, XSD).newValidator();
      Builder<?> augmented = model.documentBuilder();
      validator.validate(
          source("<box xmlns='urn:s' xmlns:k='urn:k' size='3' kind='k:x'/>"),
          new ReceivingContentHandler(augmented).asResult());
      assertEquals("cm", model.element(augmented.result(), "box").attribute("unit").value());

      Source invalid = source("<box xmlns='urn:s' size='large'/>");
      Exception e = assertThrows(SAXParseException.class, () -> validator.validate(invalid));
      assertTrue(e.getMessage().contains("large"), e.getMessage());
    }
  }

  @Test
  void tellsAValidatorTheLinesThatATreeWasReadFrom() throws Exception {
    Object tree = model.document(Xml.parse("\n\n<box xmlns='urn:s' size='x'/>").withLocations());
    Validator validator = Providers.schema("jdk", XSD).newValidator();
    Source source = Xml.from(tree).asSource();
    assertEquals(
        3, assertThrows(SAXParseException.class, () -> validator.validate(source)).getLineNumber());
  }

  @Test
  void isMarshalledIntoAndUnmarshalledFrom() throws Exception {
    Crate crate = new Crate();
    crate.kind = new QName("urn:k", "wooden");
    crate.items = List.of("a < b", "crème");
    Builder<?> builder = model.documentBuilder();
    jaxb.createMarshaller().marshal(crate, new ReceivingContentHandler(builder).asResult());
    Object pulled = model.document(Xml.from(new JAXBSource(jaxb, crate)));

    for (Object tree : List.of(builder.result(), pulled)) {
      assertEquals("urn:c", model.children(tree).get(0).uri());
      assertEquals("a < bcrème", model.text(tree));
      Crate back = (Crate) jaxb.createUnmarshaller().unmarshal(Xml.from(tree).asSource());
      assertEquals(crate.kind, back.kind);
      assertEquals(crate.items, back.items);
    }
  }

  @Test
  void mapsADefaultNamespaceOnceAndKeepsPlainAttributesOutOfIt() {
    List<String> events = new ArrayList<>();
    DefaultHandler2 recorder =
        new DefaultHandler2() {
          @Override
          public void startPrefixMapping(String prefix, String uri) {
            events.add("map " + prefix + '=' + uri);
          }

          @Override
          public void endPrefixMapping(String prefix) {
            events.add("unmap");
          }

          @Override
          public void startElement(
              String uri, String local, String name, org.xml.sax.Attributes attributes) {
            events.add('{' + uri + '}' + local);
            for (int i = 0; i < attributes.getLength(); i++) {
              events.add("@{" + attributes.getURI(i) + '}' + attributes.getLocalName(i));
            }
          }
        };
    Object tree = model.document(Xml.read(TestFiles.caseFile("plain-attr-default-ns.xml")));
    Xml.from(tree).sendTo(new SaxOutput(recorder));
    assertEquals(
        List.of(
            "{}garden",
            "map =urn:example:bed",
            "{urn:example:bed}bed",
            "{urn:example:bed}row",
            "@{}crop",
            "unmap"),
        events);
  }

  @Test
  void isWrittenThroughAStreamWriter() throws Exception {
    Object tree = model.parse(MIXED);
    for (String provider : List.of("jdk", "woodstox")) {
      StringWriter text = new StringWriter();
      Xml.from(tree)
          .sendTo(new StaxOutput(Providers.staxOutput(provider).createXMLStreamWriter(text)));
      assertEquals(model.outline(tree), model.outline(model.parse(text.toString())), provider);
    }
  }

  private Source source(String xml) {
    return Xml.from(model.parse(xml)).asSource();
  }
}
