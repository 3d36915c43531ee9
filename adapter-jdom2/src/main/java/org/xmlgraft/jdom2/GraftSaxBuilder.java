package org.xmlgraft.jdom2;

import java.util.function.Consumer;
import org.jdom2.JDOMException;
import org.jdom2.JDOMFactory;
import org.jdom2.input.SAXBuilder;
import org.jdom2.input.sax.DefaultSAXHandlerFactory;
import org.jdom2.input.sax.SAXEngine;
import org.jdom2.input.sax.SAXHandler;
import org.jdom2.input.sax.SAXHandlerFactory;
import org.jdom2.input.sax.XMLReaderJDOMFactory;
import org.jdom2.input.sax.XMLReaderSAX2Factory;
import org.jdom2.input.sax.XMLReaders;
import org.jspecify.annotations.Nullable;
import org.xml.sax.XMLReader;
import org.xmlgraft.DropIn;
import org.xmlgraft.dropin.DropInReader;
import org.xmlgraft.dropin.OptionFilters;
import org.xmlgraft.dropin.OverriddenMethods;
import org.xmlgraft.dropin.ParserSettings;
import org.xmlgraft.dropin.QualifiedNameRepair;
import org.xmlgraft.dropin.UserSaxHandlers;
import org.xmlgraft.event.Loss;
import org.xmlgraft.filter.Filter;
import org.xmlgraft.read.ReadOptions;

/**
 * A {@link SAXBuilder} that builds through xmlgraft. {@link DropIn} lists the differences. Like its
 * parent, it serves one thread at a time.
 */
@SuppressWarnings("exports")
public class GraftSaxBuilder extends SAXBuilder implements DropIn {
  private static final OverriddenMethods PARSER_HOOKS =
      new OverriddenMethods(GraftSaxBuilder.class, "createParser", "configureParser");

  private DropInReader reader = DropInReader.PLAIN;
  private ParserSettings settings = ParserSettings.NONE;
  private boolean keepsForm = true;

  /** Creates a builder that does not validate. */
  public GraftSaxBuilder() {}

  /**
   * Creates a builder that may validate against the DTD.
   *
   * @deprecated as in JDOM2: pass {@link XMLReaders#DTDVALIDATING}
   */
  @Deprecated
  @SuppressWarnings("InlineMeSuggester")
  public GraftSaxBuilder(boolean validate) {
    this(validate ? XMLReaders.DTDVALIDATING : XMLReaders.NONVALIDATING);
  }

  /**
   * Creates a builder that uses the SAX parser of this class.
   *
   * @deprecated as in JDOM2: pass an {@link XMLReaderSAX2Factory}
   */
  @Deprecated
  @SuppressWarnings("InlineMeSuggester")
  public GraftSaxBuilder(@Nullable String saxDriverClass) {
    this(new XMLReaderSAX2Factory(false, saxDriverClass));
  }

  /**
   * Creates a builder that uses the SAX parser of this class, and may validate against the DTD.
   *
   * @deprecated as in JDOM2: pass an {@link XMLReaderSAX2Factory}
   */
  @Deprecated
  @SuppressWarnings("InlineMeSuggester")
  public GraftSaxBuilder(@Nullable String saxDriverClass, boolean validate) {
    this(new XMLReaderSAX2Factory(validate, saxDriverClass));
  }

  /** Creates a builder whose parsers come from this factory, or null for the default. */
  public GraftSaxBuilder(@Nullable XMLReaderJDOMFactory readers) {
    super(readers);
  }

  /** Creates a builder with these factories, each of which may be null for the default. */
  public GraftSaxBuilder(
      @Nullable XMLReaderJDOMFactory readers,
      @Nullable SAXHandlerFactory handlers,
      @Nullable JDOMFactory nodes) {
    super(readers, handlers, nodes);
  }

  @Override
  public void setKeepingForm(boolean keepsForm) {
    this.keepsForm = keepsForm;
    change(reader);
  }

  @Override
  public void addFilter(Filter filter) {
    change(reader.withFilter(filter));
  }

  @Override
  public void addLossListener(Consumer<? super Loss> listener) {
    change(reader.withLossListener(listener));
  }

  @Override
  public void setReadOptions(ReadOptions options) {
    change(reader.withOptions(options));
  }

  @Override
  public void setFeature(String name, boolean value) {
    super.setFeature(name, value);
    settings = settings.with(name, value);
  }

  @Override
  public void setProperty(String name, @Nullable Object value) {
    super.setProperty(name, value);
    settings = settings.with(name, value);
  }

  @Override
  public SAXEngine buildEngine() throws JDOMException {
    SAXHandler handler =
        getSAXHandlerFactory() instanceof DefaultSAXHandlerFactory
            ? new Jdom2ResultHandler(getJDOMFactory())
            : getSAXHandlerFactory().createSAXHandler(getJDOMFactory());
    return new Jdom2Engine(this, withParser(handler), handler);
  }

  boolean keepsForm() {
    return keepsForm;
  }

  ParserSettings parserSettings() {
    return settings;
  }

  private DropInReader withParser(SAXHandler handler) throws JDOMException {
    ParserSettings chosen =
        getExpandEntities() ? settings : settings.with(ParserSettings.EXTERNAL_ENTITIES, false);
    DropInReader configured =
        UserSaxHandlers.addTo(
                reader.withFirstFilterIf(
                    getIgnoringBoundaryWhitespace(), OptionFilters.WITHOUT_BLANK_TEXT),
                getDTDHandler(),
                chosen)
            .withOptionIf(!getExpandEntities(), ReadOptions::withEntityReferences)
            .withOptionIf(
                getIgnoringElementContentWhitespace(), ReadOptions::withoutIgnorableWhitespace)
            .withErrorHandler(getErrorHandler());
    if (!choosesParser() && !reader.needsParserFor(chosen, getEntityResolver())) {
      return configured.withSettings(chosen, getEntityResolver());
    }
    XMLReader parser = createParser();
    configureParser(parser, handler);
    XMLReader repaired = QualifiedNameRepair.over(parser);
    configured =
        configured.withParser(
            isValidating() ? new SchemaDefaultPrefixes(repaired) : repaired,
            isValidating() ? chosen.askingToFetch() : chosen);
    return ParserSettings.hasNamespaces(parser)
        ? configured
        : configured.withFilter(OptionFilters.IN_NO_NAMESPACE);
  }

  private boolean choosesParser() {
    return PARSER_HOOKS.areIn(this)
        || getXMLReaderFactory() != XMLReaders.NONVALIDATING
        || getXMLFilter() != null;
  }

  private void change(DropInReader changed) {
    reader = changed;
    // The parent has no other way to be told that its engine is out of date.
    boolean reuse = getReuseParser();
    super.setReuseParser(false);
    super.setReuseParser(reuse);
  }
}
