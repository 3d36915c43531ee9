package org.xmlgraft;

import java.io.OutputStream;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamReader;
import javax.xml.transform.sax.SAXSource;
import org.xmlgraft.event.Builder;
import org.xmlgraft.event.Counterparts;
import org.xmlgraft.event.Loss;
import org.xmlgraft.event.NodeKind;
import org.xmlgraft.event.Receiver;
import org.xmlgraft.event.XmlException;
import org.xmlgraft.event.XmlException.Kind;
import org.xmlgraft.event.XmlVersion;
import org.xmlgraft.filter.Filter;
import org.xmlgraft.internal.PathPattern;
import org.xmlgraft.pull.StreamReaderView;
import org.xmlgraft.read.ReadOptions;
import org.xmlgraft.records.Preview;
import org.xmlgraft.records.RecordLoop;
import org.xmlgraft.records.RecordReceiver;
import org.xmlgraft.records.RecordStream;
import org.xmlgraft.sax.SendingReader;
import org.xmlgraft.source.Documents;
import org.xmlgraft.source.IdAttributes;
import org.xmlgraft.source.Models;
import org.xmlgraft.source.Pipeline;
import org.xmlgraft.source.Producer;
import org.xmlgraft.source.Stage;
import org.xmlgraft.source.Stopwatch;
import org.xmlgraft.source.TextOnDemand;
import org.xmlgraft.source.TreeInput;
import org.xmlgraft.write.Serializer;
import org.xmlgraft.write.WriteOptions;
import org.xmlgraft.write.file.AtomicFile;

/**
 * A document, element or fragment that can be built as a tree, written as text or sent as events.
 * {@link Xml} makes one, and methods such as {@link #filter} return a changed copy.
 *
 * <p>It is immutable, and reads its input anew for each use. A source on a stream or reader can
 * therefore be used only once. Failures are thrown as {@link XmlException}, and no argument may be
 * null.
 */
public final class XmlSource {
  private final Pipeline pipeline;

  XmlSource(Producer producer, ReadOptions options) {
    this(Pipeline.of(producer, options.repairs()));
  }

  XmlSource(Pipeline pipeline) {
    this.pipeline = pipeline;
  }

  /** Returns a source whose events also pass through this filter, after any earlier ones. */
  public XmlSource filter(Filter filter) {
    return new XmlSource(pipeline.then(Stage.of(Objects.requireNonNull(filter, "filter"))));
  }

  /**
   * Returns the content of the element, or of a document's root element, as a fragment. Its
   * elements take along the namespaces in scope. {@code children().asString()} is the inner XML.
   *
   * @since 0.2.0
   */
  public XmlSource children() {
    return new XmlSource(pipeline.children());
  }

  /**
   * Returns a source in which these attributes are IDs too, so that a DOM's {@code getElementById}
   * and later filters find their elements.
   *
   * @param nameTests tests as a {@link org.xmlgraft.filter.Stripper} takes them, as in {@code "ID
   *     wsu:Id"}
   */
  public XmlSource withIdAttributes(String nameTests) {
    return filter(new IdAttributes(nameTests));
  }

  /**
   * Returns a source that builds each element which {@link #forEach} would, and puts in its place
   * what the editor returns: that element, changed or not, a node or list of nodes of any model,
   * another source, or nothing. The rest of the document passes through unchanged.
   */
  public <T> XmlSource preview(
      String elementPath, Class<T> type, Function<? super T, Optional<?>> editor) {
    Objects.requireNonNull(editor, "editor");
    return new XmlSource(
        pipeline.then(Preview.of(elementPath, type, record -> replacement(editor.apply(record)))));
  }

  /**
   * Returns a source that tells this listener, after each complete use, how long that took and how
   * many nodes came out of the filters so far.
   */
  public XmlSource onTiming(Consumer<? super Timing> listener) {
    Objects.requireNonNull(listener, "listener");
    BiConsumer<Duration, Map<NodeKind, Long>> report =
        (elapsed, counts) -> listener.accept(new Timing(elapsed, counts));
    return new XmlSource(pipeline.then((next, repairs) -> new Stopwatch(next, report)));
  }

  /**
   * Returns a source that also tells this listener of form that the target cannot keep: once for
   * each kind of loss, at its first place. A listener that throws ends the work.
   */
  public XmlSource onLoss(Consumer<? super Loss> listener) {
    return new XmlSource(pipeline.onLoss(Objects.requireNonNull(listener, "listener")));
  }

