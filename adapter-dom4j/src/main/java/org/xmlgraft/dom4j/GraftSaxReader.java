package org.xmlgraft.dom4j;

import java.io.IOException;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.dom4j.Document;
import org.dom4j.DocumentException;
import org.dom4j.DocumentFactory;
import org.dom4j.ElementHandler;
import org.dom4j.io.SAXContentHandler;
import org.dom4j.io.SAXReader;
import org.jspecify.annotations.Nullable;
import org.xml.sax.DTDHandler;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.XMLReader;
import org.xmlgraft.DropIn;
import org.xmlgraft.dropin.LocalNamesFirst;
import org.xmlgraft.dropin.NativeOptions;
import org.xmlgraft.dropin.ParserSettings;
import org.xmlgraft.dropin.Pipeline;
import org.xmlgraft.dropin.UsersHandlers;
import org.xmlgraft.event.Loss;
import org.xmlgraft.filter.CommentStripper;
import org.xmlgraft.filter.Filter;
import org.xmlgraft.read.ReadOptions;

/**
 * A {@link SAXReader} that builds through xmlgraft. {@link DropIn} has the two differences; in
 * particular, it includes the internal DTD declarations until it is told not to. Like its parent,
 * it serves one thread at a time.
 */
@SuppressWarnings("exports")
public class GraftSaxReader extends SAXReader implements DropIn {
  private final ElementHandlers handlers = new ElementHandlers();
  private Pipeline pipeline = Pipeline.PLAIN;
  private ParserSettings settings = ParserSettings.NONE;
  private boolean keepsSubset = true;

  /** Whether the parent holds a parser, which the user may have configured. */
  private boolean hasParser;

  /** The parser that dom4j made, in which it turns the external DTD off. */
  private @Nullable XMLReader stockParser;

  /** Creates a reader that does not validate. */
  public GraftSaxReader() {}

  /** Creates a reader that may validate. */
  public GraftSaxReader(boolean validating) {
    super(validating);
  }

  /** Creates a reader whose nodes come from this factory. */
  public GraftSaxReader(@Nullable DocumentFactory factory) {
    super(factory);
  }

  /** Creates a reader whose nodes come from this factory, and that may validate. */
  public GraftSaxReader(@Nullable DocumentFactory factory, boolean validating) {
    super(factory, validating);
  }

  /** Creates a reader that uses this parser. */
  public GraftSaxReader(@Nullable XMLReader parser) {
    this(parser, false);
  }

  /** Creates a reader that uses this parser, and may validate. */
  public GraftSaxReader(@Nullable XMLReader parser, boolean validating) {
    super(parser, validating);
    hasParser = parser != null;
  }

  /** Creates a reader that uses the SAX parser of this class. */
  public GraftSaxReader(@Nullable String parserClassName) throws SAXException {
    this(parserClassName, false);
  }

  /** Creates a reader that uses the SAX parser of this class, and may validate. */
  public GraftSaxReader(@Nullable String parserClassName, boolean validating) throws SAXException {
    super(parserClassName, validating);
    hasParser = parserClassName != null;
  }

  /** Returns a reader that reads no DTD and no external entity, even if it is given a resolver. */
  public static GraftSaxReader createDefault() {
    GraftSaxReader reader = new GraftSaxReader();
    ParserSettings.FETCHING.forEach(name -> reader.settings = reader.settings.with(name, false));
    return reader;
  }

  @Override
  public void addFilter(Filter filter) {
    pipeline = pipeline.withFilter(filter);
  }

  @Override
  public void addLossListener(Consumer<? super Loss> listener) {
    pipeline = pipeline.withLossListener(listener);
  }

  @Override
  public void setReadOptions(ReadOptions options) {
    pipeline = pipeline.withOptions(options);
  }

  @Override
  public void setFeature(String name, boolean value) throws SAXException {
    // To turn fetching off takes no parser yet. Whichever is made later gets the setting.
    if (hasParser || value || !ParserSettings.FETCHING.contains(name)) {
      super.setFeature(name, value);
    }
    settings = settings.with(name, value);
  }

  @Override
  public void setProperty(String name, @Nullable Object value) throws SAXException {
    super.setProperty(name, value);
    settings = settings.with(name, value);
  }

  @Override
  public XMLReader getXMLReader() throws SAXException {
    XMLReader parser = super.getXMLReader();
    if (!hasParser) {
      for (Map.Entry<String, Object> setting : settings.values().entrySet()) {
        parser.setFeature(setting.getKey(), (Boolean) setting.getValue());
      }
      hasParser = true;
    }
    return parser;
  }

