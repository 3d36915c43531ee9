package org.xmlgraft.filter;

import org.xmlgraft.event.ProxyReceiver;
import org.xmlgraft.event.Receiver;

/**
 * Makes one stage of a pipeline. The constructor of a {@link ProxyReceiver} subclass will do, as in
 * {@code source.filter(MyFilter::new)}.
 */
@FunctionalInterface
public interface Filter {
  /** Returns a new receiver, for one stream, that passes its output to {@code next}. */
  Receiver applyTo(Receiver next);

  /**
   * Whether the output is {@linkplain Receiver regular} whenever the input is. If not, which is the
   * default, a {@link Normalizer} repairs and checks it.
   */
  default boolean keepsStreamRegular() {
    return false;
  }
}
