package org.xmlgraft.dom;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.DOMImplementation;
import org.w3c.dom.Document;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.ext.DefaultHandler2;
import org.xml.sax.helpers.DefaultHandler;
import org.xmlgraft.event.Declaration;
import org.xmlgraft.event.DocType;
import org.xmlgraft.event.DocumentInfo;
import org.xmlgraft.event.StreamContext;

/** The JDK's own DOM, whichever implementation the JVM has as its default. */
final class JdkDom {
  static final DOMImplementation IMPLEMENTATION = newParser(true).getDOMImplementation();

  private static final Pattern ENCODING_NAME = Pattern.compile("[A-Za-z][-\\w.]*");

  /** Making a parser takes many times as long as parsing an XML declaration. */
  private static final AtomicReference<@Nullable DocumentBuilder> IDLE_PARSER =
      new AtomicReference<>();

  private JdkDom() {}

  /** Whether this implementation is the JDK's. */
  static boolean is(DOMImplementation implementation) {
    return implementation.getClass().getModule() == IMPLEMENTATION.getClass().getModule();
  }

  /** Returns an empty document that knows its encoding. DOM has no setter for it, so it parses. */
  static Document withEncoding(DocumentInfo info, StreamContext context) {
    DocumentBuilder parser = IDLE_PARSER.getAndSet(null);
    parser = parser != null ? parser : newParser(true);
    try {
      Document document = parse(parser, stub(null, info, context), info);
      IDLE_PARSER.set(parser);
      return document;
    } catch (SAXException e) {
      throw new IllegalStateException("The JDK's parser refuses an XML declaration", e);
    }
  }

  /**
   * Returns a document that holds only this DOCTYPE, and knows the given external declarations.
   * Parsing is the one way to give a DOM an internal subset, with its entities, notations and
   * defaults.
   */
  static Document withDocType(
      DocType docType, List<Declaration> external, DocumentInfo info, StreamContext context)
      throws SAXException {
    DocumentBuilder parser = newParser(context.isNamespaceAware());
    String dtd = external.stream().map(Declaration::toXml).collect(Collectors.joining());
    parser.setEntityResolver(
        new DefaultHandler2() {
          @Override
          public InputSource resolveEntity(
              @Nullable String name, @Nullable String publicId, @Nullable String base, String id) {
            return new InputSource(new StringReader(id.equals(docType.systemId()) ? dtd : ""));
          }
        });
    return parse(parser, stub(docType, info, context), info);
  }

  /** Returns the least document that has this XML declaration and this DOCTYPE, if any. */
  static String stub(@Nullable DocType docType, DocumentInfo info, StreamContext context) {
    String encoding = info.declaredEncoding();
    boolean isLegal = encoding != null && ENCODING_NAME.matcher(encoding).matches();
    return "<?xml version='"
        + context.version().number()
        + (isLegal ? "' encoding='" + encoding : "")
        + "'?>"
        + Objects.toString(docType, "")
        + "<xmlgraft-stub/>";
  }

  private static Document parse(DocumentBuilder parser, String stub, DocumentInfo info)
      throws SAXException {
    InputSource input = new InputSource(new StringReader(stub));
    input.setEncoding(info.encoding());
    try {
      Document document = parser.parse(input);
      document.removeChild(document.getDocumentElement());
      return document;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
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