  /**
   * Returns a source whose trees remember where each node was read, for {@link Xml#locationOf}.
   * Converting such a tree carries the locations along.
   */
  public XmlSource withLocations() {
    return new XmlSource(pipeline.withContext(pipeline.context().withLocations()));
  }

  /**
   * Returns a source that notes in this mapping which node of its tree became which node of the
   * tree that is built.
   *
   * @throws XmlException if this source is not a tree, and so has no nodes
   * @since 0.2.0
   */
  public XmlSource withCounterparts(Counterparts counterparts) {
    Objects.requireNonNull(counterparts, "counterparts");
    if (!pipeline.input().isTree()) {
      throw new XmlException(
          Kind.USAGE,
          "Only a tree has nodes that could have counterparts, and this source is none.",
          "Build a tree first, or use withLocations() to find nodes in text.");
    }
    return new XmlSource(pipeline.withContext(pipeline.context().withCounterparts(counterparts)));
  }

  /**
   * Builds a new tree.
   *
   * @param type the document or element class of any installed model
   * @throws XmlException if the source fails, the model cannot hold its content, or it is a
   *     fragment with anything but one element, comments, instructions and whitespace
   */
  public <T> T to(Class<T> type) {
    return build(Models.builderFor(type));
  }

  /**
   * Builds the top-level nodes, none of which has a parent: those of a fragment, one element, or
   * the children of a document without its DOCTYPE.
   *
   * @param nodeType a model's class for child nodes, such as {@code org.jdom2.Content} or {@code
   *     nu.xom.Node}, or its element class if the source has nothing else
   * @throws XmlException if a node is not of that class
   * @since 0.2.0
   */
  public <T> List<T> toNodes(Class<T> nodeType) {
    List<T> nodes = new ArrayList<>();
    for (Object node : Models.withNodeType(nodeType).buildNodes(this::sendTo)) {
      if (!nodeType.isInstance(node)) {
        throw new XmlException(
            Kind.USAGE,
            "The source has a %s, which is not a %s."
                .formatted(node.getClass().getName(), nodeType.getName()),
            "Pass the model's class for all nodes, or filter the others out.");
      }
      nodes.add(nodeType.cast(node));
    }
    return nodes;
  }

  /** Sends the events to a builder, and returns its result. */
  public <T> T build(Builder<T> builder) {
    sendTo(builder);
    return builder.result();
  }

  /** Sends the events as one {@linkplain Receiver regular} stream. */
  public void sendTo(Receiver receiver) {
    pipeline.sendTo(Objects.requireNonNull(receiver, "receiver"));
  }

  /**
   * Returns a JAXP source for any transformer, validator or binder, which reads this source each
   * time it is used. It refuses an unexpanded entity reference, since they would drop it. A
   * consumer that ignores its reader finds the same document in its {@code InputSource}.
   */
  public SAXSource asSource() {
    return new SAXSource(
        new SendingReader(this::sendTo),
        new TextOnDemand(this::sendTo, pipeline.input().systemId()));
  }

  /**
   * Returns a StAX reader at {@code START_DOCUMENT}, for Jackson, JAXB and the like. It reads the
   * source as it is asked, on the caller's thread. Only a SAX parser or StAX reader of your own is
   * read to its end at once. Close the reader unless you read it to the end.
   *
   * <p>A failure of the source comes from {@code next()}, as an {@code XMLStreamException} that the
   * {@link XmlException} caused.
   *
   * @throws XmlException if the source cannot be opened
   * @since 0.2.0
   */
  public XMLStreamReader asStreamReader() {
    return new StreamReaderView(pipeline::start);
  }

  /**
   * Builds each matching element by itself, with its namespaces and base URI, hands it over and
   * lets go of it. A match inside a match is only part of the outer one.
   *
   * @param elementPath a name in any namespace, <code>{uri}name</code>, or steps as in {@code
   *     /feed/entry}
   * @param type the element or document class of any installed model
   */
  public <T> void forEach(String elementPath, Class<T> type, Consumer<? super T> consumer) {
    forEach(elementPath, Models.builderFor(type), consumer);
  }

  /** Does as {@link #forEach(String, Class, Consumer)} with a builder of your choice. */
  public <T> void forEach(String elementPath, Builder<T> builder, Consumer<? super T> consumer) {
    Objects.requireNonNull(consumer, "consumer");
    forEachWhile(
        elementPath,
        builder,
        record -> {
          consumer.accept(record);
          return true;
        });
  }

