package org.xmlgraft.records;

import java.lang.ref.Cleaner;
import java.lang.ref.Reference;
import java.util.ArrayDeque;
import java.util.Objects;
import java.util.Queue;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;
import org.xmlgraft.event.Builder;
import org.xmlgraft.event.Feed;
import org.xmlgraft.event.Receiver;
import org.xmlgraft.internal.PathPattern;
import org.xmlgraft.pull.Puller;
import org.xmlgraft.pull.ThreadedFeed;
import org.xmlgraft.source.Documents;
import org.xmlgraft.source.Pipeline;
import org.xmlgraft.source.Producer;

/** The records of a source as a lazy stream. It never ends early without an exception. */
public final class RecordStream<T> extends Spliterators.AbstractSpliterator<T> {
  private final Puller<T> puller;

  private RecordStream(Feed feed, Queue<T> ready) {
    super(Long.MAX_VALUE, ORDERED | NONNULL);
    this.puller = new Puller<>(unlessInterrupted(feed), ready);
  }

  /** Returns the elements of the source that the path matches. */
  public static <T> Stream<T> of(Pipeline source, String elementPath, Builder<T> builder) {
    PathPattern path = PathPattern.parseElements(elementPath);
    Objects.requireNonNull(builder, "builder");
    if (!source.input().canPause()) {
      return onThread(source, elementPath, builder);
    }
    // If this is dropped unclosed, nothing refers to the open file, which the JDK then closes.
    return of(
        sink -> {
          Receiver records = RecordReceiver.building(builder, sink);
          return source.start(RecordReceiver.sendingTo(path, () -> records));
        });
  }

  /** Returns the documents that follow each other in the source. */
  public static <T> Stream<T> ofDocuments(Pipeline source, Builder<T> builder) {
    Documents documents = source.input().documents();
    return of(
        sink ->
            new Feed() {
              @Override
              public boolean advance() {
                Producer next = documents.next();
                if (next != null) {
                  source.withInput(next).sendTo(builder);
                  sink.accept(builder.result());
                  builder.reset();
                }
                return next != null;
              }

              @Override
              public void close() {
                documents.close();
              }
            });
  }

  /** Returns the items of a feed. The function gets the place for them, and returns the feed. */
  private static <T> Stream<T> of(Function<Consumer<T>, Feed> source) {
    Queue<T> ready = new ArrayDeque<>();
    return new RecordStream<>(source.apply(ready::add), ready).asStream();
  }

  @Override
  public boolean tryAdvance(Consumer<? super T> action) {
    T record;
    try {
      record = puller.next();
    } finally {
      Reference.reachabilityFence(this);
    }
    if (record != null) {
      action.accept(record);
    }
    return record != null;
  }

  /** Splitting would collect ever larger batches of records. */
  @Override
  public @Nullable Spliterator<T> trySplit() {
    return null;
  }

  private Stream<T> asStream() {
    return StreamSupport.stream(this, false).onClose(puller::close);
  }

  private static <T> Stream<T> onThread(Pipeline source, String path, Builder<T> builder) {
    Queue<T> ready = new ConcurrentLinkedQueue<>();
    ThreadedFeed feed =
        new ThreadedFeed(
            pause ->
                new RecordLoop<>(path, builder, record -> ready.add(record) && pause.getAsBoolean())
                    .run(source::sendTo));
    RecordStream<T> records = new RecordStream<>(feed, ready);
    Abandoned.CLEANER.register(records, feed::stop);
    return records.asStream();
  }

  private static Feed unlessInterrupted(Feed feed) {
    return new Feed() {
      @Override
      public boolean advance() {
        if (Thread.currentThread().isInterrupted()) {
          throw ThreadedFeed.interrupted(new InterruptedException());
        }
        return feed.advance();
      }

      @Override
      public void close() {
        feed.close();
      }
    };
  }

  /** Stops the threads of streams that were dropped unclosed. Its own starts at the first use. */
  private static final class Abandoned {
    static final Cleaner CLEANER = Cleaner.create();
  }
}