  @Override
  public void setXMLReader(@Nullable XMLReader parser) {
    super.setXMLReader(parser);
    hasParser = parser != null;
    settings = ParserSettings.NONE;
  }

  @Override
  public boolean isIncludeInternalDTDDeclarations() {
    return keepsSubset;
  }

  @Override
  public void setIncludeInternalDTDDeclarations(boolean include) {
    super.setIncludeInternalDTDDeclarations(include);
    keepsSubset = include;
  }

  // The parent keeps its handlers too, for the content handler of a subclass.

  @Override
  public void addHandler(String path, ElementHandler handler) {
    super.addHandler(path, handler);
    handlers.add(path, handler);
  }

  @Override
  public void removeHandler(String path) {
    super.removeHandler(path);
    handlers.remove(path);
  }

  @Override
  public void setDefaultHandler(@Nullable ElementHandler handler) {
    super.setDefaultHandler(handler);
    handlers.setDefault(handler);
  }

  @Override
  public void resetHandlers() {
    super.resetHandlers();
    handlers.clear();
  }

  @Override
  public Document read(InputSource in) throws DocumentException {
    try {
      return choosesParser() || pipeline.needsParserFor(settings)
          ? readWithParser(in)
          : build(in, withOptions(null));
    } catch (SAXParseException e) {
      String place = e.getLineNumber() + " of document " + Objects.toString(e.getSystemId(), "");
      throw new DocumentException("Error on line " + place + " : " + e.getMessage(), e);
    } catch (SAXException | IOException | RuntimeException e) {
      throw new DocumentException(e.getMessage(), e);
    }
  }

  @Override
  protected XMLReader createXMLReader() throws SAXException {
    XMLReader parser = super.createXMLReader();
    stockParser = parser;
    return parser;
  }

  /** A subclass may have overridden the methods that make the parser and its handler. */
  private boolean choosesParser() {
    return hasParser
        || getClass() != GraftSaxReader.class
        || isValidating()
        || getEntityResolver() != null
        || getXMLFilter() != null;
  }

  private Document readWithParser(InputSource in)
      throws SAXException, IOException, DocumentException {
    XMLReader source = getXMLReader();
    XMLReader parser = installXMLFilter(source);
    boolean askedForDtd =
        source.equals(stockParser) && ParserSettings.isOn(source, ParserSettings.EXTERNAL_DTD);
    SAXContentHandler handler = createContentHandler(parser);
    try (LentParser lent = new LentParser(source, parser, getEntityResolver())) {
      configureReader(parser, handler);
      Pipeline way =
          withOptions(lent.dtdHandler())
              .withParser(
                  LocalNamesFirst.over(parser), askedForDtd ? settings.askingToFetch() : settings);
      if (handler.getClass() != SAXContentHandler.class) {
        return buildWith(handler, in, way);
      }
      boolean hasNamespaces = ParserSettings.hasNamespaces(parser);
      return build(in, hasNamespaces ? way : way.withFilter(NativeOptions.IN_NO_NAMESPACE));
    }
  }

  /** As in the parent, stripping applies only to merged text, but ignorable whitespace goes. */
  private Pipeline withOptions(@Nullable DTDHandler dtdHandler) {
    boolean strips = isStripWhitespaceText();
    Pipeline way =
        pipeline
            .withFirstFilterIf(strips && isMergeAdjacentText(), NativeOptions.WITHOUT_BLANK_TEXT)
            .withFirstFilterIf(isIgnoreComments(), CommentStripper.COMMENTS)
            .withOptionIf(strips, ReadOptions::withoutIgnorableWhitespace)
            .withErrorHandler(getErrorHandler());
    return UsersHandlers.addTo(way, dtdHandler, settings);
  }

  private Document build(InputSource in, Pipeline way) throws SAXException, IOException {
    ReaderBuilder builder = new ReaderBuilder(this, handlers, in);
    way.send(in, builder);
    return builder.result();
  }

  private Document buildWith(SAXContentHandler handler, InputSource in, Pipeline way)
      throws SAXException, IOException {
    handler.setEntityResolver(getEntityResolver());
    handler.setInputSource(in);
    handler.setIncludeInternalDTDDeclarations(isIncludeInternalDTDDeclarations());
    handler.setIncludeExternalDTDDeclarations(isIncludeExternalDTDDeclarations());
    handler.setMergeAdjacentText(isMergeAdjacentText());
    handler.setStripWhitespaceText(isStripWhitespaceText());
    handler.setIgnoreComments(isIgnoreComments());
    way.withLocations().send(in, UsersHandlers.building(handler));
    return handler.getDocument();
  }
}
