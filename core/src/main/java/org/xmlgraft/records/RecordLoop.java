package org.xmlgraft.records;

import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.xmlgraft.event.Builder;
import org.xmlgraft.event.Receiver;
import org.xmlgraft.internal.PathPattern;

/** Runs one {@code forEach}: hands each record to a consumer, until the consumer returns false. */
public final class RecordLoop<T> {
  private final PathPattern path;
  private final Builder<T> builder;
  private final Predicate<? super T> consumer;
  private boolean stopped;

  /** Creates a loop over the elements that the path matches. */
  public RecordLoop(String path, Builder<T> builder, Predicate<? super T> consumer) {
    this.path = PathPattern.parseElements(path);
    this.builder = Objects.requireNonNull(builder, "builder");
    this.consumer = Objects.requireNonNull(consumer, "consumer");
  }

  /** Reads the source until it ends or the consumer returns false. */
  public void run(Consumer<Receiver> source) {
    Receiver records = RecordReceiver.building(builder, this::offer);
    try {
      source.accept(RecordReceiver.sendingTo(path, () -> records));
    } catch (RuntimeException e) {
      // A source may have wrapped the signal, so the flag decides.
      if (!stopped) {
        throw e;
      }
    }
  }

  private void offer(T record) {
    if (stopped || !consumer.test(record)) {
      stopped = true;
      throw new Stop();
    }
  }

  /** The only way to make a source that pushes its events stop. */
  private static final class Stop extends RuntimeException {
    private static final long serialVersionUID = 1;

    Stop() {
      super("No more records are wanted", null, false, false);
    }
  }
}
