package org.xmlgraft.read.sax;

import java.io.IOException;
import java.io.Reader;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.xml.sax.EntityResolver;
import org.xml.sax.ErrorHandler;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.XMLReader;
import org.xml.sax.ext.DefaultHandler2;
import org.xml.sax.helpers.DefaultHandler;
import org.xmlgraft.event.Location;
import org.xmlgraft.event.Receiver;
import org.xmlgraft.event.StreamContext;
import org.xmlgraft.event.XmlException;
import org.xmlgraft.event.XmlException.Kind;
import org.xmlgraft.internal.SaxVendors;
import org.xmlgraft.read.Limit;
import org.xmlgraft.read.ReadOptions;
import org.xmlgraft.read.input.ExternalResources;
import org.xmlgraft.read.parser.Errors;
import org.xmlgraft.read.sax.xerces.GuardedReader;
import org.xmlgraft.read.sax.xerces.JdkErrors;
import org.xmlgraft.read.sax.xerces.JdkLimits;
import org.xmlgraft.read.sax.xerces.PrologScanner;
import org.xmlgraft.read.sax.xerces.XercesLimit;

/**
 * Reads one document with one SAX parser. Afterwards the parser no longer refers to the document or
 * to our handlers.
 */
final class SaxRead implements ErrorHandler {
  private static final String CONTINUE_AFTER_FATAL_ERROR =
      "http://apache.org/xml/features/continue-after-fatal-error";
  private static final Pattern XML_1_1 = Pattern.compile("<\\?xml\\s+version\\s*=\\s*.1\\.1");

  private final XMLReader reader;
  private final XMLReader parser;
  private final ReadOptions options;
  private final GuardedHandler handler;
  private final JdkLimits limits;
  private final @Nullable ErrorHandler readersErrorHandler;
  private final @Nullable EntityResolver readersResolver;
  private final @Nullable ErrorHandler errorHandler;
  private @Nullable GuardedReader text;
  private @Nullable SAXParseException fatal;
  private long predefined;
  private boolean foundInvalid;
  private boolean limitsXerces;
  private boolean overrulesParser;

  SaxRead(
      XMLReader reader,
      boolean isTrusted,
      ReadOptions options,
      StreamContext context,
      Receiver out) {
    this.reader = reader;
    this.parser = SaxVendors.source(reader);
    this.options = options;
    this.handler = new GuardedHandler(out, isTrusted, options, context);
    this.limits = new JdkLimits(parser, options);
    this.readersErrorHandler = reader.getErrorHandler();
    this.readersResolver = reader.getEntityResolver();
    this.errorHandler = options.errorHandler().orElse(readersErrorHandler);
  }

  /** Reads the document, and returns how many characters the parser was given. */
  long run(InputSource input) {
    String systemId = input.getSystemId();
    EntityResolver users = options.entityResolver().orElse(readersResolver);
    ExternalResources resources = new ExternalResources(options, systemId);
    GuardedResolver resolver = new GuardedResolver(options, users, resources, handler, parser);
    try (resources) {
      connect(resolver);
      reader.parse(SaxVendors.isXerces(parser) ? guarded(input) : unguarded(input));
      long length = text == null ? 0 : text.length();
      return length + resolver.texts().stream().mapToLong(GuardedReader::length).sum();
    } catch (XmlException e) {
      throw place(e, systemId);
    } catch (SAXException e) {
      throw translate(e, resolver.texts(), systemId);
    } catch (IOException e) {
      throw place(Errors.unreadable(e), systemId);
    } catch (StackOverflowError e) {
      String reason = "Entities or content models nest too deeply for this parser.";
      String remedy = "Flatten them, or use the default parser.";
      throw place(new XmlException(Kind.LIMIT, reason, remedy, Location.UNKNOWN, e), systemId);
    } finally {
      disconnect();
    }
  }

  @Override
  public void warning(SAXParseException e) throws SAXException {
    if (errorHandler != null) {
      errorHandler.warning(e);
    }
  }

  @Override
  public void error(SAXParseException e) throws SAXException {
    foundInvalid = true;
    if (errorHandler == null) {
      throw e;
    }
    errorHandler.error(e);
  }

  @Override
  public void fatalError(SAXParseException e) throws SAXException {
    if (e.getCause() instanceof RuntimeException passing && !isParsersOwn(passing)) {
      // Woodstox reports whatever a handler throws as an error of the document.
      throw passing;
    }
    if (overrulesParser && handler.isInternalEntity(JdkErrors.undeclaredEntity(e.getMessage()))) {
      return;
    }
    fatal = e;
    if (errorHandler != null) {
      errorHandler.fatalError(e);
    }
    throw e;
  }

  private boolean isParsersOwn(RuntimeException e) {
    StackTraceElement[] trace = e.getStackTrace();
    return trace.length > 0
        && trace[0].getClassName().startsWith(parser.getClass().getPackageName() + '.');
  }

  private void connect(GuardedResolver resolver) {
    SaxReaders.setHandlers(reader, handler);
    handler.expectNamesFrom(reader);
    reader.setErrorHandler(this);
    reader.setEntityResolver(resolver);
    if (!SaxVendors.isJdks(parser)) {
      handler.checkSizes();
      limitsXerces = SaxVendors.isXerces(parser) && XercesLimit.apply(parser, options);
    } else if (options.parserSupplier().isPresent()) {
      limits.apply();
    }
  }

