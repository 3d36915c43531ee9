package org.xmlgraft;

import java.util.function.Consumer;
import org.xmlgraft.event.Loss;
import org.xmlgraft.filter.Filter;
import org.xmlgraft.read.ReadOptions;

/**
 * What a drop-in class, such as {@code GraftSaxBuilder}, adds to the library's builder that it
 * extends. It differs from that builder in two ways. It opens nothing but the input until an entity
 * resolver, validation, XInclude or a parser feature asks for more, and it keeps what that builder
 * would drop or corrupt.
 *
 * <p>Only xmlgraft's own classes implement this, and it may gain methods.
 */
public interface DropIn {
  /** Adds a filter. It runs after the library's own options and after any earlier filters. */
  void addFilter(Filter filter);

  /** Adds a listener for form that the model cannot keep, as {@link XmlSource#onLoss} does. */
  void addLossListener(Consumer<? super Loss> listener);

  /** Sets the options, such as limits and catalogs, to which the library's own are added. */
  void setReadOptions(ReadOptions options);
}
