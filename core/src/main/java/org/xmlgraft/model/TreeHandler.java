package org.xmlgraft.model;

import org.jspecify.annotations.Nullable;
import org.xmlgraft.event.Builder;
import org.xmlgraft.read.ReadOptions;
import org.xmlgraft.read.ReceivingContentHandler;

/**
 * A SAX handler that builds trees of one model. Each adapter has a subclass.
 *
 * <p>A handler that appends to a parent also takes text and several elements at the top level, as
 * XSLT may produce them. Of a well-formed document it appends only the root element, unless its
 * options say {@link ReadOptions#asFragment()}.
 *
 * @param <E> the model's element type
 * @param <T> the type of the result
 */
@SuppressWarnings("exports")
public abstract class TreeHandler<E, T> extends ReceivingContentHandler {
  private final TreeBuilder<?, ?, T> builder;
  private final Class<E> elementType;

  /**
   * Creates a handler that feeds this builder.
   *
   * @param builders the model's factory of builders
   * @throws IllegalArgumentException if the builder is not a {@link TreeBuilder} from its package
   */
  protected TreeHandler(
      Builder<T> builder, Class<?> builders, Class<E> elementType, ReadOptions options) {
    super(builder, takesMoreThanAsked(builder, options) ? options.asFragment() : options);
    boolean isKin = builder.getClass().getPackageName().equals(builders.getPackageName());
    if (!(isKin && builder instanceof TreeBuilder<?, ?, T> own)) {
      throw new IllegalArgumentException("The builder must come from " + builders.getSimpleName());
    }
    own.setFragmentMayBeDocument(takesMoreThanAsked(builder, options));
    this.builder = own;
    this.elementType = elementType;
  }

  /**
   * Returns what the last parse built.
   *
   * @throws IllegalStateException if it did not finish, or the handler was reset since
   */
  public final T result() {
    return builder.result();
  }

  /**
   * Returns the innermost element that has started and not ended, or null. Text joins it when the
   * next node or the end tag arrives.
   */
  public final @Nullable E currentElement() {
    return elementType.cast(builder.currentElement());
  }

  @Override
  public void startDocument() {
    // A parse that fails before its first node must not leave the last one's result.
    builder.reset();
    super.startDocument();
  }

  private static boolean takesMoreThanAsked(Builder<?> builder, ReadOptions options) {
    return builder.acceptsFragments() && options.fragmentNamespaces().isEmpty();
  }
}
