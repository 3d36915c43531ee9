package org.xmlgraft.source;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.xml.sax.InputSource;
import org.xmlgraft.event.Feed;
import org.xmlgraft.event.Location;
import org.xmlgraft.event.Receiver;
import org.xmlgraft.event.StreamContext;
import org.xmlgraft.event.XmlException;
import org.xmlgraft.event.XmlException.Kind;
import org.xmlgraft.filter.RepairOptions;
import org.xmlgraft.internal.OpenStreams;
import org.xmlgraft.internal.Uris;
import org.xmlgraft.read.ReadOptions;
import org.xmlgraft.read.XmlParser;
import org.xmlgraft.read.include.Inclusion;
import org.xmlgraft.read.input.BorrowedInput;
import org.xmlgraft.read.sax.SchemaStage;

/**
 * Opens XML text for a parser. It closes the streams that it opens, and leaves the caller's open.
 */
public final class TextInput implements Producer {
  /** Gives the stream or reader for one read, and registers what must be closed after it. */
  @FunctionalInterface
  private interface Opener {
    InputSource open(OpenStreams toClose) throws IOException;
  }

  private final @Nullable String systemId;
  private final ReadOptions options;
  private final Opener opener;

  private TextInput(@Nullable String systemId, ReadOptions options, Opener opener) {
    this.systemId = systemId;
    this.options = Objects.requireNonNull(options, "options");
    this.opener = opener;
  }

  /** Returns the producer for a file. */
  public static TextInput of(Path file, ReadOptions options) {
    return new TextInput(
        file.toUri().toString(), options, toClose -> own(Files.newInputStream(file), toClose));
  }

  /** Returns the producer for what a URL names. */
  public static TextInput of(URL url, ReadOptions options) {
    return new TextInput(url.toString(), options, toClose -> own(url.openStream(), toClose));
  }

  /** Returns the producer for bytes. */
  public static TextInput of(byte[] bytes, ReadOptions options) {
    Objects.requireNonNull(bytes, "bytes");
    return new TextInput(
        null, options, toClose -> new InputSource(new ByteArrayInputStream(bytes)));
  }

  /** Returns the producer for a string. */
  public static TextInput of(String text, ReadOptions options) {
    Objects.requireNonNull(text, "text");
    return new TextInput(null, options, toClose -> new InputSource(new StringReader(text)));
  }

  /** Returns the producer for a SAX input. */
  public static TextInput of(InputSource source, ReadOptions options) {
    String systemId = source.getSystemId() == null ? null : Uris.absolute(source.getSystemId());
    return new TextInput(
        systemId,
        options,
        toClose -> {
          InputSource copy = new InputSource(source.getByteStream());
          copy.setCharacterStream(source.getCharacterStream());
          if (source.getByteStream() == null && source.getCharacterStream() == null) {
            if (systemId == null) {
              throw new IOException("the InputSource has no stream and no system id");
            }
            copy = own(Uris.open(systemId), toClose);
          }
          copy.setPublicId(source.getPublicId());
          copy.setEncoding(source.getEncoding());
          return copy;
        });
  }

  @Override
  public @Nullable String systemId() {
    return systemId;
  }

  @Override
  public boolean isFragment() {
    return options.fragmentNamespaces().isPresent();
  }

  /** With XInclude it cannot, as one step would send a whole included file. */
  @Override
  public boolean canPause() {
    return isFragment()
        || (XmlParser.of(options) == XmlParser.builtIn() && !options.validatesDtd());
  }

  @Override
  public void send(StreamContext context, RepairOptions repairs, Receiver out) {
    if (isFragment()) {
      try (Feed feed = start(context, repairs, out)) {
        feed.finish();
      }
      return;
    }
    XmlParser parser = XmlParser.of(options);
    try (OpenStreams toClose = new OpenStreams()) {
      parser.parse(open(toClose), options, context, out);
    } catch (IOException e) {
      throw unreadable(e);
    }
  }

  @Override
  public Feed start(StreamContext context, RepairOptions repairs, Receiver out) {
    if (!canPause()) {
      return Producer.super.start(context, repairs, out);
    }
    Receiver first = withOptions(out);
    Map<String, String> given = options.fragmentNamespaces().orElse(null);
    if (given == null) {
      ParserFeed feed = new ParserFeed(this);
      feed.parser().startDocument(context, first);
      return feed;
    }
    requireBuiltInParser("a fragment");
    Map<String, String> namespaces = new LinkedHashMap<>(out.outerNamespaces());
    namespaces.putAll(given);
    namespaces.values().removeIf(String::isEmpty);
    ParserFeed feed = new ParserFeed(this);
    feed.parser()
        .startFragment(namespaces, context.withFragment(true), new SystemIdStage(first, systemId));
    return feed;
  }

  @Override
  public Documents documents() {
    if (isFragment()) {
      return Producer.super.documents();
    }
    requireBuiltInParser("several documents");
    return new TextDocuments(this);
  }

  ReadOptions options() {
    return options;
  }

  /** Returns the receiver behind the stages for those options that the parser itself leaves out. */
  Receiver withOptions(Receiver out) {
    return Inclusion.before(SchemaStage.before(out, options, null), options, systemId);
  }

  InputSource open(OpenStreams toClose) throws IOException {
    InputSource input = opener.open(toClose);
    input.setSystemId(systemId);
    return BorrowedInput.lend(input, options, toClose, size -> {});
  }

  XmlException unreadable(IOException cause) {
    return new XmlException(
        Kind.INPUT,
        "The input cannot be read (" + Uris.reason(cause) + ").",
        "",
        Location.of(systemId, -1, -1),
        cause);
  }

  private void requireBuiltInParser(String what) {
    boolean isChosen = options.parserName().isPresent() || options.parserSupplier().isPresent();
    if (options.validatesDtd()
        || (isChosen && !XmlParser.of(options).name().equals(XmlParser.builtIn().name()))) {
      throw new XmlException(
          Kind.USAGE,
          "Only xmlgraft's own parser reads " + what + ", and it does not validate against a DTD.",
          "Leave out the choice of a parser, and DTD validation.");
    }
  }

  private static InputSource own(InputStream stream, OpenStreams toClose) {
    toClose.add(stream);
    return new InputSource(stream);
  }
}
