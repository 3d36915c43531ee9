package org.xmlgraft.it.support;

import static org.junit.jupiter.api.Named.named;

import java.io.InputStream;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.Schema;
import javax.xml.validation.SchemaFactory;
import org.apache.batik.anim.dom.SVGDOMImplementation;
import org.apache.batik.dom.GenericDOMImplementation;
import org.junit.jupiter.api.Named;
import org.w3c.dom.DOMImplementation;
import org.xml.sax.EntityResolver;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.XMLReader;

/** The JAXP providers, most of which are on the class path only for tests that have the tag. */
public final class Providers {
  public static final String TAG = "providers";
  public static final String XERCES = "org.apache.xerces.parsers.SAXParser";
  public static final String WOODSTOX = "com.ctc.wstx.sax.WstxSAXParser";
  public static final String TAGSOUP = "org.ccil.cowan.tagsoup.Parser";

  /** The XML parsers that {@link #saxParser} makes. */
  public static final List<String> SAX = List.of("jdk", "xerces", "woodstox");

  /** Opens local files, and answers anything else with nothing. */
  public static final EntityResolver LOCAL =
      (publicId, systemId) ->
          systemId.startsWith("file:")
              ? new InputSource(systemId)
              : new InputSource(new StringReader(""));

  private Providers() {}

  /** Returns a parser as it comes, which fetches what a document names. Only we may run it. */
  public static XMLReader bareSaxParser(String name, boolean namespaceAware) {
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
  public static XMLReader saxParser(String name, boolean namespaceAware) {
    XMLReader parser = bareSaxParser(name, namespaceAware);
    parser.setEntityResolver((publicId, systemId) -> text(""));
    return parser;
  }

  /** Returns a StAX factory to which every DTD and external entity is empty. */
  public static XMLInputFactory staxInput(String name) {
    XMLInputFactory factory =
        name.equals("jdk")
            ? XMLInputFactory.newDefaultFactory()
            : create(XMLInputFactory.class, "com.ctc.wstx.stax.WstxInputFactory");
    factory.setXMLResolver((publicId, systemId, base, entity) -> InputStream.nullInputStream());
    return factory;
  }

  /** Returns the StAX output factory of "jdk" or "woodstox". */
  public static XMLOutputFactory staxOutput(String name) {
    return name.equals("jdk")
        ? XMLOutputFactory.newDefaultFactory()
        : create(XMLOutputFactory.class, "com.ctc.wstx.stax.WstxOutputFactory");
  }

  /** Returns the JDK's XSLT processor and Saxon. */
  public static List<Named<TransformerFactory>> transformers() {
    return List.of(
        named("jdk", TransformerFactory.newDefaultInstance()),
        named(
            "saxon", TransformerFactory.newInstance("net.sf.saxon.TransformerFactoryImpl", null)));
  }

  /** Returns the DOMs of the JDK and of Xerces. */
  public static List<Named<DOMImplementation>> xercesDoms() throws ParserConfigurationException {
    DocumentBuilderFactory apache =
        DocumentBuilderFactory.newInstance(
            "org.apache.xerces.jaxp.DocumentBuilderFactoryImpl", null);
    DocumentBuilderFactory jdk = DocumentBuilderFactory.newDefaultInstance();
    return List.of(
        named("jdk", jdk.newDocumentBuilder().getDOMImplementation()),
        named("xerces", apache.newDocumentBuilder().getDOMImplementation()));
  }

  /** Returns the DOMs of the JDK, Xerces and Batik. */
  public static List<Named<DOMImplementation>> doms() throws ParserConfigurationException {
    List<Named<DOMImplementation>> all = new ArrayList<>(xercesDoms());
    all.add(named("batik", GenericDOMImplementation.getDOMImplementation()));
    all.add(named("batik svg", SVGDOMImplementation.getDOMImplementation()));
    return all;
  }

  /** Compiles a schema with "jdk" or "xerces". */
  public static Schema schema(String name, String xsd) throws SAXException {
    SchemaFactory factory =
        name.equals("jdk")
            ? SchemaFactory.newDefaultInstance()
            : SchemaFactory.newInstance(
                XMLConstants.W3C_XML_SCHEMA_NS_URI,
                "org.apache.xerces.jaxp.validation.XMLSchemaFactory",
                null);
    return factory.newSchema(new StreamSource(new StringReader(xsd)));
  }

  /** Returns the text as a SAX input. */
  public static InputSource text(String xml) {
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
