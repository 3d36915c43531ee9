package org.xmlgraft;

import java.io.OutputStream;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.xml.transform.sax.SAXSource;
import org.jspecify.annotations.Nullable;
import org.xml.sax.InputSource;
import org.xmlgraft.event.Builder;
import org.xmlgraft.event.Loss;
import org.xmlgraft.event.Receiver;
import org.xmlgraft.event.StreamContext;
import org.xmlgraft.event.XmlVersion;
import org.xmlgraft.filter.Filter;
import org.xmlgraft.filter.Normalizer;
import org.xmlgraft.filter.RepairOptions;
import org.xmlgraft.internal.PathPattern;
import org.xmlgraft.read.ReadOptions;
import org.xmlgraft.records.Preview;
import org.xmlgraft.records.RecordLoop;
import org.xmlgraft.records.RecordReceiver;
import org.xmlgraft.records.RecordStream;
import org.xmlgraft.sax.SendingReader;
import org.xmlgraft.source.IdAttributes;
import org.xmlgraft.source.Models;
import org.xmlgraft.source.Producer;
import org.xmlgraft.source.Stopwatch;
import org.xmlgraft.write.Serializer;
import org.xmlgraft.write.WriteOptions;
import org.xmlgraft.write.file.AtomicFile;

/**
 * A document or element on its way somewhere. It is immutable, and is read anew each time it is
 * built, sent or written, unless it reads a stream or reader and so is good for one use.
 */
public final class XmlSource {
  private final Producer producer;
  private final RepairOptions repairs;
  private final @Nullable Consumer<Loss> lossListener;
  private final boolean recordsLocations;

  XmlSource(Producer producer, ReadOptions options) {
    this(producer, options.repairs(), null, false);
  }

  private XmlSource(
      Producer producer,
      RepairOptions repairs,
      @Nullable Consumer<Loss> lossListener,
      boolean recordsLocations) {
    this.producer = producer;
    this.repairs = repairs;
    this.lossListener = lossListener;
    this.recordsLocations = recordsLocations;
  }

  /** Returns a source whose events also pass through this filter, after any earlier ones. */
  public XmlSource filter(Filter filter) {
    Objects.requireNonNull(filter, "filter");
    Producer filtered =
        (context, chosen, out) -> {
          Receiver stage =
              filter.applyTo(filter.keepsStreamRegular() ? out : new Normalizer(out, chosen));
          producer.sendOrAbort(context, chosen, stage);
        };
    return fedBy(filtered);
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
   * what the editor returns: that element, changed or not, an element of any model, another source,
   * or nothing. The rest of the document passes through unchanged.
   */
  public <T> XmlSource preview(
      String elementPath, Class<T> type, Function<? super T, Optional<?>> editor) {
    Objects.requireNonNull(editor, "editor");
    return fedBy(
        Preview.of(producer, elementPath, type, record -> replacement(editor.apply(record))));
  }

  /**
   * Returns a source that tells this listener, after each complete use, how long that took and how
   * many nodes came out of the filters so far.
   */
  public XmlSource onTiming(Consumer<? super Timing> listener) {
    Objects.requireNonNull(listener, "listener");
    return fedBy(
        Stopwatch.around(
            producer, (elapsed, counts) -> listener.accept(new Timing(elapsed, counts))));
  }

  /**
   * Returns a source that also tells this listener of form that the target cannot keep: once for
   * each kind of loss, at its first place. A listener that throws ends the work.
   */
  public XmlSource onLoss(Consumer<? super Loss> listener) {
    Objects.requireNonNull(listener, "listener");
    Consumer<Loss> all = lossListener == null ? listener::accept : lossListener.andThen(listener);
    return new XmlSource(producer, repairs, all, recordsLocations);
  }

  /**
   * Returns a source whose trees remember where each node was read, for {@link Xml#locationOf}.
   * Converting such a tree carries the locations along.
   */
  public XmlSource withLocations() {
    return new XmlSource(producer, repairs, lossListener, true);
  }

  /**
   * Builds a new tree.
   *
   * @param type the document or element class of any installed model
   */
  public <T> T to(Class<T> type) {
    return build(Models.builderFor(type));
  }

  /** Sends the events to a builder, and returns its result. */
  public <T> T build(Builder<T> builder) {
    sendTo(builder);
    return builder.result();
  }

  /** Sends the events as one {@linkplain Receiver regular} stream. */
  public void sendTo(Receiver receiver) {
    send(repairs, Objects.requireNonNull(receiver, "receiver"));
  }

  /**
   * Returns a JAXP source for any transformer, validator or binder, which reads this source each
   * time it is used. It refuses an unexpanded entity reference, since they would drop it.
   */
  public SAXSource asSource() {
    return new SAXSource(new SendingReader(this::sendTo), new InputSource(producer.systemId()));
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
   * for. Close the stream. The source runs on another thread, but only while the caller waits for
   * it.
   */
  public <T> Stream<T> stream(String elementPath, Class<T> type) {
    return stream(elementPath, Models.builderFor(type));
  }

  /** Does as {@link #stream(String, Class)} with a builder of your choice. */
  public <T> Stream<T> stream(String elementPath, Builder<T> builder) {
    return RecordStream.of(this::sendTo, elementPath, builder);
  }

  /**
   * Sends each element that {@link #forEach} would build as a whole stream, to a receiver that is
   * supplied for it.
   */
  public void sendEachTo(String elementPath, Supplier<? extends Receiver> receivers) {
    Objects.requireNonNull(receivers, "receivers");
    sendTo(RecordReceiver.sendingTo(PathPattern.parseElements(elementPath), receivers));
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
    send(repairsFor(options), new Serializer(out, options));
  }

  /** Writes characters, and leaves the writer flushed and open. */
  public void write(Writer out) {
    write(out, WriteOptions.defaults());
  }

  /** Writes characters with these options, and leaves the writer flushed and open. */
  public void write(Writer out, WriteOptions options) {
    send(repairsFor(options), new Serializer(out, options));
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
                : Models.producerOf(result));
  }

  private XmlSource fedBy(Producer other) {
    return new XmlSource(other.from(producer::systemId), repairs, lossListener, recordsLocations);
  }

  private RepairOptions repairsFor(WriteOptions options) {
    return options.version().equals(Optional.of(XmlVersion.XML_1_1))
        ? repairs.assumingXml11()
        : repairs;
  }

  private void send(RepairOptions chosen, Receiver receiver) {
    StreamContext context = StreamContext.defaults();
    if (lossListener != null) {
      context = context.withLossListener(lossListener);
    }
    producer.sendOrAbort(recordsLocations ? context.withLocations() : context, chosen, receiver);
  }
}
