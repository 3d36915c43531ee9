package org.xmlgraft.read.stax;

import java.util.Objects;
import javax.xml.namespace.NamespaceContext;
import javax.xml.stream.Location;
import javax.xml.stream.XMLEventReader;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.events.Attribute;
import javax.xml.stream.events.Comment;
import javax.xml.stream.events.DTD;
import javax.xml.stream.events.EntityReference;
import javax.xml.stream.events.Namespace;
import javax.xml.stream.events.ProcessingInstruction;
import javax.xml.stream.events.StartDocument;
import javax.xml.stream.events.StartElement;
import javax.xml.stream.events.XMLEvent;
import org.jspecify.annotations.Nullable;

/** The next event of an {@link XMLEventReader}, which stays unread until the cursor moves on. */
final class EventCursor implements StaxCursor {
  private final XMLEventReader reader;
  private @Nullable XMLEvent event;
  private @Nullable NamespaceContext namespaces;

  EventCursor(XMLEventReader reader) {
    this.reader = reader;
  }

  @Override
  public int kind() throws XMLStreamException {
    event = reader.peek();
    if (event == null) {
      return XMLStreamConstants.END_DOCUMENT;
    }
    if (event.isCharacters() && event.asCharacters().isCData()) {
      return XMLStreamConstants.CDATA;
    }
    return event.isCharacters() && event.asCharacters().isIgnorableWhiteSpace()
        ? XMLStreamConstants.SPACE
        : event.getEventType();
  }

  @Override
  public void advance() throws XMLStreamException {
    if (event != null) {
      reader.nextEvent();
    }
  }

  @Override
  public @Nullable Location location() {
    return event == null ? null : event.getLocation();
  }

  @Override
  public Declared declared() {
    if (event instanceof StartDocument start) {
      String encoding = start.encodingSet() ? start.getCharacterEncodingScheme() : null;
      return new Declared(
          start.getVersion(), encoding, start.standaloneSet() && start.isStandalone());
    }
    return new Declared(null, null, false);
  }

  @Override
  public String text() {
    if (event instanceof ProcessingInstruction instruction) {
      return Objects.toString(instruction.getData(), "");
    }
    return event instanceof Comment comment
        ? comment.getText()
        : current().asCharacters().getData();
  }

  @Override
  public String name() {
    return event instanceof ProcessingInstruction instruction
        ? instruction.getTarget()
        : ((EntityReference) current()).getName();
  }

  @Override
  public StaxTag startTag() {
    StartElement start = current().asStartElement();
    namespaces = start.getNamespaceContext();
    StaxTag tag = new StaxTag(start.getName());
    start.getNamespaces().forEachRemaining(namespace -> add(namespace, tag));
    start.getAttributes().forEachRemaining(attribute -> add(attribute, tag));
    return tag;
  }

  @Override
  public void addTo(StaxTag tag) {
    add((Attribute) current(), tag);
  }

  @Override
  public @Nullable NamespaceContext namespaces() {
    return namespaces;
  }

  @Override
  public StaxDtd dtd() {
    DTD dtd = (DTD) current();
    String text = Objects.toString(dtd.getDocumentTypeDeclaration(), "");
    return new StaxDtd(text, dtd.getNotations(), dtd.getEntities());
  }

  @Override
  public boolean isOff(String property) {
    try {
      return Boolean.FALSE.equals(reader.getProperty(property));
    } catch (IllegalArgumentException | UnsupportedOperationException e) {
      return false;
    }
  }

  private static void add(Attribute attribute, StaxTag tag) {
    if (attribute instanceof Namespace namespace) {
      tag.declare(namespace.getPrefix(), namespace.getNamespaceURI());
    } else {
      tag.addAttribute(
          attribute.getName(),
          attribute.getValue(),
          attribute.getDTDType(),
          attribute.isSpecified());
    }
  }

  private XMLEvent current() {
    return Objects.requireNonNull(event);
  }
}
