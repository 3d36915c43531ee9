package org.xmlgraft.dom;

import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import javax.xml.validation.Schema;
import org.jspecify.annotations.Nullable;
import org.xml.sax.EntityResolver;
import org.xml.sax.SAXException;
import org.xml.sax.XMLReader;
import org.xmlgraft.dropin.DropInReader;
import org.xmlgraft.dropin.OptionFilters;
import org.xmlgraft.dropin.ParserSettings;
import org.xmlgraft.dropin.PrintingErrorHandler;
import org.xmlgraft.filter.CommentStripper;
import org.xmlgraft.read.ReadOptions;

/**
 * A snapshot of a factory's settings, taken when it makes a builder. Those that shape the tree
 * become options and filters, and the rest are passed to the parser.
 */
final class DomSettings {
  private static final String XERCES = "http://apache.org/xml/features/";
  private static final String LANGUAGE = "http://java.sun.com/xml/jaxp/properties/schemaLanguage";
  private static final String SOURCE = "http://java.sun.com/xml/jaxp/properties/schemaSource";

  final boolean namespaces;
  final boolean validates;
  final boolean includes;
  final @Nullable Schema schema;
  private final boolean comments;
  private final boolean sections;
  private final boolean references;
  private final boolean ignorable;
  private ParserSettings parsers;

  DomSettings(DocumentBuilderFactory factory, ParserSettings settings) {
    parsers = settings;
    schema = factory.getSchema();
    namespaces = take(ParserSettings.NAMESPACES, factory.isNamespaceAware());
    validates = take(ParserSettings.VALIDATION, factory.isValidating());
    includes = take(ParserSettings.XINCLUDE, factory.isXIncludeAware());
    comments = take(XERCES + "include-comments", !factory.isIgnoringComments());
    sections = take(XERCES + "create-cdata-nodes", !factory.isCoalescing());
    references = take(XERCES + "dom/create-entity-ref-nodes", !factory.isExpandEntityReferences());
    ignorable =
        take(
            XERCES + "dom/include-ignorable-whitespace",
            !factory.isIgnoringElementContentWhitespace());
    // Either way the tree is the same.
    take(XERCES + "dom/defer-node-expansion", false);
    if (references) {
      // The JDK's builder does not open an entity that it leaves unexpanded.
      parsers = parsers.with(ParserSettings.EXTERNAL_ENTITIES, false);
    }
  }

  /** Adds the options that shape the tree. */
  DropInReader applyTo(DropInReader reader) {
    return reader
        .withFirstFilterIf(!sections, OptionFilters.COALESCING)
        .withFirstFilterIf(!comments, CommentStripper.COMMENTS)
        .withOptionIf(!namespaces, ReadOptions::withoutNamespaces)
        .withOptionIf(references, ReadOptions::withEntityReferences)
        .withOptionIf(!ignorable, ReadOptions::withoutIgnorableWhitespace);
  }

  /** Whether reading with this resolver, which may be null, takes the JDK's parser. */
  boolean needParser(DropInReader reader, @Nullable EntityResolver resolver) {
    return validates
        || reader.needsParserFor(portable(), resolver)
        || (!namespaces && (schema != null || includes));
  }

  /** Applies the parser's settings to xmlgraft's own parser. */
  DropInReader applyWithoutParser(DropInReader reader, @Nullable EntityResolver resolver) {
    DropInReader applied = reader.withSettings(portable(), resolver);
    if (schema == null) {
      return applied;
    }
    Object protocols = portable().values().get(XMLConstants.ACCESS_EXTERNAL_SCHEMA);
    Schema likeParsers = new ParserLikeSchema(schema, resolver, protocols);
    return applied.withOptionIf(true, options -> options.withSchema(likeParsers));
  }

  ParserSettings forParser() {
    return schema == null ? parsers : parsers.askingToFetch();
  }

  XMLReader newParser() throws ParserConfigurationException, SAXException {
    SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
    factory.setNamespaceAware(namespaces);
    factory.setValidating(validates);
    factory.setXIncludeAware(includes);
    factory.setSchema(schema);
    // Only through the factory does this also shut off external access.
    if (parsers.values().get(XMLConstants.FEATURE_SECURE_PROCESSING) instanceof Boolean secure) {
      factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, secure);
    }
    XMLReader parser = factory.newSAXParser().getXMLReader();
    parsers
        .with(XMLConstants.FEATURE_SECURE_PROCESSING, null)
        .with(LANGUAGE, null)
        .with(SOURCE, null)
        .applyTo(parser);
    setSchemaProperties(parser);
    PrintingErrorHandler.backUp(parser);
    return parser;
  }

  /** On a JAXP factory, secure processing also shuts off external access. */
  private ParserSettings portable() {
    ParserSettings all = includes ? forParser().with(ParserSettings.XINCLUDE, true) : forParser();
    return parsers.isOn(XMLConstants.FEATURE_SECURE_PROCESSING)
        ? all.withDefault(XMLConstants.ACCESS_EXTERNAL_DTD, "")
            .withDefault(XMLConstants.ACCESS_EXTERNAL_SCHEMA, "")
        : all;
  }

  /** These two go in this order, and apply only with validation. With a schema they are refused. */
  private void setSchemaProperties(XMLReader parser) throws SAXException {
    for (String name : new String[] {LANGUAGE, SOURCE}) {
      Object value = parsers.values().get(name);
      if (value != null && (validates || schema != null)) {
        parser.setProperty(name, value);
      }
    }
  }

  /** Takes out a feature, which overrules the factory's method for the same thing. */
  private boolean take(String feature, boolean otherwise) {
    if (parsers.values().get(feature) instanceof Boolean state) {
      parsers = parsers.with(feature, null);
      return state;
    }
    return otherwise;
  }
}
