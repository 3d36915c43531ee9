package org.xmlgraft.read.sax;

import java.util.Locale;
import java.util.Objects;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.jspecify.annotations.Nullable;
import org.xml.sax.SAXException;
import org.xml.sax.SAXNotRecognizedException;
import org.xml.sax.SAXNotSupportedException;
import org.xml.sax.XMLReader;
import org.xml.sax.ext.DefaultHandler2;
import org.xml.sax.helpers.ParserAdapter;
import org.xmlgraft.event.Location;
import org.xmlgraft.event.XmlException;

/** Makes and configures SAX parsers. */
public final class SaxReaders {
  static final String FEATURES = "http://xml.org/sax/features/";

  private static final String PROPERTIES = "http://xml.org/sax/properties/";

  private SaxReaders() {}

  /** Returns a new parser of the JDK's own make, whatever provider is installed. */
  public static XMLReader newJdkReader(boolean namespaceAware, boolean validating) {
    try {
      SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
      factory.setNamespaceAware(namespaceAware);
      factory.setValidating(validating);
      XMLReader reader = factory.newSAXParser().getXMLReader();
      // A validating parser comes with a handler that prints errors and goes on.
      reader.setErrorHandler(null);
      // Diagnosis knows the parser's messages in English.
      trySet(reader, "http://apache.org/xml/properties/locale", Locale.ROOT);
      tryFeature(reader, FEATURES + "resolve-dtd-uris", false);
      return reader;
    } catch (ParserConfigurationException | SAXException e) {
      throw new IllegalStateException("The JDK's SAX parser is not available", e);
    }
  }

  @SuppressWarnings("deprecation") // SAX 1 parsers are accepted on purpose.
  static XMLReader instantiate(String className) {
    try {
      ClassLoader loader =
          Objects.requireNonNullElse(
              Thread.currentThread().getContextClassLoader(), SaxReaders.class.getClassLoader());
      Class<?> type = Class.forName(className, false, loader);
      if (XMLReader.class.isAssignableFrom(type)) {
        return type.getModule() == XMLReader.class.getModule()
            ? newJdkReader(true, false)
            : type.asSubclass(XMLReader.class).getConstructor().newInstance();
      }
      return new ParserAdapter(
          type.asSubclass(org.xml.sax.Parser.class).getConstructor().newInstance());
    } catch (ReflectiveOperationException | ClassCastException | LinkageError e) {
      throw new XmlException(
          XmlException.Kind.USAGE,
          "The parser %s cannot be made (%s).".formatted(className, e),
          "Name a SAX XMLReader or Parser on the class path.",
          Location.UNKNOWN,
          e);
    }
  }

  /** Sets the content, DTD, lexical and declaration handler, as far as the parser has them. */
  public static void setHandlers(XMLReader reader, @Nullable DefaultHandler2 handler) {
    reader.setContentHandler(handler);
    reader.setDTDHandler(handler);
    trySet(reader, PROPERTIES + "lexical-handler", handler);
    trySet(reader, PROPERTIES + "declaration-handler", handler);
  }

  /** Sets a property, and returns whether the parser has it. */
  @SuppressWarnings("CanIgnoreReturnValueSuggester")
  public static boolean trySet(XMLReader reader, String property, @Nullable Object value) {
    try {
      reader.setProperty(property, value);
      return true;
    } catch (SAXNotRecognizedException | SAXNotSupportedException e) {
      return false;
    }
  }

  /** Sets a feature, and returns whether the parser has it. */
  static boolean tryFeature(XMLReader reader, String feature, boolean value) {
    try {
      reader.setFeature(feature, value);
      return true;
    } catch (SAXNotRecognizedException | SAXNotSupportedException e) {
      return false;
    }
  }

  /** Switches DTD validation on, and returns whether the parser can do it. */
  static boolean tryValidation(XMLReader reader) {
    try {
      // TagSoup accepts the feature and ignores it, but admits that it sees no declarations.
      reader.getProperty(PROPERTIES + "declaration-handler");
      return tryFeature(reader, FEATURES + "validation", true);
    } catch (SAXNotRecognizedException | SAXNotSupportedException e) {
      return false;
    }
  }

  /** Whether the parser knows a feature and has it off. */
  static boolean lacksFeature(XMLReader reader, String feature) {
    try {
      return !reader.getFeature(feature);
    } catch (SAXNotRecognizedException | SAXNotSupportedException e) {
      return false;
    }
  }

  static boolean hasFeature(XMLReader reader, String feature) {
    try {
      return reader.getFeature(feature);
    } catch (SAXNotRecognizedException | SAXNotSupportedException e) {
      return false;
    }
  }
}
