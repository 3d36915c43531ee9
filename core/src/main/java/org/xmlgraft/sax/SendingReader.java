package org.xmlgraft.sax;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import javax.xml.XMLConstants;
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
import org.xmlgraft.event.Receiver;
import org.xmlgraft.event.XmlException;

/**
 * The {@code XMLReader} of {@code XmlSource.asSource()}. It parses nothing: each {@code parse}
 * ignores its argument and has the source send its events to the handlers. Comments and
 * instructions inside the DTD are left out, because transformers take them for the document's.
 */
public final class SendingReader implements XMLReader {
  private static final String FEATURES = "http://xml.org/sax/features/";
  private static final String NAMESPACES = FEATURES + "namespaces";
  private static final String PREFIXES = FEATURES + "namespace-prefixes";
  private static final String LEXICAL = "http://xml.org/sax/properties/lexical-handler";
  private static final String DECLARATIONS = "http://xml.org/sax/properties/declaration-handler";

  /**
   * Consumers set these on any reader, and fail or warn if it objects. They are stored and have no
   * effect, since the source's own options say what it opens and expands.
   */
  private static final Set<String> MOOT_FEATURES =
      Set.of(
          FEATURES + "external-general-entities",
          FEATURES + "external-parameter-entities",
          "http://apache.org/xml/features/nonvalidating/load-external-dtd",
          XMLConstants.FEATURE_SECURE_PROCESSING);

  private static final String JDK_LIMITS = "http://www.oracle.com/xml/jaxp/properties/";

  private final Consumer<? super Receiver> source;
  private final Map<String, @Nullable Object> mootSettings = new HashMap<>();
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
    if (MOOT_FEATURES.contains(name)) {
      return Boolean.TRUE.equals(mootSettings.get(name));
    }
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
    } else if (MOOT_FEATURES.contains(name)) {
      mootSettings.put(name, value);
    } else if (getFeature(name) != value) {
      throw new SAXNotSupportedException(name + " cannot be changed");
    }
  }

  @Override
  public @Nullable Object getProperty(String name) throws SAXNotRecognizedException {
    return switch (name) {
      case LEXICAL -> lexical;
      case DECLARATIONS -> declarations;
      default -> mootSettings.get(moot(name));
    };
  }

  @Override
  public void setProperty(String name, @Nullable Object value)
      throws SAXNotRecognizedException, SAXNotSupportedException {
    switch (name) {
      case LEXICAL -> lexical = as(LexicalHandler.class, value);
      case DECLARATIONS -> declarations = as(DeclHandler.class, value);
      default -> mootSettings.put(moot(name), value);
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

  private static String moot(String property) throws SAXNotRecognizedException {
    if (!property.equals(XMLConstants.ACCESS_EXTERNAL_DTD) && !property.startsWith(JDK_LIMITS)) {
      throw new SAXNotRecognizedException(property);
    }
    return property;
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
}
