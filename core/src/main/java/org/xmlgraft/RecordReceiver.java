package org.xmlgraft;

import java.util.Arrays;
import org.xmlgraft.event.Builder;
import org.xmlgraft.event.ProxyReceiver;
import org.xmlgraft.event.Receiver;
import org.xmlgraft.filter.StartTagBuffer;

/** Builds each outermost element that a path matches, and passes all other events on. */
abstract class RecordReceiver<T> extends StartTagBuffer {
  private final ElementPath path;
  private final Receiver recordSink;

  /** The state of the path at each depth. */
  private long[] states = {ElementPath.START};

  RecordReceiver(Receiver next, ElementPath path, Class<T> type) {
    super(next);
    this.path = path;
    Builder<?> builder = Models.builderFor(type);
    this.recordSink =
        new ProxyReceiver(builder) {
          @Override
          public void close() {
            super.close();
            T built = type.cast(builder.result());
            builder.reset();
            onRecord(built);
          }
        };
  }

  /** Called at the start tag of a match. */
  void onMatch() {}

  /** Called after the end of a match, when its parent is the current element again. */
  abstract void onRecord(T record);

  @Override
  protected final void onStartTag() {
    if (!isDiverting() && matches()) {
      onMatch();
      divert(recordSink);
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
