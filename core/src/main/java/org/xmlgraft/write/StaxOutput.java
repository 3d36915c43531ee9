package org.xmlgraft.write;

import java.nio.charset.Charset;
import java.util.Objects;
import javax.xml.namespace.NamespaceContext;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.jspecify.annotations.Nullable;
import org.xmlgraft.event.AttributeType;
import org.xmlgraft.event.DocType;
import org.xmlgraft.event.DocumentInfo;
import org.xmlgraft.event.Location;
import org.xmlgraft.event.Loss;
import org.xmlgraft.event.Name;
import org.xmlgraft.event.Receiver;
import org.xmlgraft.event.StreamContext;
import org.xmlgraft.event.TextKind;
import org.xmlgraft.event.XmlException;
import org.xmlgraft.event.XmlVersion;
import org.xmlgraft.internal.XmlChars;

/**
 * Sends a stream to an {@link XMLStreamWriter}, and leaves that flushed and open. An element alone
 * is written where the writer stands, so it can become part of a larger document.
 */
public final class StaxOutput implements Receiver {
  @FunctionalInterface
  private interface Call {
    void run() throws XMLStreamException;
  }

  private final XMLStreamWriter writer;
  private final @Nullable Charset encoding;

  /** The JDK's writer escapes nothing but markup, so that some characters do not read back. */
  private final boolean escapesOnlyMarkup;

  private StreamContext context = StreamContext.defaults();
  private @Nullable WrittenDocType docType;
  private boolean inDocument;
  private boolean standalone;
  private boolean mustUndeclareDefault;

  /** Creates a receiver that leaves it to the writer whether to declare an encoding. */
  public StaxOutput(XMLStreamWriter writer) {
    this(null, writer);
  }

  /** Creates a receiver that declares the writer's encoding, which the JDK's does not by itself. */
  public StaxOutput(XMLStreamWriter writer, Charset encoding) {
    this(Objects.requireNonNull(encoding, "encoding"), writer);
  }

  private StaxOutput(@Nullable Charset encoding, XMLStreamWriter writer) {
    this.writer = Objects.requireNonNull(writer, "writer");
    this.encoding = encoding;
    this.escapesOnlyMarkup =
        writer
            .getClass()
            .getName()
            .equals("com.sun.xml.internal.stream.writers.XMLStreamWriterImpl");
  }

  @Override
  public void open(StreamContext context) {
    this.context = context;
    docType = null;
    inDocument = false;
    mustUndeclareDefault = hasDefaultNamespace();
  }

  @Override
  public void startDocument(DocumentInfo info) {
    inDocument = true;
    standalone = info.standalone();
    if (standalone) {
      context.lose(Loss.Kind.STANDALONE, "An XMLStreamWriter cannot write standalone=\"yes\".");
    }
    String version = context.version().number();
    Charset declared = encoding;
    if (declared == null) {
      send(() -> writer.writeStartDocument(version));
    } else {
      send(() -> writer.writeStartDocument(declared.name(), version));
    }
  }

  @Override
  public void docType(DocType source) {
    docType = new WrittenDocType(source, standalone, context);
    send(() -> writer.writeDTD(source.toString()));
  }

  @Override
  public void startElement(Name name) {
    if (docType != null) {
      docType.startElement(name);
    }
    // A repairing writer that is told of no namespace may write xmlns="" where none is needed.
    if (!name.uri().isEmpty() || (name.isResolved() && hasDefaultNamespace())) {
      send(() -> writer.writeStartElement(name.prefix(), name.localName(), name.uri()));
    } else {
      send(() -> writer.writeStartElement(name.qualifiedName()));
    }
  }

  @Override
  public void namespace(String prefix, String uri) {
    if (docType != null) {
      docType.namespace(prefix, uri);
    }
    if (prefix.isEmpty()) {
      mustUndeclareDefault = false;
      send(() -> writer.writeDefaultNamespace(uri));
    } else {
      send(() -> writer.writeNamespace(prefix, uri));
    }
  }

