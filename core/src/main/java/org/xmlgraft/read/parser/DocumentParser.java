package org.xmlgraft.read.parser;

import static org.xmlgraft.read.parser.Input.END;

import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.xml.sax.ErrorHandler;
import org.xml.sax.InputSource;
import org.xmlgraft.event.Declaration;
import org.xmlgraft.event.DocumentInfo;
import org.xmlgraft.event.Location;
import org.xmlgraft.event.Receiver;
import org.xmlgraft.event.StreamContext;
import org.xmlgraft.event.XmlException;
import org.xmlgraft.event.XmlVersion;
import org.xmlgraft.read.ReadOptions;

/**
 * Reads XML text a token at a time, and sends each token's events to a {@link Receiver} as a
 * regular stream. It does not validate.
 *
 * <p>Begin with {@link #startDocument}, {@link #startNextDocument} or {@link #startFragment}, call
 * {@link #step} until it returns false, and close the parser. The caller closes the input's stream,
 * and aborts the receiver after a failure.
 *
 * <pre>{@code
 * [1]  document ::= prolog element Misc*
 * [22] prolog   ::= XMLDecl? Misc* (doctypedecl Misc*)?
 * [27] Misc     ::= Comment | PI | S
 * }</pre>
 */
public final class DocumentParser implements AutoCloseable {
  /** What the next step reads. */
  private enum Part {
    DECLARATION,
    PROLOG,
    DOCTYPE,
    AFTER_DOCTYPE,
    ROOT,
    EPILOG,
    FRAGMENT,
    NOTHING
  }

  private final InputSource source;
  private final ReadOptions options;
  private final Workspace workspace = Workspace.take();
  private final Input input;
  private final Scanner scanner;

  private Part part = Part.NOTHING;
  private StreamContext context = StreamContext.defaults();
  private @Nullable Receiver out;
  private @Nullable Map<String, String> fragmentBindings;
  private boolean allowsMoreDocuments;
  private boolean isFirstDocument = true;
  private @Nullable Decoding decoding;
  private @Nullable Reading reading;
  private @Nullable ContentParser content;
  private long tokenStart;
  private boolean isClosed;

  /** Creates a parser for an input that has a byte or character stream. It reads nothing yet. */
  public DocumentParser(InputSource source, ReadOptions options) {
    this.source = source;
    this.options = options;
    this.input = new Input(workspace.buffer, source.getSystemId());
    this.scanner = new Scanner(input, options, workspace.symbols);
  }

  /** Prepares to read the input as one document. */
  public void startDocument(StreamContext streamContext, Receiver receiver) {
    StreamContext located = streamContext.withLocator(this::location);
    context = options.isNamespaceAware() ? located : located.withoutNamespaces();
    out = receiver;
    part = Part.DECLARATION;
  }

  /**
   * Prepares to read the next of several documents, which ends where a declaration, DOCTYPE or root
   * element follows its own root. Ask {@link #hasMoreDocuments} first.
   */
  public void startNextDocument(StreamContext streamContext, Receiver receiver) {
    allowsMoreDocuments = true;
    startDocument(streamContext, receiver);
  }

  /** Whether anything but whitespace is left of the input. It may wait for more. */
  public boolean hasMoreDocuments() {
    try {
      decoding();
      scanner.skipSpace();
      return scanner.peek() != END;
    } catch (XmlException e) {
      throw explain(e);
    }
  }

  /**
   * Prepares to read the input as the content of an element, after an optional XML declaration. The
   * stream is {@code open}, those nodes and {@code close}.
   *
   * @param bindings the URI for each prefix that is in scope around the fragment. Each element at
   *     the top level declares them.
   */
  public void startFragment(
      Map<String, String> bindings, StreamContext streamContext, Receiver receiver) {
    fragmentBindings = options.isNamespaceAware() ? bindings : Map.of();
    startDocument(streamContext, receiver);
  }

  /**
   * Reads one token and sends its events, if it has any. A token is the XML declaration with the
   * byte-order mark, the DOCTYPE, a tag, a comment, an instruction, a CDATA section, a reference
   * that stays one, or all the text or space between two of these.
   *
   * @return false once the stream is closed
   * @throws XmlException if the input cannot be read, is ill-formed or passes a limit
   */
  public boolean step() {
    tokenStart = input.offset();
    try {
      switch (part) {
        case DECLARATION -> declaration();
        case PROLOG, DOCTYPE, AFTER_DOCTYPE -> prolog();
        case ROOT -> root();
        case EPILOG -> epilog();
        case FRAGMENT -> fragment();
        case NOTHING -> {}
      }
    } catch (XmlException e) {
      throw explain(e);
    }
    return part != Part.NOTHING;
  }

  /** Takes all the steps that are left. */
  public void finish() {
    while (step()) {
      if (part == Part.ROOT) {
        restOfRoot();
      }
    }
  }

  /**
   * Returns where the current or last token starts: how many bytes of the input come before it,
   * when the input is written in UTF-8. Each token starts where the one before it ends.
   */
  public long tokenStart() {
    return tokenStart;
  }

  /**
   * Returns where the current or last token ends. Only the document's own bytes count, so the token
   * that runs into an entity takes in the reference, and those inside the entity are empty.
   */
  public long tokenEnd() {
    return input.offset();
  }

  /** Whether the current or last token ends inside the text of an entity. */
  public boolean isInEntity() {
    return scanner.in != input;
  }

  /** Closes any open external entity, and gives up the buffers. */
  @Override
  public void close() {
    if (!isClosed) {
      isClosed = true;
      part = Part.NOTHING;
      workspace.release();
      if (reading != null) {
        reading.entities().closeAll();
      }
    }
  }

