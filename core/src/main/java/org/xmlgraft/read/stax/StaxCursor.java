package org.xmlgraft.read.stax;

import javax.xml.namespace.NamespaceContext;
import javax.xml.stream.Location;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;

/** The current event of either kind of StAX reader. */
interface StaxCursor {
  /** What the XML declaration said, as far as the reader still knows it. */
  record Declared(@Nullable String version, @Nullable String encoding, boolean standalone) {}

  /** Returns the kind of the current event, which is END_DOCUMENT if there is none. */
  int kind() throws XMLStreamException;

  /** Moves past the current event. */
  void advance() throws XMLStreamException;

  @Nullable Location location();

  Declared declared();

  /** Returns text, a comment or the data of an instruction. */
  String text();

  /** Returns the target of an instruction, or the name in an entity reference. */
  String name();

  StaxTag startTag();

  /** Adds what an ATTRIBUTE or NAMESPACE event holds. */
  void addTo(StaxTag tag);

  /** Returns the namespaces in scope, at a start tag and at the event after it. */
  @Nullable NamespaceContext namespaces();

  StaxDtd dtd();

  /** Whether the reader is known to have this property of {@code XMLInputFactory} switched off. */
  boolean isOff(String property);
}
