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
import org.w3c.dom.DOMException;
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
import org.xmlgraft.event.XmlVersion;

/** The JDK's own DOM, whichever implementation the JVM has as its default. */
final class JdkDom {
  static final DOMImplementation IMPLEMENTATION = newParser(true).getDOMImplementation();

  private static final Pattern ENCODING_NAME = Pattern.compile("[A-Za-z][-\\w.]*");

  /** A parser remembers every name that it has seen, so it retires after this many characters. */
  private static final int WORKING_LIFE = 500_000;

  /** Making a parser takes many times as long as parsing a prolog, so the last one is kept. */
  private static final AtomicReference<@Nullable Idle> IDLE = new AtomicReference<>();

  private record Idle(DocumentBuilder parser, long charactersRead) {}

  private JdkDom() {}

  /** Whether this implementation is the JDK's. */
  static boolean is(DOMImplementation implementation) {
    return implementation.getClass().getModule() == IMPLEMENTATION.getClass().getModule();
  }

  /** Returns an empty document that knows its encoding. DOM has no setter for it, so it parses. */
  static Document withEncoding(DocumentInfo info, StreamContext context) {
    try {
      return parse(null, "", info, context);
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
    String dtd = external.stream().map(Declaration::toXml).collect(Collectors.joining());
    try {
      return parse(docType, dtd, info, context);
    } catch (SAXException e) {
      if (context.version() != XmlVersion.XML_1_0) {
        throw e;
      }
      // The JDK's parser knows the names of the fifth edition only as those of XML 1.1.
      Document document = parse(docType, dtd, info, context.withVersion(XmlVersion.XML_1_1));
      document.setXmlVersion(XmlVersion.XML_1_0.number());
      return document;
    }
  }

  /** Whether it can do so without parsing. It refuses the names of the fifth edition. */
  static boolean createsDocTypeNamed(String name) {
    try {
      IMPLEMENTATION.createDocumentType(name, null, null);
      return true;
    } catch (DOMException e) {
      return false;
    }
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

  private static Document parse(
      @Nullable DocType docType, String externalDtd, DocumentInfo info, StreamContext context)
      throws SAXException {
    Idle idle = IDLE.getAndSet(null);
    if (idle == null || idle.parser.isNamespaceAware() != context.isNamespaceAware()) {
      idle = new Idle(newParser(context.isNamespaceAware()), 0);
    }
    String dtdId = docType == null ? null : docType.systemId();
    idle.parser.setEntityResolver(
        new DefaultHandler2() {
          @Override
          public InputSource resolveEntity(
              @Nullable String name, @Nullable String publicId, @Nullable String base, String id) {
            return new InputSource(new StringReader(id.equals(dtdId) ? externalDtd : ""));
          }
        });
    String stub = stub(docType, info, context);
    InputSource input = new InputSource(new StringReader(stub));
    input.setEncoding(info.encoding());
    Document document;
    try {
      document = idle.parser.parse(input);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    document.removeChild(document.getDocumentElement());
    long charactersRead = idle.charactersRead + stub.length() + externalDtd.length();
    if (charactersRead < WORKING_LIFE) {
      IDLE.set(new Idle(idle.parser, charactersRead));
    }
    return document;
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
      parser.setErrorHandler(new DefaultHandler());
      return parser;
    } catch (ParserConfigurationException e) {
      throw new IllegalStateException("The JDK's DOM is not available", e);
    }
  }
}