  private void declaration() {
    scanner.xml11 = false;
    XmlDeclaration declaration = decoding().readDeclaration(scanner, false);
    scanner.xml11 = declaration.version() == XmlVersion.XML_1_1;
    reading = Reading.start(scanner, workspace, declaration.standalone());
    content = new ContentParser(reading, out());
    context = context.withVersion(declaration.version());
    if (fragmentBindings != null) {
      content.inherit(fragmentBindings);
      part = Part.FRAGMENT;
      out().open(context.withFragment(true));
      return;
    }
    part = Part.PROLOG;
    out().open(context);
    String encoding = decoding().encoding();
    out()
        .startDocument(
            new DocumentInfo(
                    input.systemId,
                    encoding != null ? encoding : declaration.encoding(),
                    declaration.standalone())
                .withDeclaredEncoding(declaration.encoding()));
  }

  private void prolog() {
    if (isFirstDocument && XmlDeclaration.isNext(scanner)) {
      throw RealCause.ofMisplacedDeclaration(input.head());
    }
    if (misc()) {
      return;
    }
    if (scanner.skip("<!DOCTYPE")) {
      docType();
    } else if (scanner.peek() != '<') {
      throw Errors.textBeforeRoot();
    } else if (scanner.nameLength(1, false) == 0) {
      scanner.advance();
      throw scanner.expected(
          "a comment, a DOCTYPE or the root element after <",
          "Write <!DOCTYPE in capitals, and start the name of an element with a letter or _.");
    } else {
      if (part == Part.PROLOG && options.entityResolver().isPresent()) {
        offeredDocType();
      }
      part = Part.ROOT;
      root();
    }
  }

  private void docType() {
    if (part == Part.AFTER_DOCTYPE) {
      throw Errors.illFormed("A document has only one DOCTYPE.", "Remove the second.");
    }
    part = Part.DOCTYPE;
    out().docType(new DtdParser(reading()).docType());
    part = Part.AFTER_DOCTYPE;
  }

  /** An {@code EntityResolver2} may give a DTD to a document that names none. */
  private void offeredDocType() {
    String root = scanner.textAhead(1, scanner.nameLength(1, false));
    InputSource offered = reading().entities().resources().offeredSubset(root);
    if (offered != null) {
      out().docType(new DtdParser(reading()).offeredDocType(root, offered));
    }
  }

  private void root() {
    content().step();
    if (content().depth() == 0) {
      part = Part.EPILOG;
    }
  }

  /** Does what further steps would, in a loop that has nothing else to decide. */
  private void restOfRoot() {
    ContentParser parser = content();
    try {
      while (parser.depth() > 0) {
        parser.step();
      }
    } catch (XmlException e) {
      throw explain(e);
    }
    part = Part.EPILOG;
  }

  private void epilog() {
    boolean isAtNext = decoding().isAtMark() || XmlDeclaration.isNext(scanner);
    if (!isAtNext && misc()) {
      return;
    }
    if (scanner.peek() != END) {
      isAtNext |=
          scanner.sees("<!DOCTYPE") || (scanner.sees("<") && scanner.nameLength(1, false) > 0);
      if (!isAtNext) {
        throw scanner.peek() == '<' ? Errors.markupAfterRoot() : Errors.textAfterRoot();
      }
      if (!allowsMoreDocuments) {
        throw Errors.secondDocument();
      }
    }
    isFirstDocument = false;
    out().endDocument();
    part = Part.NOTHING;
    out().close();
  }

  private void fragment() {
    if (content().depth() > 0 || scanner.peek() != END) {
      content().step();
    } else {
      part = Part.NOTHING;
      out().close();
    }
  }

  /** Reads one {@code Misc}, and returns false if something else comes next. */
  private boolean misc() {
    if (scanner.skipSpace()) {
      return true;
    }
    if (scanner.skip("<!--")) {
      out().comment(reading().text().comment());
      return true;
    }
    if (scanner.skip("<?")) {
      Declaration.ProcessingInstruction instruction = reading().text().instruction();
      out().processingInstruction(instruction.target(), instruction.data());
      return true;
    }
    return false;
  }

  private Location location() {
    if (isClosed) {
      // The buffer may be another parser's by now.
      return Location.of(input.systemId, -1, -1);
    }
    return reading != null ? reading.entities().location() : input.location();
  }

  /** An error that has a place is the receiver's. One of ours gets its real cause and a place. */
  private XmlException explain(XmlException error) {
    if (!error.location().equals(Location.UNKNOWN)) {
      return error;
    }
    XmlException explained = error;
    if (error.kind() == XmlException.Kind.ILL_FORMED && isInEntity()) {
      explained = RealCause.inEntity(error, reading().entities().innermost());
    } else if (error.kind() == XmlException.Kind.ILL_FORMED) {
      XmlException cause = input.ranOut() && part != Part.EPILOG ? cutShort() : error;
      boolean headTells = isFirstDocument && part != Part.FRAGMENT;
      explained = headTells ? RealCause.of(cause, input.head(), input.ranOut()) : cause;
    }
    context.withLocator(this::location).locate(explained);
    ErrorHandler handler = options.errorHandler().orElse(null);
    return handler == null
        ? explained
        : FatalErrors.report(explained, handler, source.getPublicId());
  }

  private XmlException cutShort() {
    return part == Part.DOCTYPE
        ? Errors.cutShortInDocType()
        : Errors.cutShort(content != null && content.depth() > 0);
  }

  private Decoding decoding() {
    if (decoding == null) {
      decoding = new Decoding(input, source, options.encoding().orElse(null));
    }
    return decoding;
  }

  private Receiver out() {
    return Objects.requireNonNull(out);
  }

  private Reading reading() {
    return Objects.requireNonNull(reading);
  }

  private ContentParser content() {
    return Objects.requireNonNull(content);
  }
}
