package org.xmlgraft.dropin;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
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
import org.xmlgraft.read.ReadOptions;

/** A drop-in's way from input to builder, with the manners of a SAX parser. Immutable. */
@SuppressWarnings("exports")
public final class Pipeline {
  /** The way of a drop-in on which nothing was set. */
  public static final Pipeline PLAIN =
      new Pipeline(ReadOptions.defaults(), List.of(), UnaryOperator.identity(), null);

  private final ReadOptions options;
  private final List<Filter> filters;
  private final UnaryOperator<XmlSource> observers;
  private final @Nullable ErrorHandler errorHandler;

  private Pipeline(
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
  public Pipeline withOptions(ReadOptions replacement) {
    return new Pipeline(
        Objects.requireNonNull(replacement, "options"), filters, observers, errorHandler);
  }

  /** Returns a copy whose options are changed so, if the condition holds. */
  public Pipeline withOptionIf(boolean condition, UnaryOperator<ReadOptions> change) {
    return condition ? withOptions(change.apply(options)) : this;
  }

  /** Returns a copy that ends with this filter. */
  public Pipeline withFilter(Filter filter) {
    Objects.requireNonNull(filter, "filter");
    return withFilters(Stream.concat(filters.stream(), Stream.of(filter)));
  }

  /** Returns a copy that starts with this filter, if the condition holds. */
  public Pipeline withFirstFilterIf(boolean condition, Filter filter) {
    return condition ? withFilters(Stream.concat(Stream.of(filter), filters.stream())) : this;
  }

  /** Returns a copy that also reports losses to this listener. */
  public Pipeline withLossListener(Consumer<? super Loss> listener) {
    Objects.requireNonNull(listener, "listener");
    return withObserver(source -> source.onLoss(listener));
  }

  /** Returns a copy whose context has the exact place of text too. */
  public Pipeline withLocations() {
    return withObserver(XmlSource::withLocations);
  }

  /** Returns a copy that reports errors to this handler, unless it is null. */
  public Pipeline withErrorHandler(@Nullable ErrorHandler handler) {
    return handler == null
        ? this
        : new Pipeline(options.withErrorHandler(handler), filters, observers, handler);
  }

  /** Whether these settings take a parser of their own, in place of the shared and fast ones. */
  public boolean needsParserFor(ParserSettings settings) {
    // Ours fetch nothing unless the options say so, so turning that off changes nothing.
    boolean isMoot =
        settings.values().isEmpty() || (options.isPlain() && settings.onlyStopFetching());
    return !isMoot || ParserSettings.areSetForTheJvm();
  }

  /**
   * Returns a copy that drives a parser which has been configured. It may open what a document
   * refers to if the user asked for that, and did not say how much in the options.
   */
  public Pipeline withParser(XMLReader parser, ParserSettings settings) {
    ReadOptions driving =
        settings.raisingDepth(options.withParser(() -> parser).withEntityBaseUris(), parser);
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
    return new Pipeline(driving, filters, observers, parser.getErrorHandler());
  }

  /** Whether external entities may be read. */
  public boolean mayFetch() {
    return options.externalAccess() != ExternalAccess.NONE;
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
      XmlSource source = observers.apply(Xml.read(input, options));
      for (Filter filter : filters) {
        source = source.filter(filter);
      }
      source.sendTo(receiver);
    } catch (XmlException e) {
      throw Failures.translate(e, input, errorHandler);
    }
  }

  private Pipeline withFilters(Stream<Filter> replacement) {
    return new Pipeline(options, replacement.toList(), observers, errorHandler);
  }

  private Pipeline withObserver(UnaryOperator<XmlSource> observer) {
    return new Pipeline(
        options, filters, source -> observer.apply(observers.apply(source)), errorHandler);
  }
}
