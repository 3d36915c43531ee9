package org.xmlgraft.sax;

import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.xml.sax.ContentHandler;
import org.xml.sax.DTDHandler;
import org.xml.sax.EntityResolver;
import org.xml.sax.ErrorHandler;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXNotRecognizedException;
import org.xml.sax.SAXNotSupportedException;
import org.xml.sax.SAXParseException;
import org.xml.sax.XMLReader;
import org.xml.sax.ext.DeclHandler;
import org.xml.sax.ext.LexicalHandler;
import org.xml.sax.helpers.DefaultHandler;
import org.xmlgraft.event.Location;
import org.xmlgraft.event.ProxyReceiver;
import org.xmlgraft.event.Receiver;
import org.xmlgraft.event.XmlException;

/**
 * A SAX reader that ignores its input and, for each {@code parse}, has a source send a stream to
 * its handlers. It is meant for transformers, validators and binders, and so leaves out the
 * comments and instructions of a DTD, which they take for the document's, and refuses unexpanded
 * entity references, which they drop.
 */
public final class SendingReader implements XMLReader {
  private static final String FEATURES = "http://xml.org/sax/features/";
  private static final String NAMESPACES = FEATURES + "namespaces";
  private static final String PREFIXES = FEATURES + "namespace-prefixes";
  private static final String LEXICAL = "http://xml.org/sax/properties/lexical-handler";
  private static final String DECLARATIONS = "http://xml.org/sax/properties/declaration-handler";

  private final Consumer<? super Receiver> source;
  private boolean namespaces = true;
  private boolean prefixes;
  private @Nullable ContentHandler content;
  private @Nullable LexicalHandler lexical;
  private @Nullable DeclHandler declarations;
  private @Nullable DTDHandler dtd;
  private @Nullable ErrorHandler errors;
  private @Nullable EntityResolver resolver;

  /** Creates a reader of what this source sends. */
  public SendingReader(Consumer<? super Receiver> source) {
    this.source = source;
  }

  @Override
  public void parse(@Nullable String ignored) throws SAXException {
    parse(new InputSource());
  }

  @Override
  public void parse(@Nullable InputSource ignored) throws SAXException {
    SaxSender out =
        new SaxSender(
            new SaxHandlers(
                Objects.requireNonNullElseGet(content, DefaultHandler::new),
                lexical,
                declarations,
                dtd,
                namespaces,
                prefixes || !namespaces,
                /* wantsRemarksInDtd= */ false));
    try {
      source.accept(new RefusingReferences(out));
    } catch (XmlException e) {
      SAXException handlers = out.failure();
      throw handlers != null ? handlers : reported(e);
    }
  }

  @Override
  public boolean getFeature(String name) throws SAXNotRecognizedException {
    return switch (name) {
      case NAMESPACES -> namespaces;
      case PREFIXES -> prefixes;
      case FEATURES + "use-attributes2", FEATURES + "use-locator2" -> true;
      case FEATURES + "validation", FEATURES + "resolve-dtd-uris", FEATURES + "string-interning" ->
          false;
      default -> throw new SAXNotRecognizedException(name);
    };
  }

  @Override
  public void setFeature(String name, boolean value)
      throws SAXNotRecognizedException, SAXNotSupportedException {
    if (name.equals(NAMESPACES)) {
      namespaces = value;
    } else if (name.equals(PREFIXES)) {
      prefixes = value;
    } else if (getFeature(name) != value) {
      throw new SAXNotSupportedException(name + " cannot be changed");
    }
  }

  @Override
  public @Nullable Object getProperty(String name) throws SAXNotRecognizedException {
    return switch (name) {
      case LEXICAL -> lexical;
      case DECLARATIONS -> declarations;
      default -> throw new SAXNotRecognizedException(name);
    };
  }

  @Override
  public void setProperty(String name, @Nullable Object value)
      throws SAXNotRecognizedException, SAXNotSupportedException {
    switch (name) {
      case LEXICAL -> lexical = as(LexicalHandler.class, value);
      case DECLARATIONS -> declarations = as(DeclHandler.class, value);
      default -> throw new SAXNotRecognizedException(name);
    }
  }

  @Override
  public void setContentHandler(@Nullable ContentHandler handler) {
    content = handler;
  }

  @Override
  public @Nullable ContentHandler getContentHandler() {
    return content;
  }

  @Override
  public void setDTDHandler(@Nullable DTDHandler handler) {
    dtd = handler;
  }

  @Override
  public @Nullable DTDHandler getDTDHandler() {
    return dtd;
  }

  @Override
  public void setErrorHandler(@Nullable ErrorHandler handler) {
    errors = handler;
  }

  @Override
  public @Nullable ErrorHandler getErrorHandler() {
    return errors;
  }

  @Override
  public void setEntityResolver(@Nullable EntityResolver resolver) {
    this.resolver = resolver;
  }

  @Override
  public @Nullable EntityResolver getEntityResolver() {
    return resolver;
  }

  private SAXParseException reported(XmlException e) throws SAXException {
    Location at = e.location();
    // SAX has no field for a path.
    String message = at.path() == null ? e.problem() : at.path() + ": " + e.problem();
    SAXParseException fatal =
        new SAXParseException(message, null, at.systemId(), at.line(), at.column(), e);
    if (errors != null) {
      errors.fatalError(fatal);
    }
    return fatal;
  }

  private static <H> @Nullable H as(Class<H> type, @Nullable Object value)
      throws SAXNotSupportedException {
    if (value != null && !type.isInstance(value)) {
      throw new SAXNotSupportedException(value.getClass().getName() + " is no " + type.getName());
    }
    return type.cast(value);
  }

  private static final class RefusingReferences extends ProxyReceiver {
    RefusingReferences(Receiver next) {
      super(next);
    }

    @Override
    public void entityReference(String name) {
      throw context()
          .error(
              "A JAXP Source cannot carry the unexpanded entity &"
                  + name
                  + ";. Read the document with its DTD, or replace the reference in a filter.");
    }
  }
}
