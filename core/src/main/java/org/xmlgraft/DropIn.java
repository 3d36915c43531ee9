package org.xmlgraft;

import java.util.function.Consumer;
import org.xmlgraft.event.Loss;
import org.xmlgraft.filter.Filter;
import org.xmlgraft.read.ReadOptions;

/**
 * What a drop-in class, such as {@code GraftSaxBuilder}, adds to the library's builder that it
 * extends, its <em>parent</em>. Code written for the parent notices three differences:
 *
 * <ul>
 *   <li>Nothing but the input is opened until an entity resolver, validation, XInclude or a parser
 *       feature asks for more.
 *   <li>Content that the parent would drop or corrupt is read correctly.
 *   <li>Details that the parent drops, such as the internal subset, are kept, unless you call
 *       {@link #setKeepingForm setKeepingForm(false)}.
 * </ul>
 *
 * <p>No argument may be null. Only xmlgraft's own classes implement this, and it may gain methods.
 */
public interface DropIn {
  /**
   * Sets whether the tree keeps details that the parent drops, such as the internal subset and the
   * bounds of CDATA sections. The default is true. With false, the tree is the one that the parent
   * builds, node for node, except where the parent would corrupt content.
   *
   * @since 0.2.0
   */
  default void setKeepingForm(boolean keepsForm) {
    throw new UnsupportedOperationException(getClass().getName() + " always keeps form");
  }

  /** Adds a filter. It runs after the library's own options and after any earlier filters. */
  void addFilter(Filter filter);

  /** Adds a listener for form that the model cannot keep, as {@link XmlSource#onLoss} does. */
  void addLossListener(Consumer<? super Loss> listener);

  /** Sets the options, such as limits and catalogs, to which the library's own are added. */
  void setReadOptions(ReadOptions options);
}
