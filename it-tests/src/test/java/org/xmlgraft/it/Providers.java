package org.xmlgraft.it;

import static org.junit.jupiter.api.Named.named;

import java.io.InputStream;
import java.io.StringReader;
import java.util.List;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.Schema;
import javax.xml.validation.SchemaFactory;
import org.junit.jupiter.api.Named;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.XMLReader;

/** The JAXP providers, most of which are on the class path only for tests that have the tag. */
final class Providers {
  static final String TAG = "providers";
  static final String XERCES = "org.apache.xerces.parsers.SAXParser";
  static final String WOODSTOX = "com.ctc.wstx.sax.WstxSAXParser";
  static final String TAGSOUP = "org.ccil.cowan.tagsoup.Parser";

  /** The XML parsers that {@link #saxParser} makes. */
  static final List<String> SAX = List.of("jdk", "xerces", "woodstox");

  private Providers() {}

  /** Returns a parser as it comes, which fetches what a document names. Only we may run it. */
  static XMLReader bareSaxParser(String name, boolean namespaceAware) {
    SAXParserFactory factory =
        switch (name) {
          case "jdk" -> SAXParserFactory.newDefaultInstance();
          case "xerces" ->
              SAXParserFactory.newInstance("org.apache.xerces.jaxp.SAXParserFactoryImpl", null);
          default -> SAXParserFactory.newInstance("com.ctc.wstx.sax.WstxSAXParserFactory", null);
        };
    factory.setNamespaceAware(namespaceAware);
    try {
      return factory.newSAXParser().getXMLReader();
    } catch (ParserConfigurationException | SAXException e) {
      throw new AssertionError(e);
    }
  }

  /** Returns a parser to which every DTD and external entity is empty. */
  static XMLReader saxParser(String name, boolean namespaceAware) {
    XMLReader parser = bareSaxParser(name, namespaceAware);
    parser.setEntityResolver((publicId, systemId) -> text(""));
    return parser;
  }

  /** Returns a StAX factory to which every DTD and external entity is empty. */
  static XMLInputFactory staxInput(String name) {
    XMLInputFactory factory =
        name.equals("jdk")
            ? XMLInputFactory.newDefaultFactory()
            : create(XMLInputFactory.class, "com.ctc.wstx.stax.WstxInputFactory");
    factory.setXMLResolver((publicId, systemId, base, entity) -> InputStream.nullInputStream());
    return factory;
  }

  static XMLOutputFactory staxOutput(String name) {
    return name.equals("jdk")
        ? XMLOutputFactory.newDefaultFactory()
        : create(XMLOutputFactory.class, "com.ctc.wstx.stax.WstxOutputFactory");
  }

  static List<Named<TransformerFactory>> transformers() {
    return List.of(
        named("jdk", TransformerFactory.newDefaultInstance()),
        named(
            "saxon", TransformerFactory.newInstance("net.sf.saxon.TransformerFactoryImpl", null)));
  }

  static Schema schema(String name, String xsd) throws SAXException {
    SchemaFactory factory =
        name.equals("jdk")
            ? SchemaFactory.newDefaultInstance()
            : SchemaFactory.newInstance(
                XMLConstants.W3C_XML_SCHEMA_NS_URI,
                "org.apache.xerces.jaxp.validation.XMLSchemaFactory",
                null);
    return factory.newSchema(new StreamSource(new StringReader(xsd)));
  }

  static InputSource text(String xml) {
    return new InputSource(new StringReader(xml));
  }

  private static <T> T create(Class<T> type, String className) {
    try {
      return type.cast(Class.forName(className).getConstructor().newInstance());
    } catch (ReflectiveOperationException e) {
      throw new AssertionError(e);
    }
  }
}
