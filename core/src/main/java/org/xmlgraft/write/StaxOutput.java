package org.xmlgraft.write;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import javax.xml.namespace.NamespaceContext;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.DOMException;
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
import org.xmlgraft.internal.Markup;
import org.xmlgraft.internal.XmlChars;
import org.xmlgraft.write.rules.Repertoire;
import org.xmlgraft.write.rules.WritingRules;
import org.xmlgraft.write.rules.WrittenDocType;

/**
 * Sends a stream to an {@link XMLStreamWriter}, and leaves that flushed and open. An element or
 * fragment is written where the writer stands, so it can become part of a larger document.
 *
 * <p>StAX writers check little, so this class refuses what the {@link Serializer} would, with an
 * {@link XmlException}. For that it must know the writer's encoding: see the constructors.
 */
public final class StaxOutput implements Receiver {
  @FunctionalInterface
  private interface Call {
    void run() throws XMLStreamException;
  }

  private final XMLStreamWriter writer;
  private final @Nullable Charset encoding;

  private final StaxWriterQuirks quirks;

  private StreamContext context = StreamContext.defaults();
  private WritingRules rules = rulesFor(null);
  private @Nullable WrittenDocType docType;
  private boolean inDocument;
  private boolean standalone;
  private boolean mustUndeclareDefault;
  private int depth;

  /**
   * Creates a receiver that finds out the encoding where it can: for a document, and from Woodstox
   * also for an element. Otherwise it assumes that the writer can encode every character.
   */
  public StaxOutput(XMLStreamWriter writer) {
    this(null, writer);
  }

  /** Creates a receiver for a writer that has this encoding, which a document will declare. */
  public StaxOutput(XMLStreamWriter writer, Charset encoding) {
    this(Objects.requireNonNull(encoding, "encoding"), writer);
  }

  private StaxOutput(@Nullable Charset encoding, XMLStreamWriter writer) {
    this.writer = Objects.requireNonNull(writer, "writer");
    this.encoding = encoding;
    this.quirks = new StaxWriterQuirks(writer);
  }

  @Override
  public void open(StreamContext context) {
    this.context = context;
    rules = rulesFor(encoding != null ? encoding : quirks.encoding());
    docType = null;
    inDocument = false;
    depth = 0;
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
    if (declared != null) {
      send(() -> writer.writeStartDocument(declared.name(), version));
    } else if (quirks.isJdksTextWriter()) {
      send(() -> rules = rulesFor(quirks.startDocumentInOwnEncoding(version)));
    } else {
      send(() -> writer.writeStartDocument(version));
    }
  }

  @Override
  public void docType(DocType source) {
    String text = rules.spell(source);
    try {
      send(() -> writer.writeDTD(text));
      docType = new WrittenDocType(source, standalone, context);
    } catch (UnsupportedOperationException e) {
      // The writers that fill a DOMResult.
      context.lose(Loss.Kind.DOCTYPE_IDS, "This XMLStreamWriter cannot write a DOCTYPE.");
      if (!source.internalSubset().isEmpty()) {
        context.lose(Loss.Kind.INTERNAL_SUBSET, "This XMLStreamWriter cannot write a DOCTYPE.");
      }
    }
  }

  @Override
  public void startElement(Name name) {
    mustUndeclareDefault = depth++ == 0 && hasDefaultNamespace();
    rules.checkName(name.qualifiedName());
    if (docType != null) {
      docType.startElement(name);
    }
    // A repairing writer that is told of no namespace may write xmlns="" where none is needed.
    if (!name.uri().isEmpty()
        || (name.isResolved() && (quirks.isJdksDomWriter() || hasDefaultNamespace()))) {
      send(() -> writer.writeStartElement(name.prefix(), name.localName(), name.uri()));
    } else {
      send(() -> writer.writeStartElement(name.qualifiedName()));
    }
  }

  @Override
  public void namespace(String prefix, String uri) {
    rules.checkNamespace(prefix, uri);
    rules.checkName(prefix);
    checkValue(Markup.attributeDeclaring(prefix), uri);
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
    if (!WrittenDocType.mustWrite(docType, context, name, value, type, specified)) {
      return;
    }
    rules.checkName(name.qualifiedName());
    checkValue(name.qualifiedName(), value);
    if (!name.isResolved() || (name.uri().isEmpty() && !quirks.isJdksDomWriter())) {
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
      docType.checkPrefixesOfDefaults();
      docType.bindingsAtRisk().forEach(this::namespace);
    }
  }

  @Override
  public void characters(String text, TextKind kind) {
    if (kind == TextKind.CDATA && rules.indexOfNonLiteral(text, 0) < 0) {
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
    rules.checkComment(text);
    send(() -> writer.writeComment(text));
  }

  @Override
  public void processingInstruction(String target, String data) {
    rules.checkInstruction(target, data);
    if (data.isEmpty()) {
      send(() -> writer.writeProcessingInstruction(target));
    } else {
      send(() -> writer.writeProcessingInstruction(target, data));
    }
  }

  @Override
  public void entityReference(String name) {
    if (inDocument) {
      WrittenDocType.checkReference(docType, context, name);
    }
    rules.checkName(name);
    send(() -> writer.writeEntityRef(name));
  }

  @Override
  public void endElement() {
    if (docType != null) {
      docType.endElement();
    }
    depth--;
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
    rules = rulesFor(null);
    docType = null;
  }

  private boolean hasDefaultNamespace() {
    NamespaceContext scope = writer.getNamespaceContext();
    return scope != null && !Objects.toString(scope.getNamespaceURI(""), "").isEmpty();
  }

  private WritingRules rulesFor(@Nullable Charset known) {
    Charset charset = Objects.requireNonNullElse(known, StandardCharsets.UTF_8);
    return new WritingRules(new Repertoire(charset), context, context.version());
  }

  /** StAX has no call for a character reference, but text writers take one as an entity's name. */
  private void writeText(String text) throws XMLStreamException {
    int start = 0;
    int i = rules.indexOfNonLiteral(text, 0);
    while (i >= 0) {
      int c = text.codePointAt(i);
      int next = i + Character.charCount(c);
      rules.checkAllowed(c);
      if (quirks.failsToEscape(c, rules)) {
        writer.writeCharacters(text.substring(start, i));
        writer.writeEntityRef("#" + c);
        start = next;
      }
      i = rules.indexOfNonLiteral(text, next);
    }
    writer.writeCharacters(text.substring(start));
  }

  /** In a value there is no such way, so what the writer does not escape is refused. */
  private void checkValue(String attribute, String value) {
    for (int i = 0; i < value.length(); ) {
      int c = value.codePointAt(i);
      boolean isFolded = (c == '\t' || c == '\n') && quirks.isJdksTextWriter();
      if (isFolded || (!rules.isLiteral(c) && quirks.failsToEscape(c, rules))) {
        throw context.error(
            XmlException.Kind.UNWRITABLE,
            "This XMLStreamWriter would change the character %s in the attribute %s."
                .formatted(XmlChars.describe(c), attribute),
            "Use XmlSource.write, or another StAX provider.");
      }
      rules.checkAllowed(c);
      i += Character.charCount(c);
    }
  }

  private void send(Call call) {
    try {
      call.run();
    } catch (XMLStreamException | DOMException e) {
      String reason = "The XMLStreamWriter failed (" + e.getMessage() + ").";
      Location place = context.location().withPath(context.path());
      throw new XmlException(XmlException.Kind.OUTPUT, reason, "", place, e);
    }
  }
}
