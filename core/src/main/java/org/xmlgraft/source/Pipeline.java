package org.xmlgraft.source;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.xmlgraft.event.Builder;
import org.xmlgraft.event.Feed;
import org.xmlgraft.event.Loss;
import org.xmlgraft.event.ProxyReceiver;
import org.xmlgraft.event.Receiver;
import org.xmlgraft.event.StreamContext;
import org.xmlgraft.filter.RepairOptions;

/**
 * An input and the stages that its events pass through. It is immutable, and connects new receivers
 * for each use.
 *
 * @param isFragment whether the last stage sends a fragment
 * @param context what each stream's context starts from
 */
public record Pipeline(
    Producer input,
    List<Stage> stages,
    boolean isFragment,
    RepairOptions repairs,
    StreamContext context,
    @Nullable Consumer<Loss> lossListener) {

  /** Returns a pipeline without stages. */
  public static Pipeline of(Producer input, RepairOptions repairs) {
    return new Pipeline(
        input, List.of(), input.isFragment(), repairs, StreamContext.defaults(), null);
  }

  /** Returns a copy with one more stage, which sends a fragment only if it gets one. */
  public Pipeline then(Stage stage) {
    return then(stage, isFragment);
  }

  private Pipeline then(Stage stage, boolean sendsFragment) {
    List<Stage> more = new ArrayList<>(stages);
    more.add(stage);
    return new Pipeline(input, more, sendsFragment, repairs, context, lossListener);
  }

  /** Returns a copy that sends the content of the root element. */
  public Pipeline children() {
    return asWhole().then((next, unused) -> new ChildrenStage(next), true);
  }

  /** Returns a copy that reads another input of the same kind. */
  public Pipeline withInput(Producer other) {
    return new Pipeline(other, stages, isFragment, repairs, context, lossListener);
  }

  /** Returns a copy with other repairs. */
  public Pipeline withRepairs(RepairOptions other) {
    return new Pipeline(input, stages, isFragment, other, context, lossListener);
  }

  /** Returns a copy whose streams start from another context. */
  public Pipeline withContext(StreamContext other) {
    return new Pipeline(input, stages, isFragment, repairs, other, lossListener);
  }

  /** Returns a copy that also tells this listener of losses. */
  public Pipeline onLoss(Consumer<? super Loss> listener) {
    Consumer<Loss> all = lossListener == null ? listener::accept : lossListener.andThen(listener);
    return new Pipeline(input, stages, isFragment, repairs, context, all);
  }

  /** Sends one whole stream, and aborts the receivers if that fails. */
  public void sendTo(Receiver target) {
    Run run = new Run(target);
    try (run) {
      Receiver first = run.connect();
      input.send(newContext(), repairs, first);
      run.complete();
    }
  }

  /** Returns a feed that opens the input at its first step. Closing it early aborts the stream. */
  public Feed start(Receiver target) {
    return new Run(target);
  }

  /** Returns a copy that sends a fragment's one element as a document, and refuses any other. */
  Pipeline asWhole() {
    return isFragment ? then((next, unused) -> new SingleElementStage(next), false) : this;
  }

  private StreamContext newContext() {
    return lossListener == null ? context : context.withLossListener(lossListener);
  }

  /** One use of the pipeline. */
  private final class Run implements Feed {
    /** The target, then each stage's receiver from the last to the first. */
    private final List<Receiver> receivers = new ArrayList<>(stages.size() + 1);

    private @Nullable Feed feed;
    private boolean isOver;

    Run(Receiver target) {
      receivers.add(target);
    }

    Receiver connect() {
      Receiver target = receivers.get(0);
      boolean needsWhole =
          isFragment && target instanceof Builder<?> builder && !builder.acceptsFragments();
      Receiver first = needsWhole ? new SingleElementStage(target) : target;
      for (int i = stages.size() - 1; i >= 0; i--) {
        first = stages.get(i).before(first, repairs);
        receivers.add(first);
      }
      if (!input.isFragment()) {
        return first;
      }
      // A user's filter need not pass the question on.
      return new ProxyReceiver(first) {
        @Override
        public Map<String, String> outerNamespaces() {
          return target.outerNamespaces();
        }
      };
    }

    @Override
    public boolean advance() {
      if (feed == null) {
        feed = input.start(newContext(), repairs, connect());
      }
      if (!feed.advance()) {
        complete();
      }
      return !isOver;
    }

    void complete() {
      isOver = true;
      for (int i = receivers.size() - 1; i > 0; i--) {
        if (receivers.get(i) instanceof Stopwatch watch) {
          watch.report();
        }
      }
    }

    @Override
    public void close() {
      try {
        if (feed != null) {
          feed.close();
        }
      } finally {
        for (int i = receivers.size() - 1; i >= 0 && !isOver; i--) {
          receivers.get(i).abort();
        }
        isOver = true;
      }
    }
  }
}
