package org.xmlgraft.dom;

import java.io.IOException;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.validation.Schema;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.DOMImplementation;
import org.w3c.dom.Document;
import org.xml.sax.EntityResolver;
import org.xml.sax.ErrorHandler;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.XMLReader;
import org.xmlgraft.dropin.DropInReader;
import org.xmlgraft.dropin.PrintingErrorHandler;
import org.xmlgraft.event.Builder;

/** The builder that a {@link GraftDocumentBuilderFactory} makes. */
final class GraftDocumentBuilder extends DocumentBuilder {
  private final DomSettings settings;
  private final DropInReader reader;
  private final boolean recordsTypes;
  private final boolean keepsForm;
  private @Nullable XMLReader parser;
  private @Nullable ErrorHandler parsersErrorHandler;
  private @Nullable EntityResolver resolver;
  private @Nullable ErrorHandler errorHandler;

  GraftDocumentBuilder(DomSettings settings, DropInReader users, boolean keepsForm)
      throws ParserConfigurationException {
    this.settings = settings;
    this.keepsForm = keepsForm;
    this.reader = settings.applyTo(users);
    this.recordsTypes = settings.namespaces && !users.hasFilters();
    if (settings.needParser(reader, null)) {
      try {
        parser();
      } catch (SAXException e) {
        ParserConfigurationException refusal = new ParserConfigurationException(e.getMessage());
        refusal.initCause(e);
        throw refusal;
      }
    }
  }

  @Override
  public Document parse(@Nullable InputSource input) throws SAXException, IOException {
    if (input == null) {
      throw new IllegalArgumentException("The InputSource must not be null");
    }
    Builder<Document> builder = keepsForm ? DomBuilders.document() : DomBuilder.imitatingJdk();
    DropInReader configured =
        settings.needParser(reader, resolver) ? withParser() : withoutParser();
    configured.withFirstFilterIf(configured.mayFetch(), XmlBaseAdder.FILTER).send(input, builder);
    Document document = builder.result();
    if (settings.schema != null && recordsTypes) {
      SchemaTypes.record(settings.schema, document);
    }
    return document;
  }

  @Override
  public boolean isNamespaceAware() {
    return settings.namespaces;
  }

  @Override
  public boolean isValidating() {
    return settings.validates;
  }

  @Override
  public boolean isXIncludeAware() {
    return settings.includes;
  }

  @Override
  public @Nullable Schema getSchema() {
    return settings.schema;
  }

  @Override
  public void setEntityResolver(@Nullable EntityResolver resolver) {
    this.resolver = resolver;
  }

  @Override
  public void setErrorHandler(@Nullable ErrorHandler handler) {
    this.errorHandler = handler;
  }

  @Override
  public void reset() {
    resolver = null;
    errorHandler = null;
  }

  @Override
  public Document newDocument() {
    return JdkDom.IMPLEMENTATION.createDocument(null, null, null);
  }

  @Override
  public DOMImplementation getDOMImplementation() {
    return JdkDom.IMPLEMENTATION;
  }

  private DropInReader withoutParser() {
    boolean prints = errorHandler == null && settings.schema != null;
    return settings.applyWithoutParser(
        reader.withErrorHandler(prints ? PrintingErrorHandler.INSTANCE : errorHandler), resolver);
  }

  private DropInReader withParser() throws SAXException {
    XMLReader sax;
    try {
      sax = parser();
    } catch (ParserConfigurationException e) {
      throw new SAXException(e);
    }
    sax.setEntityResolver(resolver);
    sax.setErrorHandler(errorHandler != null ? errorHandler : parsersErrorHandler);
    return reader.withErrorHandler(errorHandler).withParser(sax, settings.forParser());
  }

  private XMLReader parser() throws ParserConfigurationException, SAXException {
    if (parser == null) {
      parser = settings.newParser();
      parsersErrorHandler = parser.getErrorHandler();
    }
    return parser;
  }
}
