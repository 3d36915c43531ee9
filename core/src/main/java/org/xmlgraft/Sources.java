package org.xmlgraft;

import java.util.Objects;
import org.xmlgraft.read.ReadOptions;

/** Works out what {@link Xml#from} was given. */
final class Sources {
  private Sources() {}

  static XmlSource of(Object source, ReadOptions options) {
    Objects.requireNonNull(source, "source");
    if (source instanceof XmlSource ready) {
      return ready;
    }
    Producer standard = JaxpInput.of(source, options);
    return new XmlSource(standard != null ? standard : Models.producerOf(source), options);
  }
}
