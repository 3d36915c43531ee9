package org.xmlgraft.dropin;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import javax.xml.transform.sax.SAXSource;
import org.jspecify.annotations.Nullable;
import org.xml.sax.EntityResolver;
import org.xml.sax.ErrorHandler;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.XMLFilter;
import org.xml.sax.XMLReader;
import org.xmlgraft.Xml;
import org.xmlgraft.XmlSource;
import org.xmlgraft.event.Loss;
import org.xmlgraft.event.Receiver;
import org.xmlgraft.event.XmlException;
import org.xmlgraft.filter.Filter;
import org.xmlgraft.internal.OpenStreams;
import org.xmlgraft.read.ExternalAccess;
import org.xmlgraft.read.Limit;
import org.xmlgraft.read.ReadOptions;
import org.xmlgraft.read.XmlParser;

/**
 * Reads a drop-in's input through its options and filters, and reports failures as {@link
 * SAXException}s. Immutable.
 */
@SuppressWarnings("exports")
public final class DropInReader {
  /** The reader of a drop-in on which nothing was set. */
  public static final DropInReader PLAIN =
      new DropInReader(
          ReadOptions.defaults().withEntityBaseUris(), List.of(), UnaryOperator.identity(), null);

  /** The limit that the JDK documents for secure processing. */
  private static final long SECURE_EXPANSIONS = 64_000;

  private final ReadOptions options;
  private final List<Filter> filters;
  private final UnaryOperator<XmlSource> observers;
  private final @Nullable ErrorHandler errorHandler;

  private DropInReader(
      ReadOptions options,
      List<Filter> filters,
      UnaryOperator<XmlSource> observers,
      @Nullable ErrorHandler errorHandler) {
    this.options = options;
    this.filters = filters;
    this.observers = observers;
    this.errorHandler = errorHandler;
  }

  /** Returns a copy with other options. */
  public DropInReader withOptions(ReadOptions replacement) {
    return new DropInReader(
        Objects.requireNonNull(replacement, "options").withEntityBaseUris(),
        filters,
        observers,
        errorHandler);
  }

  /** Applies {@code change} to the options if {@code condition} is true. */
  public DropInReader withOptionIf(boolean condition, UnaryOperator<ReadOptions> change) {
    return condition ? withOptions(change.apply(options)) : this;
  }

  /** Returns a copy that ends with this filter. */
  public DropInReader withFilter(Filter filter) {
    Objects.requireNonNull(filter, "filter");
    return withFilters(Stream.concat(filters.stream(), Stream.of(filter)));
  }

  /** Returns a copy that starts with this filter, if the condition holds. */
  public DropInReader withFirstFilterIf(boolean condition, Filter filter) {
    return condition ? withFilters(Stream.concat(Stream.of(filter), filters.stream())) : this;
  }

  /** Returns a copy that also reports losses to this listener. */
  public DropInReader withLossListener(Consumer<? super Loss> listener) {
    Objects.requireNonNull(listener, "listener");
    return withObserver(source -> source.onLoss(listener));
  }

  /** Returns a copy whose context has the exact place of text too. */
  public DropInReader withLocations() {
    return withObserver(XmlSource::withLocations);
  }

  /** Returns a copy that reports errors to this handler, unless it is null. */
  public DropInReader withErrorHandler(@Nullable ErrorHandler handler) {
    return handler == null
        ? this
        : new DropInReader(options.withErrorHandler(handler), filters, observers, handler);
  }

  /**
   * Whether these settings and this resolver, which may be null, take a SAX parser of their own and
   * {@link #withParser}. Otherwise {@link #withSettings} serves them.
   */
  public boolean needsParserFor(ParserSettings settings, @Nullable EntityResolver resolver) {
    if (ParserSettings.areSetForTheJvm()) {
      return true;
    }
    if (settings.values().isEmpty() && resolver == null) {
      return false;
    }
    // A resolver cannot stop the options' own ways of finding a file.
    boolean findsLocally =
        !options.catalogs().isEmpty() || options.externalAccess() == ExternalAccess.INPUT_FOLDER;
    return !settings.arePortable()
        || (findsLocally && settings.restrictFetching())
        || !usesBuiltInParser();
  }