  private void disconnect() {
    if (SaxVendors.isXerces(parser)) {
      SaxReaders.setHandlers(reader, null);
      reader.setErrorHandler(readersErrorHandler);
      reader.setEntityResolver(readersResolver);
    } else {
      // Other parsers may refuse null.
      DefaultHandler2 nothing = new DefaultHandler2();
      SaxReaders.setHandlers(reader, nothing);
      reader.setErrorHandler(
          readersErrorHandler != null ? readersErrorHandler : StrictErrors.INSTANCE);
      reader.setEntityResolver(readersResolver != null ? readersResolver : nothing);
    }
    if (text != null && text.prolog().hasDocType() && SaxVendors.isJdks(parser)) {
      limits.liftEntitySize();
    }
    limits.restore();
    if (overrulesParser) {
      try {
        parser.setFeature(CONTINUE_AFTER_FATAL_ERROR, false);
      } catch (SAXException e) {
        throw new IllegalStateException("The parser took this feature before", e);
      }
    }
    if (limitsXerces) {
      XercesLimit.lift(parser);
    }
  }

  private InputSource guarded(InputSource input) throws IOException, SAXException {
    Reader decoded =
        GuardedReader.decode(input, options.encoding().map(Charset::name).orElse(null));
    GuardedReader document =
        new GuardedReader(decoded, PrologScanner.ofDocument(decoded, SaxVendors.isJdks(parser)));
    text = document;
    handler.guard(document, this::allowPredefined);
    if (document.prolog().hasDocType()) {
      allowPredefined(0);
    }
    if (SaxVendors.isJdks(parser) && XML_1_1.matcher(document.prolog().head()).lookingAt()) {
      mendXml11(document);
    }
    InputSource guarded = new InputSource(document);
    guarded.setPublicId(input.getPublicId());
    guarded.setSystemId(input.getSystemId());
    return guarded;
  }

  @SuppressWarnings("ReferenceEquality")
  private void mendXml11(GuardedReader document) throws SAXException {
    // A SAX filter would see the padding, and might not pass on that it is in a CDATA section.
    if (reader == parser) {
      document.padCdata();
    }
    // The parser calls every entity in an attribute value undeclared, and then expands it well.
    // Real errors still end the read, because fatalError throws them.
    if (document.prolog().hasDocType() && !parser.getFeature(CONTINUE_AFTER_FATAL_ERROR)) {
      parser.setFeature(CONTINUE_AFTER_FATAL_ERROR, true);
      overrulesParser = true;
    }
  }

  /** An unknown parser may not read XML text at all, so it gets the input as it is. */
  private InputSource unguarded(InputSource input) {
    if (options.encoding().isEmpty() || input.getByteStream() == null) {
      return input;
    }
    InputSource encoded = new InputSource(input.getByteStream());
    encoded.setPublicId(input.getPublicId());
    encoded.setSystemId(input.getSystemId());
    encoded.setEncoding(options.encoding().get().name());
    return encoded;
  }

  private void allowPredefined(long more) {
    predefined += more;
    if (SaxVendors.isJdks(parser)) {
      limits.limitEntitySize(predefined);
    }
  }

  @SuppressWarnings("ReferenceEquality")
  private XmlException translate(
      SAXException thrown, List<GuardedReader> entities, @Nullable String systemId) {
    if (thrown.getCause() instanceof XmlException ours) {
      return place(ours, systemId);
    }
    String message = Objects.toString(thrown.getMessage(), thrown.toString());
    Limit limit =
        limitsXerces && XercesLimit.isNamedIn(message)
            ? Limit.ENTITY_EXPANSIONS
            : limits.namedIn(message);
    XmlException error;
    if (limit != null) {
      error = limit.exceeded(options);
    } else if (thrown == fatal) {
      error = explain(message, entities);
    } else {
      error = new XmlException(foundInvalid ? Kind.INVALID : Kind.OTHER, message, "");
    }
    if (thrown instanceof SAXParseException at && at.getLineNumber() > 0 && !handler.isInEntity()) {
      String id = at.getSystemId() != null ? at.getSystemId() : systemId;
      return Errors.restate(
          error, Location.of(id, at.getLineNumber(), at.getColumnNumber()), thrown);
    }
    return place(Errors.restate(error, Location.UNKNOWN, thrown), systemId);
  }

  private XmlException explain(String message, List<GuardedReader> entities) {
    XmlException diagnosis =
        JdkErrors.explain(message, text, handler.isInContent(), handler.hasUnreadDeclarations());
    // The decoder reads ahead, so bad bytes are no news in a file that is not XML at all.
    boolean isOtherFormat =
        (diagnosis.kind() == Kind.NOT_XML || diagnosis.kind() == Kind.HTML)
            && !handler.isInContent();
    return Stream.concat(Stream.ofNullable(text), entities.stream())
        .map(GuardedReader::fault)
        .filter(fault -> fault != null && !isOtherFormat)
        .findFirst()
        .orElse(diagnosis);
  }

  private XmlException place(XmlException e, @Nullable String systemId) {
    Location here = handler.context().location();
    // Until the parser has started, a problem is with the first bytes.
    Location known = handler.locator() != null ? here : Location.of(systemId, 1, 1);
    return handler.context().withLocator(() -> known).locate(e);
  }

  /** What a parser without an error handler is taken to want. */
  private static final class StrictErrors extends DefaultHandler {
    static final StrictErrors INSTANCE = new StrictErrors();

    @Override
    public void error(SAXParseException e) throws SAXException {
      throw e;
    }
  }
}