  @Override
  public void attribute(Name name, String value, AttributeType type, boolean specified) {
    if (docType != null) {
      if (!specified && docType.supplies(name, value)) {
        return;
      }
      docType.checkValue(name, value);
    }
    reportLosses(name, type, specified);
    for (int i = 0; escapesOnlyMarkup && i < value.length(); i++) {
      char c = value.charAt(i);
      if (c < ' ' || needsReference(c)) {
        throw context.error(
            "The JDK's XMLStreamWriter would change the character %s in the attribute %s. Use XmlSource.write, or another StAX provider."
                .formatted(XmlChars.describe(c), name.qualifiedName()));
      }
    }
    if (name.uri().isEmpty()) {
      send(() -> writer.writeAttribute(name.qualifiedName(), value));
    } else {
      send(() -> writer.writeAttribute(name.prefix(), name.uri(), name.localName(), value));
    }
  }

  @Override
  public void startContent() {
    if (mustUndeclareDefault) {
      namespace("", "");
    }
    if (docType != null) {
      docType.bindingsAtRisk().forEach(this::namespace);
    }
  }

  @Override
  public void characters(String text, TextKind kind) {
    if (kind == TextKind.CDATA && text.chars().noneMatch(this::needsReference)) {
      send(() -> writer.writeCData(text));
      return;
    }
    if (kind == TextKind.CDATA) {
      context.lose(Loss.Kind.CDATA, "A CDATA section became text, to escape a character in it.");
    }
    send(() -> writeText(text));
  }

  @Override
  public void comment(String text) {
    send(() -> writer.writeComment(text));
  }

  @Override
  public void processingInstruction(String target, String data) {
    if (data.isEmpty()) {
      send(() -> writer.writeProcessingInstruction(target));
    } else {
      send(() -> writer.writeProcessingInstruction(target, data));
    }
  }

  @Override
  public void entityReference(String name) {
    if (inDocument && (docType == null || !docType.allowsReferenceTo(name))) {
      throw context.error(
          "No DOCTYPE declares the entity &" + name + ";. Declare it, or replace it with text.");
    }
    send(() -> writer.writeEntityRef(name));
  }

  @Override
  public void endElement() {
    if (docType != null) {
      docType.endElement();
    }
    send(writer::writeEndElement);
  }

  @Override
  public void endDocument() {
    send(writer::writeEndDocument);
  }

  @Override
  public void close() {
    send(writer::flush);
    abort();
  }

  @Override
  public void abort() {
    context = StreamContext.defaults();
    docType = null;
  }

  private boolean hasDefaultNamespace() {
    NamespaceContext scope = writer.getNamespaceContext();
    return scope != null && !Objects.toString(scope.getNamespaceURI(""), "").isEmpty();
  }

  private void writeText(String text) throws XMLStreamException {
    int start = 0;
    for (int i = 0; escapesOnlyMarkup && i < text.length(); i++) {
      if (needsReference(text.charAt(i))) {
        writer.writeCharacters(text.substring(start, i));
        writer.writeEntityRef("#" + (int) text.charAt(i));
        start = i + 1;
      }
    }
    writer.writeCharacters(text.substring(start));
  }

  private boolean needsReference(int c) {
    return c == '\r'
        || (context.version() == XmlVersion.XML_1_1 && XmlChars.needsReferenceInXml11(c));
  }

  private void reportLosses(Name name, AttributeType type, boolean specified) {
    if (!specified && context.wants(Loss.Kind.DEFAULTED_ATTRIBUTE)) {
      context.lose(
          Loss.Kind.DEFAULTED_ATTRIBUTE,
          "The default " + name.qualifiedName() + " is written out.");
    }
    if (type != AttributeType.CDATA
        && context.wants(Loss.Kind.ATTRIBUTE_TYPE)
        && !name.matches(Name.XML_ID)
        && (docType == null || !docType.gives(name, type))) {
      context.lose(
          Loss.Kind.ATTRIBUTE_TYPE,
          "No DOCTYPE gives " + name.qualifiedName() + " its type " + type + ".");
    }
  }

  private void send(Call call) {
    try {
      call.run();
    } catch (XMLStreamException e) {
      String problem = "The XMLStreamWriter failed (" + e.getMessage() + ").";
      throw context.locate(new XmlException(problem, Location.UNKNOWN, e));
    }
  }
}