  /** Returns a copy that applies these settings and this resolver, which may be null. */
  public DropInReader withSettings(ParserSettings settings, @Nullable EntityResolver resolver) {
    boolean asks = resolver != null || settings.askToFetch();
    if (!asks && settings.values().isEmpty()) {
      return this;
    }
    ExternalAccess access = options.externalAccess();
    boolean mayOpen = access == ExternalAccess.ANY || (access == ExternalAccess.NONE && asks);
    // Catalogs are asked after the resolver, so with them it must leave the opening to the options.
    boolean resolverOpens = mayOpen && options.catalogs().isEmpty();
    EntityResolver users = options.entityResolver().orElse(resolver);
    ReadOptions applied =
        options.withEntityResolver(new FetchingResolver(settings, users, resolverOpens));
    if (mayOpen) {
      applied =
          applied.withExternalAccess(resolverOpens ? ExternalAccess.NONE : ExternalAccess.ANY);
    }
    if (settings.isOn(ParserSettings.XINCLUDE)) {
      applied = applied.withXInclude();
    }
    if (settings.isOn(XMLConstants.FEATURE_SECURE_PROCESSING)
        && options.limit(Limit.ENTITY_EXPANSIONS)
            == ReadOptions.defaults().limit(Limit.ENTITY_EXPANSIONS)) {
      applied = applied.withLimit(Limit.ENTITY_EXPANSIONS, SECURE_EXPANSIONS);
    }
    return new DropInReader(applied, filters, observers, errorHandler)
        .withFirstFilterIf(
            settings.isOn(ParserSettings.NO_DOCTYPE), OptionFilters.REFUSING_DOCTYPE);
  }

  /**
   * Returns a copy that drives a parser which has been configured. It may open what a document
   * refers to if the user asked for that, and did not say how much in the options.
   */
  public DropInReader withParser(XMLReader parser, ParserSettings settings) {
    ReadOptions driving = settings.raisingDepth(options.withParser(() -> parser), parser);
    if (options.externalAccess() == ExternalAccess.NONE && settings.askToFetch(parser)) {
      driving = driving.withExternalAccess(ExternalAccess.ANY);
    }
    if (parser instanceof XMLFilter) {
      // A filter that moves names to another namespace often lets the old declarations through.
      driving = driving.withRepairs(options.repairs().ignoringConflictingDeclarations());
    }
    if (!ParserSettings.hasNamespaces(parser)) {
      driving = driving.withoutNamespaces();
    }
    return new DropInReader(driving, filters, observers, parser.getErrorHandler());
  }

  /** Whether external entities may be read. */
  public boolean mayFetch() {
    return options.externalAccess() != ExternalAccess.NONE
        || options.entityResolver().isPresent()
        || !options.catalogs().isEmpty();
  }

  /** Whether a filter has been added. */
  public boolean hasFilters() {
    return !filters.isEmpty();
  }

  /** Reads the input into a receiver, and closes the input's stream as the libraries do. */
  public void send(InputSource input, Receiver receiver) throws SAXException, IOException {
    try (OpenStreams streams = new OpenStreams()) {
      if (input.getCharacterStream() != null) {
        streams.add(input.getCharacterStream());
      } else if (input.getByteStream() != null) {
        streams.add(input.getByteStream());
      }
      XmlSource source = observers.apply(open(input));
      for (Filter filter : filters) {
        source = source.filter(filter);
      }
      source.sendTo(receiver);
    } catch (XmlException e) {
      throw SaxExceptions.translate(e, input, errorHandler);
    }
  }

  /** Whether xmlgraft's own parser does the reading. */
  public boolean usesBuiltInParser() {
    return !options.validatesDtd()
        && XmlParser.of(options).name().equals(XmlParser.builtIn().name());
  }

  private XmlSource open(InputSource input) {
    XMLReader parser = options.parserSupplier().map(Supplier::get).orElse(null);
    return parser == null
        ? Xml.read(input, options)
        : Xml.from(new SAXSource(SuppliedReaders.forInput(parser, input), input), options);
  }

  private DropInReader withFilters(Stream<Filter> replacement) {
    return new DropInReader(options, replacement.toList(), observers, errorHandler);
  }

  private DropInReader withObserver(UnaryOperator<XmlSource> observer) {
    return new DropInReader(
        options, filters, source -> observer.apply(observers.apply(source)), errorHandler);
  }
}
