package org.xmlgraft.dom;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.List;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.DOMImplementation;
import org.w3c.dom.Document;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;
import org.xmlgraft.event.DocType;
import org.xmlgraft.event.StreamContext;
import org.xmlgraft.event.XmlVersion;

/** The JDK's own DOM, whichever implementation the JVM has as its default. */
final class JdkDom {
  static final DOMImplementation IMPLEMENTATION = newParser(true).getDOMImplementation();

  private JdkDom() {}

  /** Whether this implementation is the JDK's. */
  static boolean is(DOMImplementation implementation) {
    return implementation.getClass().getModule() == IMPLEMENTATION.getClass().getModule();
  }

  /**
   * Returns a document that holds only this DOCTYPE. Parsing is the one way to give a DOM an
   * internal subset, with its entities, notations and defaults.
   */
  static Document withDocType(DocType docType, StreamContext context) throws SAXException {
    try {
      Document document =
          newParser(context.isNamespaceAware())
              .parse(new InputSource(new StringReader(stub(docType, context.version()))));
      document.removeChild(document.getDocumentElement());
      return document;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns the least document that has this DOCTYPE. */
  static String stub(DocType docType, XmlVersion version) {
    return "<?xml version='" + version.number() + "'?>" + docType + "<xmlgraft-stub/>";
  }

  private static DocumentBuilder newParser(boolean namespaceAware) {
    try {
      DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
      factory.setNamespaceAware(namespaceAware);
      factory.setFeature("http://apache.org/xml/features/dom/defer-node-expansion", false);
      // The subset has passed our limits, and must not fail lower ones here.
      for (String limit :
          List.of(
              "entityExpansionLimit",
              "entityReplacementLimit",
              "totalEntitySizeLimit",
              "maxGeneralEntitySizeLimit",
              "maxParameterEntitySizeLimit",
              "maxXMLNameLimit")) {
        factory.setAttribute("jdk.xml." + limit, Integer.toString(Integer.MAX_VALUE));
      }
      DocumentBuilder parser = factory.newDocumentBuilder();
      parser.setEntityResolver((publicId, systemId) -> new InputSource(new StringReader("")));
      parser.setErrorHandler(new DefaultHandler());
      return parser;
    } catch (ParserConfigurationException e) {
      throw new IllegalStateException("The JDK's DOM is not available", e);
    }
  }
}