  /** Does as {@link #forEach} until the consumer returns false, and leaves the rest unread. */
  public <T> void forEachWhile(String elementPath, Class<T> type, Predicate<? super T> consumer) {
    forEachWhile(elementPath, Models.builderFor(type), consumer);
  }

  /** Does as {@link #forEachWhile(String, Class, Predicate)} with a builder of your choice. */
  public <T> void forEachWhile(
      String elementPath, Builder<T> builder, Predicate<? super T> consumer) {
    new RecordLoop<>(elementPath, builder, consumer).run(this::sendTo);
  }

  /**
   * Returns the elements that {@link #forEach} would hand over, each read only when it is asked
   * for. Close the stream. Using it after that throws {@link IllegalStateException}, and an
   * interrupt ends it with an {@link XmlException}. A SAX parser or StAX reader of your own runs on
   * another thread, but only while the caller waits for it.
   */
  public <T> Stream<T> stream(String elementPath, Class<T> type) {
    return stream(elementPath, Models.builderFor(type));
  }

  /** Does as {@link #stream(String, Class)} with a builder of your choice. */
  public <T> Stream<T> stream(String elementPath, Builder<T> builder) {
    return RecordStream.of(pipeline, elementPath, builder);
  }

  /**
   * Sends each element that {@link #forEach} would build as a whole stream, to a receiver that is
   * supplied for it.
   */
  public void sendEachTo(String elementPath, Supplier<? extends Receiver> receivers) {
    Objects.requireNonNull(receivers, "receivers");
    sendTo(RecordReceiver.sendingTo(PathPattern.parseElements(elementPath), receivers));
  }

  /**
   * Reads several documents that follow each other in one input, as in a log, and hands over each
   * as a source with this one's filters and listeners. Each may have its own XML declaration and
   * DOCTYPE. It is good for one use, until the consumer returns; what is left of it is skipped.
   *
   * @throws XmlException if the text is ill-formed, or the options ask for another parser
   * @since 0.2.0
   */
  public void forEachDocument(Consumer<? super XmlSource> consumer) {
    Objects.requireNonNull(consumer, "consumer");
    try (Documents documents = pipeline.input().documents()) {
      for (Producer next = documents.next(); next != null; next = documents.next()) {
        consumer.accept(new XmlSource(pipeline.withInput(next)));
      }
    }
  }

  /**
   * Returns a tree for each document that {@link #forEachDocument} would hand over, read only when
   * it is asked for. Close the stream.
   *
   * @param type the document or element class of any installed model
   * @since 0.2.0
   */
  public <T> Stream<T> documents(Class<T> type) {
    return RecordStream.ofDocuments(pipeline, Models.builderFor(type));
  }

  /** Writes a UTF-8 file, which is replaced only if all goes well. */
  public void write(Path file) {
    write(file, WriteOptions.defaults());
  }

  /** Writes a file with these options. It is replaced only if all goes well. */
  public void write(Path file, WriteOptions options) {
    AtomicFile.write(file, out -> write(out, options));
  }

  /** Writes UTF-8 to a stream, and leaves that flushed and open. */
  public void write(OutputStream out) {
    write(out, WriteOptions.defaults());
  }

  /** Writes to a stream with these options, and leaves that flushed and open. */
  public void write(OutputStream out, WriteOptions options) {
    forWriting(options).sendTo(new Serializer(out, options));
  }

  /** Writes characters, and leaves the writer flushed and open. */
  public void write(Writer out) {
    write(out, WriteOptions.defaults());
  }

  /** Writes characters with these options, and leaves the writer flushed and open. */
  public void write(Writer out, WriteOptions options) {
    forWriting(options).sendTo(new Serializer(out, options));
  }

  /** Returns the text: a document with its XML declaration, or an element without one. */
  public String asString() {
    return asString(WriteOptions.defaults());
  }

  /** Returns the text, written with these options. */
  public String asString(WriteOptions options) {
    StringWriter text = new StringWriter();
    write(text, options);
    return text.toString();
  }

  private static Optional<Producer> replacement(Optional<?> edited) {
    Objects.requireNonNull(edited, "Return Optional.empty() to drop an element");
    return edited.map(
        result ->
            result instanceof XmlSource ready
                ? (context, repairs, out) -> ready.sendTo(out)
                : TreeInput.of(result, false));
  }

  private Pipeline forWriting(WriteOptions options) {
    return options.version().equals(Optional.of(XmlVersion.XML_1_1))
        ? pipeline.withRepairs(pipeline.repairs().assumingXml11())
        : pipeline;
  }

  Pipeline pipeline() {
    return pipeline;
  }
}
