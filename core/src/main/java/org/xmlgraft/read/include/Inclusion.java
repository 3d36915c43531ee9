package org.xmlgraft.read.include;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import org.xml.sax.InputSource;
import org.xmlgraft.event.DocumentInfo;
import org.xmlgraft.event.Location;
import org.xmlgraft.event.Name;
import org.xmlgraft.event.ProxyReceiver;
import org.xmlgraft.event.Receiver;
import org.xmlgraft.event.StreamContext;
import org.xmlgraft.event.TextKind;
import org.xmlgraft.event.XmlException;
import org.xmlgraft.event.XmlException.Kind;
import org.xmlgraft.filter.Normalizer;
import org.xmlgraft.internal.NamespaceScope;
import org.xmlgraft.internal.OpenStreams;
import org.xmlgraft.internal.Uris;
import org.xmlgraft.read.ReadOptions;
import org.xmlgraft.read.XmlParser;
import org.xmlgraft.read.input.BorrowedInput;

/** One read of a document together with all the files that it includes. */
public final class Inclusion {
  /** Each level is a parser that waits on the stack, so this bound cannot be an option. */
  private static final int MOST_LEVELS = 50;

  /** A file that is being read, with what tells it from another for finding loops. */
  private static final class OpenFile {
    final @Nullable String systemId;
    final String identity;
    StreamContext context;

    OpenFile(@Nullable String systemId, String pointer, StreamContext context) {
      this.systemId = systemId;
      this.identity = IncludedFiles.identityOf(Objects.toString(systemId, "")) + '#' + pointer;
      this.context = context;
    }
  }

  private final ReadOptions options;
  private final ReadOptions includedOptions;
  private final IncludedFiles files;
  private final InclusionBudget budget;
  private final Deque<OpenFile> chain = new ArrayDeque<>();
  private final Set<String> readBefore = new HashSet<>();

  /** Starts a read of the document with this system id, or null. */
  public Inclusion(ReadOptions options, @Nullable String systemId) {
    if (!options.isNamespaceAware()) {
      throw new XmlException(
          Kind.USAGE, "XInclude needs namespaces.", "Leave out ReadOptions.withoutNamespaces().");
    }
    this.options = options;
    this.files = new IncludedFiles(options, systemId);
    this.includedOptions = files.readOptions();
    this.budget = new InclusionBudget(options);
    chain.push(new OpenFile(systemId, "", StreamContext.defaults()));
  }

  /**
   * Returns the receiver, behind XInclude if the options ask for it. For sources without a parser.
   */
  public static Receiver before(Receiver out, ReadOptions options, @Nullable String systemId) {
    return options.processesXInclude() ? new Inclusion(options, systemId).sendingTo(out) : out;
  }

  /** Counts so many bytes or characters of the document itself against the size of all input. */
  public void countInput(int size) {
    budget.countInput(size);
  }

  /** Returns the receiver for the document's own events, which sends the result to {@code out}. */
  public Receiver sendingTo(Receiver out) {
    Receiver result =
        budget.meter(
            new Normalizer(out, options.repairs()),
            size -> budget.countKept(chain.size() > 1 ? size : 0));
    OpenFile document = chain.element();
    InheritedContext top = new InheritedContext(new NamespaceScope(), document.systemId, "");
    return new ProxyReceiver(new Includer(result, this, top)) {
      private int depth;

      @Override
      public void open(StreamContext context) {
        document.context = context;
        super.open(context.withLocator(() -> here().location()));
      }

      @Override
      public void startElement(Name name) {
        super.startElement(name);
        // A fragment has no startDocument to give the base URI.
        if (depth++ == 0 && context().isFragment() && document.systemId != null) {
          super.baseUri(document.systemId);
        }
      }

      @Override
      public void endElement() {
        depth--;
        super.endElement();
      }
    };
  }

  /**
   * Sends what an {@code xi:include} names.
   *
   * @return null, or the failure that a fallback may make up for, in which case nothing was sent
   */
  @Nullable XmlException include(IncludeRequest request, InheritedContext host, Receiver out) {
    try {
      if (request.isText()) {
        return read(request, input -> sendText(input, request, out));
      }
      if (request.pointer().isEmpty()) {
        return read(request, input -> select(input, request, null, host, out));
      }
      for (Pointer pointer : Pointer.parse(request.pointer())) {
        boolean[] found = {false};
        XmlException failure =
            read(request, input -> found[0] = select(input, request, pointer, host, out));
        if (failure != null || found[0]) {
          return failure;
        }
      }
      return here()
          .error(
              Kind.INPUT,
              "The xpointer \""
                  + request.pointer()
                  + "\" matches no element of "
                  + nameOf(request)
                  + ".",
              "An ID must be an xml:id, or have that type in the file's DTD.");
    } catch (XmlException e) {
      throw here().locate(e);
    }
  }

