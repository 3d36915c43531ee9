package org.xmlgraft.records;

import java.lang.ref.Cleaner;
import java.lang.ref.Reference;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;
import org.xmlgraft.event.Builder;
import org.xmlgraft.event.Receiver;

/** The records of a source as a lazy stream. One that is dropped unclosed is closed in the end. */
public final class RecordStream<T> extends Spliterators.AbstractSpliterator<T> {
  private static final Cleaner CLEANER = Cleaner.create();

  private final RecordPuller<T> puller;

  private RecordStream(RecordPuller<T> puller) {
    super(Long.MAX_VALUE, ORDERED | NONNULL);
    this.puller = puller;
  }

  /** Returns the elements of the source that the path matches. */
  public static <T> Stream<T> of(Consumer<Receiver> source, String path, Builder<T> builder) {
    RecordPuller<T> puller = new RecordPuller<>(source, path, builder);
    RecordStream<T> records = new RecordStream<>(puller);
    Cleaner.Cleanable stop = CLEANER.register(records, puller::stop);
    return StreamSupport.stream(records, false)
        .onClose(
            () -> {
              stop.clean();
              puller.awaitEnd();
            });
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
}
