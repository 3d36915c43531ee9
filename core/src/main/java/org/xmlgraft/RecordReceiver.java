package org.xmlgraft;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.xmlgraft.event.Builder;
import org.xmlgraft.event.ProxyReceiver;
import org.xmlgraft.event.Receiver;
import org.xmlgraft.filter.StartTagBuffer;

/** Diverts each outermost element that a path matches, and passes all other events on. */
abstract class RecordReceiver extends StartTagBuffer {
  private final ElementPath path;

  /** The state of the path at each depth. */
  private long[] states = {ElementPath.START};

  RecordReceiver(Receiver next, ElementPath path) {
    super(next);
    this.path = path;
  }

  /**
   * Returns a receiver that sends each match to one that is supplied for it, and drops the rest.
   */
  static Receiver sendingTo(ElementPath path, Supplier<? extends Receiver> receivers) {
    return new RecordReceiver(new Receiver() {}, path) {
      @Override
      Receiver onMatch() {
        return receivers.get();
      }
    };
  }

  /** Returns a receiver that builds from each stream, and keeps nothing of what it hands over. */
  static <T> Receiver building(Builder<T> builder, Consumer<? super T> consumer) {
    return new ProxyReceiver(builder) {
      @Override
      public void close() {
        super.close();
        T built = builder.result();
        builder.reset();
        consumer.accept(built);
      }
    };
  }

  /**
   * Called at the start tag of a match. Returns its receiver, which is closed when the parent is
   * the current element again.
   */
  abstract Receiver onMatch();

  @Override
  protected final void onStartTag() {
    if (!isDiverting() && matches()) {
      divert(onMatch());
    } else {
      super.onStartTag();
    }
  }

  private boolean matches() {
    int depth = depth();
    if (depth == states.length) {
      states = Arrays.copyOf(states, depth * 2);
    }
    states[depth] = path.enter(states[depth - 1], elementName());
    return path.isMatch(states[depth]);
  }
}
