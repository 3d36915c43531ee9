package org.xmlgraft;

import java.io.File;
import java.nio.file.Path;
import java.util.Objects;
import java.util.function.Consumer;
import javax.xml.stream.XMLEventReader;
import javax.xml.stream.XMLStreamReader;
import javax.xml.transform.Source;
import org.xmlgraft.event.Receiver;

/** Works out what {@link Xml#compare} was given. */
final class Comparands {
  private Comparands() {}

  static Consumer<Receiver> senderOf(Object side, String name) {
    Objects.requireNonNull(side, name);
    if (side instanceof String text) {
      return Xml.parse(text).withLocations()::sendTo;
    }
    if (side instanceof Path file) {
      return Xml.read(file).withLocations()::sendTo;
    }
    if (side instanceof File file) {
      return Xml.read(file).withLocations()::sendTo;
    }
    // A tree that has locations gives them unasked, and asking any other would only cost time.
    boolean mayBeText =
        side instanceof XmlSource
            || side instanceof Source
            || side instanceof XMLStreamReader
            || side instanceof XMLEventReader;
    return (mayBeText ? Xml.from(side).withLocations() : Xml.from(side))::sendTo;
  }
}
