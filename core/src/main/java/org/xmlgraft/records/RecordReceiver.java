package org.xmlgraft.records;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.xmlgraft.event.Builder;
import org.xmlgraft.event.Name;
import org.xmlgraft.event.ProxyReceiver;
import org.xmlgraft.event.Receiver;
import org.xmlgraft.filter.StartTagBuffer;
import org.xmlgraft.internal.PathCursor;
import org.xmlgraft.internal.PathNode;
import org.xmlgraft.internal.PathPattern;

/** Diverts each outermost element that a path matches, and passes all other events on. */
public abstract class RecordReceiver extends StartTagBuffer {
  private final PathCursor cursor;

  // The paths of records ask about nothing but attributes.
  private final PathNode startTag = (path, prefixes) -> attributeValues(path.get(0));

  RecordReceiver(Receiver next, PathPattern path) {
    super(next);
    this.cursor = new PathCursor(List.of(path), Map.of());
  }

  /**
   * Returns a receiver that sends each match to one that is supplied for it, and drops the rest.
   */
  public static Receiver sendingTo(PathPattern path, Supplier<? extends Receiver> receivers) {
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
    cursor.leaveTo(depth() - 1);
    Name name = elementName();
    return cursor.enter(name.uri(), name.qualifiedName(), startTag) != PathCursor.NONE;
  }

  private Stream<String> attributeValues(PathPattern.Step step) {
    return IntStream.range(0, attributeCount())
        .filter(
            i -> {
              Name name = attributeName(i);
              return step.matches(
                  PathPattern.Kind.ATTRIBUTE, name.uri(), name.qualifiedName(), Map.of());
            })
        .mapToObj(this::attributeValue);
  }
}
