package org.xmlgraft;

import java.util.Objects;
import java.util.function.Predicate;
import org.xmlgraft.event.Receiver;

/** Hands each record to a consumer until that has had enough. Good for one run. */
final class RecordLoop<T> extends RecordReceiver<T> {
  private final Predicate<? super T> consumer;
  private boolean stopped;

  RecordLoop(String path, Class<T> type, Predicate<? super T> consumer) {
    super(new Receiver() {}, new ElementPath(path), type);
    this.consumer = Objects.requireNonNull(consumer, "consumer");
  }

  void run(XmlSource source) {
    try {
      source.sendTo(this);
    } catch (RuntimeException e) {
      // A source may have wrapped the signal, so the flag decides.
      if (!stopped) {
        throw e;
      }
    }
  }

  @Override
  void onRecord(T record) {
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