  private @Nullable XmlException read(IncludeRequest request, Consumer<InputSource> reader) {
    budget.countInclusion();
    boolean isOpen = false;
    try (OpenStreams toClose = new OpenStreams()) {
      InputSource input = files.open(hrefOf(request), request.baseUri(), toClose);
      isOpen = true;
      boolean isFirstRead = readBefore.add(IncludedFiles.identityOf(input.getSystemId()));
      if (!isFirstRead) {
        budget.countRepeat();
      }
      IntConsumer counter = size -> budget.countIncluded(size, isFirstRead);
      reader.accept(BorrowedInput.lend(input, options, toClose, counter));
      return null;
    } catch (IOException e) {
      XmlException failure = here().locate(unreadable(request, e));
      if (isOpen) {
        throw failure;
      }
      return failure;
    }
  }

  private void sendText(InputSource input, IncludeRequest request, Receiver out) {
    try {
      String text = IncludedText.read(input, request.encoding(), here().version());
      chain.push(new OpenFile(input.getSystemId(), "", here()));
      out.characters(text, TextKind.PLAIN);
      chain.pop();
    } catch (IOException e) {
      throw unreadable(request, e);
    }
  }

  /** Parses a file and sends the part of it that is wanted. Returns whether that was there. */
  private boolean select(
      InputSource input,
      IncludeRequest request,
      @Nullable Pointer pointer,
      InheritedContext host,
      Receiver out) {
    StreamContext context = here();
    OpenFile file = new OpenFile(input.getSystemId(), request.pointer(), context);
    checkNesting(file, request);
    PointerStage selection;
    Receiver first;
    if (request.href().isEmpty()) {
      // A pointer into the same file sees it before any inclusion, and into another one after.
      Includer includer = new Includer(new PointerStage.ContentOnly(out), this, host);
      includer.open(context.withLocator(() -> file.context.location()));
      includer.startDocument(DocumentInfo.UNKNOWN.withBaseUri(host.baseUri()));
      selection = new PointerStage(includer, pointer, host);
      first = selection;
    } else {
      selection = new PointerStage(out, pointer, host);
      first = new Includer(selection, this);
    }
    Receiver watched =
        new ProxyReceiver(budget.meter(first, budget::countScanned)) {
          @Override
          public void open(StreamContext opened) {
            file.context = opened;
            super.open(opened);
          }
        };
    chain.push(file);
    try {
      XmlParser.of(includedOptions)
          .parse(input, includedOptions, context.withFragment(false), watched);
    } finally {
      chain.pop();
    }
    return selection.hasFound();
  }

  private void checkNesting(OpenFile file, IncludeRequest request) {
    if (chain.stream().anyMatch(outer -> outer.identity.equals(file.identity))) {
      throw new XmlException(
          Kind.ILL_FORMED,
          "The inclusion of " + nameOf(request) + " makes a loop.",
          "Remove one xi:include of it.");
    }
    if (chain.size() > MOST_LEVELS) {
      throw new XmlException(
          Kind.LIMIT,
          "Included files nest more than " + MOST_LEVELS + " deep.",
          "Include them from fewer levels.");
    }
  }

  private String hrefOf(IncludeRequest request) {
    String href = request.href().isEmpty() ? chain.element().systemId : request.href();
    if (href == null) {
      throw new XmlException(
          Kind.INPUT,
          "An xi:include without href reads its own document again, which is no file here.",
          "Read it from a file.");
    }
    return href;
  }

  /** Returns the context of the file that is being read. */
  private StreamContext here() {
    return chain.element().context;
  }

  private static String nameOf(IncludeRequest request) {
    return request.href().isEmpty() ? "this document" : request.href();
  }

  private static XmlException unreadable(IncludeRequest request, IOException e) {
    return new XmlException(
        Kind.INPUT,
        "The included file " + request.href() + " cannot be read (" + Uris.reason(e) + ").",
        "Correct the href, or add an xi:fallback.",
        Location.UNKNOWN,
        e);
  }
}
