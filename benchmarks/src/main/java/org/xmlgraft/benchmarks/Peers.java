package org.xmlgraft.benchmarks;

import java.io.StringReader;
import java.util.List;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import javax.xml.transform.TransformerConfigurationException;
import javax.xml.transform.dom.DOMResult;
import javax.xml.transform.sax.TransformerHandler;
import net.sf.saxon.TransformerFactoryImpl;
import org.dom4j.io.SAXReader;
import org.jdom2.input.SAXBuilder;
import org.jdom2.input.sax.XMLReaders;
import org.jdom2.output.SAXOutputter;
import org.xml.sax.ContentHandler;
import org.xml.sax.EntityResolver;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.XMLReader;
import org.xml.sax.ext.LexicalHandler;

/** Sets up the other libraries' tools: on the JDK's parser, and never opening a DTD or entity. */
final class Peers {
  static final EntityResolver NOTHING_OUTSIDE =
      (publicId, systemId) -> new InputSource(new StringReader(""));

  static {
    // Newer JDKs have default limits that ordinary large documents exceed.
    for (String limit :
        List.of(
            "maxElementDepth",
            "elementAttributeLimit",
            "totalEntitySizeLimit",
            "maxGeneralEntitySizeLimit")) {
      System.setProperty("jdk.xml." + limit, "0");
    }
  }

  private Peers() {}

  /** Returns a builder that makes every node at once, where the default puts that off. */
  static DocumentBuilder documentBuilder() throws ParserConfigurationException {
    DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultNSInstance();
    factory.setFeature("http://apache.org/xml/features/dom/defer-node-expansion", false);
    DocumentBuilder builder = factory.newDocumentBuilder();
    builder.setEntityResolver(NOTHING_OUTSIDE);
    return builder;
  }

  static SAXBuilder saxBuilder() {
    SAXBuilder builder = new SAXBuilder(XMLReaders.NONVALIDATING);
    builder.setEntityResolver(NOTHING_OUTSIDE);
    return builder;
  }

  static SAXReader saxReader() throws ParserConfigurationException, SAXException {
    SAXReader reader = new SAXReader(xmlReader());
    reader.setEntityResolver(NOTHING_OUTSIDE);
    return reader;
  }

  static XMLReader xmlReader() throws ParserConfigurationException, SAXException {
    XMLReader reader = SAXParserFactory.newDefaultNSInstance().newSAXParser().getXMLReader();
    reader.setEntityResolver(NOTHING_OUTSIDE);
    return reader;
  }

  static <H extends ContentHandler & LexicalHandler> SAXOutputter saxOutputter(H handler) {
    return new SAXOutputter(handler, null, null, NOTHING_OUTSIDE, handler);
  }

  /** Returns a handler that passes its events to Saxon's DOM writer. */
  static TransformerHandler saxonHandler(TransformerFactoryImpl saxon, DOMResult result)
      throws TransformerConfigurationException {
    TransformerHandler handler = saxon.newTransformerHandler();
    handler.setResult(result);
    return handler;
  }
}
