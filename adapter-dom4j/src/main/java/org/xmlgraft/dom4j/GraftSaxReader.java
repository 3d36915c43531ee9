package org.xmlgraft.dom4j;

import java.io.IOException;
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
import org.xml.sax.EntityResolver;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.XMLReader;
import org.xmlgraft.DropIn;
import org.xmlgraft.dropin.DropInReader;
import org.xmlgraft.dropin.OptionFilters;
import org.xmlgraft.dropin.OverriddenMethods;
import org.xmlgraft.dropin.ParserSettings;
import org.xmlgraft.dropin.QualifiedNameRepair;
import org.xmlgraft.dropin.UserSaxHandlers;
import org.xmlgraft.event.Loss;
import org.xmlgraft.filter.CommentStripper;
import org.xmlgraft.filter.Filter;
import org.xmlgraft.read.ReadOptions;

/**
 * A {@link SAXReader} that builds through xmlgraft. {@link DropIn} lists the differences; in
 * particular, while it keeps form it includes the internal DTD declarations by default. Like its
 * parent, it serves one thread at a time.
 */
@SuppressWarnings("exports")
public class GraftSaxReader extends SAXReader implements DropIn {
  private static final OverriddenMethods PARSER_HOOKS =
      new OverriddenMethods(
          GraftSaxReader.class,
          "getXMLReader",
          "createXMLReader",
          "installXMLFilter",
          "configureReader",
          "createContentHandler");
  private static final OverriddenMethods RESOLVER_HOOK =
      new OverriddenMethods(GraftSaxReader.class, "createDefaultEntityResolver");

  private final ElementHandlers handlers = new ElementHandlers();
  private DropInReader reader = DropInReader.PLAIN;
  private ParserSettings settings = ParserSettings.NONE;
  private boolean keepsForm = true;

  /** What the user chose for the internal subset, or null if that follows {@link #keepsForm}. */
  private @Nullable Boolean keepsSubset;

  /** Whether the parent holds a parser, which the user may have configured. */
  private boolean hasParser;

  /** The parser that dom4j made, in which dom4j 2 turns the external DTD off. */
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
    GraftSaxReader created = new GraftSaxReader();
    ParserSettings.FETCHING.forEach(name -> created.settings = created.settings.with(name, false));
    return created;
  }

  @Override
  public void setKeepingForm(boolean keepsForm) {
    this.keepsForm = keepsForm;
  }

  @Override
  public void addFilter(Filter filter) {
    reader = reader.withFilter(filter);
  }

  @Override
  public void addLossListener(Consumer<? super Loss> listener) {
    reader = reader.withLossListener(listener);
  }

  @Override
  public void setReadOptions(ReadOptions options) {
    reader = reader.withOptions(options);
  }

  @Override
  public void setFeature(String name, boolean value) throws SAXException {
    // A portable setting takes no parser yet. If one is made later, it gets the setting then.
    if (hasParser || !ParserSettings.isPortable(name, value)) {
      super.setFeature(name, value);
    }
    settings = settings.with(name, value);
  }

  @Override
  public void setProperty(String name, @Nullable Object value) throws SAXException {
    if (hasParser || !ParserSettings.isPortable(name, value)) {
      super.setProperty(name, value);
    }
    settings = settings.with(name, value);
  }

  @Override
  public XMLReader getXMLReader() throws SAXException {
    XMLReader parser = super.getXMLReader();
    if (!hasParser) {
      settings.applyTo(parser);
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
    return keepsSubset != null ? keepsSubset : keepsForm;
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
      EntityResolver resolver = usersResolver(in);
      ParserSettings chosen =
          resolver != null || settings.askToFetch()
              ? StockParserAccess.completing(settings)
              : settings;
      return choosesParser() || reader.needsParserFor(chosen, resolver)
          ? readWithParser(in, resolver)
          : build(in, withOptions(null).withSettings(chosen, resolver));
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

  boolean keepsForm() {
    return keepsForm;
  }

  boolean resolvesDtdUris() {
    return settings.resolvesDtdUris();
  }

  /** Returns the resolver that dom4j leaves in a document, where its datatype factory uses it. */
  EntityResolver resolverOfDocument(InputSource in) {
    EntityResolver users = getEntityResolver();
    return users != null ? users : createDefaultEntityResolver(in.getSystemId());
  }

  /** A subclass may supply its resolver as the default one. */
  private @Nullable EntityResolver usersResolver(InputSource in) {
    return RESOLVER_HOOK.areIn(this) ? resolverOfDocument(in) : getEntityResolver();
  }

  private boolean choosesParser() {
    return hasParser || PARSER_HOOKS.areIn(this) || isValidating() || getXMLFilter() != null;
  }

  private Document readWithParser(InputSource in, @Nullable EntityResolver resolver)
      throws SAXException, IOException, DocumentException {
    XMLReader source = getXMLReader();
    XMLReader parser = installXMLFilter(source);
    boolean askedForDtd =
        source.equals(stockParser)
            && StockParserAccess.turnsOff(ParserSettings.EXTERNAL_DTD)
            && ParserSettings.isOn(source, ParserSettings.EXTERNAL_DTD);
    SAXContentHandler handler = createContentHandler(parser);
    try (BorrowedParser lent = new BorrowedParser(source, parser, resolver)) {
      configureReader(parser, handler);
      DropInReader configured =
          withOptions(lent.dtdHandler())
              .withParser(
                  QualifiedNameRepair.over(parser),
                  askedForDtd ? settings.askingToFetch() : settings);
      if (handler.getClass() != SAXContentHandler.class) {
        return buildWith(handler, in, configured);
      }
      boolean hasNamespaces = ParserSettings.hasNamespaces(parser);
      return build(
          in, hasNamespaces ? configured : configured.withFilter(OptionFilters.IN_NO_NAMESPACE));
    }
  }

  /** As in the parent, stripping applies only to merged text, but ignorable whitespace goes. */
  private DropInReader withOptions(@Nullable DTDHandler dtdHandler) {
    boolean strips = isStripWhitespaceText();
    DropInReader configured =
        reader
            .withFirstFilterIf(
                strips && isMergeAdjacentText(),
                keepsForm ? OptionFilters.WITHOUT_BLANK_TEXT : OptionFilters.WITHOUT_UNICODE_SPACES)
            .withFirstFilterIf(isIgnoreComments(), CommentStripper.COMMENTS)
            .withOptionIf(strips || !keepsForm, ReadOptions::withoutIgnorableWhitespace)
            .withErrorHandler(getErrorHandler());
    return UserSaxHandlers.addTo(configured, dtdHandler, settings);
  }

  private Document build(InputSource in, DropInReader configured) throws SAXException, IOException {
    SaxReaderBuilder builder = new SaxReaderBuilder(this, handlers, in);
    configured.send(in, builder);
    return builder.result();
  }

  private Document buildWith(SAXContentHandler handler, InputSource in, DropInReader configured)
      throws SAXException, IOException {
    handler.setEntityResolver(resolverOfDocument(in));
    handler.setInputSource(in);
    handler.setIncludeInternalDTDDeclarations(isIncludeInternalDTDDeclarations());
    handler.setIncludeExternalDTDDeclarations(isIncludeExternalDTDDeclarations());
    handler.setMergeAdjacentText(isMergeAdjacentText());
    handler.setStripWhitespaceText(isStripWhitespaceText());
    handler.setIgnoreComments(isIgnoreComments());
    configured.withLocations().send(in, UserSaxHandlers.building(handler));
    return handler.getDocument();
  }
}
