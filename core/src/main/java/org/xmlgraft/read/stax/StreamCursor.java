package org.xmlgraft.read.stax;

import java.util.List;
import java.util.Objects;
import javax.xml.namespace.NamespaceContext;
import javax.xml.stream.Location;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import javax.xml.stream.util.StreamReaderDelegate;
import org.jspecify.annotations.Nullable;
import org.xmlgraft.event.DocType;
import org.xmlgraft.pull.StreamReaderView;

/** The current event of an {@link XMLStreamReader}. */
final class StreamCursor implements StaxCursor {
  private final XMLStreamReader reader;
  private boolean exhausted;

  StreamCursor(XMLStreamReader reader) {
    this.reader = reader;
  }

  @Override
  public int kind() {
    return exhausted ? XMLStreamConstants.END_DOCUMENT : reader.getEventType();
  }

  @Override
  public void advance() throws XMLStreamException {
    exhausted = !reader.hasNext();
    if (!exhausted) {
      reader.next();
    }
  }

  @Override
  public @Nullable Location location() {
    return reader.getLocation();
  }

  @Override
  public Declared declared() {
    try {
      String encoding = reader.getCharacterEncodingScheme();
      return new Declared(
          reader.getVersion(),
          encoding != null ? encoding : reader.getEncoding(),
          reader.isStandalone());
    } catch (IllegalStateException e) {
      // A reader need answer only at the start of the document.
      return new Declared(null, null, false);
    }
  }

  @Override
  public String text() {
    boolean isInstruction = kind() == XMLStreamConstants.PROCESSING_INSTRUCTION;
    return Objects.toString(isInstruction ? reader.getPIData() : reader.getText(), "");
  }

  @Override
  public String name() {
    boolean isInstruction = kind() == XMLStreamConstants.PROCESSING_INSTRUCTION;
    return isInstruction ? reader.getPITarget() : reader.getLocalName();
  }

  @Override
  public StaxTag startTag() {
    StaxTag tag = new StaxTag(reader.getName());
    addTo(tag);
    return tag;
  }

  @Override
  public void addTo(StaxTag tag) {
    int namespaces = kind() == XMLStreamConstants.ATTRIBUTE ? 0 : reader.getNamespaceCount();
    int attributes = kind() == XMLStreamConstants.NAMESPACE ? 0 : reader.getAttributeCount();
    for (int i = 0; i < namespaces; i++) {
      tag.declare(reader.getNamespacePrefix(i), reader.getNamespaceURI(i));
    }
    for (int i = 0; i < attributes; i++) {
      tag.addAttribute(
          reader.getAttributeName(i),
          reader.getAttributeValue(i),
          reader.getAttributeType(i),
          reader.isAttributeSpecified(i));
    }
  }

  @Override
  public @Nullable NamespaceContext namespaces() {
    return reader.getNamespaceContext();
  }

  @Override
  public StaxDtd dtd() {
    String text = text();
    return new StaxDtd(
        StaxDtd.isWhole(text) ? text : withHead(text),
        listed("javax.xml.stream.notations"),
        listed("javax.xml.stream.entities"));
  }

  @Override
  public boolean isOff(String property) {
    return Boolean.FALSE.equals(property(property));
  }

  /**
   * StAX itself gives only the subset. The rest is in the Stax2 extension, which Woodstox and Aalto
   * have, and which is called by name because core depends on the JDK alone.
   */
  private String withHead(String subset) {
    if (property(StreamReaderView.DOCTYPE_PROPERTY) instanceof DocType own) {
      return StaxDtd.compose(own.name(), own.publicId(), own.systemId(), subset);
    }
    XMLStreamReader inner = reader;
    while (inner instanceof StreamReaderDelegate delegate) {
      inner = delegate.getParent();
    }
    try {
      Class<?> info =
          Class.forName("org.codehaus.stax2.DTDInfo", false, inner.getClass().getClassLoader());
      if (!info.isInstance(inner)) {
        return subset;
      }
      return StaxDtd.compose(
          (String) info.getMethod("getDTDRootName").invoke(inner),
          (String) info.getMethod("getDTDPublicId").invoke(inner),
          (String) info.getMethod("getDTDSystemId").invoke(inner),
          subset);
    } catch (ReflectiveOperationException e) {
      return subset;
    }
  }

  private @Nullable List<?> listed(String property) {
    return property(property) instanceof List<?> list ? list : null;
  }

  private @Nullable Object property(String name) {
    try {
      return reader.getProperty(name);
    } catch (IllegalArgumentException | UnsupportedOperationException e) {
      return null;
    }
  }
}
