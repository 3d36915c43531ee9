package org.xmlgraft.pull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Map;
import java.util.Queue;
import javax.xml.stream.XMLStreamConstants;
import org.jspecify.annotations.Nullable;
import org.xmlgraft.event.AttributeType;
import org.xmlgraft.event.Declaration;
import org.xmlgraft.event.DocType;
import org.xmlgraft.event.DocumentInfo;
import org.xmlgraft.event.Name;
import org.xmlgraft.event.Receiver;
import org.xmlgraft.event.StreamContext;
import org.xmlgraft.event.TextKind;

/**
 * Queues a {@link StaxToken} for each node of a stream. An element or fragment is put inside a
 * document, as StAX expects.
 */
final class StaxTokenMaker implements Receiver {
  private final Queue<StaxToken> tokens;
  private final Deque<StaxToken.Tag> open = new ArrayDeque<>();
  private StreamContext context = StreamContext.defaults();
  private DocumentInfo info = DocumentInfo.UNKNOWN;
  private @Nullable DocType docType;
  private Map<String, Declaration.Entity> entities = Map.of();
  private boolean isStarted;

  StaxTokenMaker(Queue<StaxToken> tokens) {
    this.tokens = tokens;
  }

  StreamContext context() {
    return context;
  }

  DocumentInfo info() {
    return info;
  }

  @Nullable DocType docType() {
    return docType;
  }

  @Override
  public void docType(DocType declaration) {
    docType = declaration;
    entities = declaration.entities();
    add(XMLStreamConstants.DTD, null, null, declaration.internalSubsetXml());
  }

  @Override
  public void open(StreamContext opened) {
    context = opened;
  }

  @Override
  public void startDocument(DocumentInfo document) {
    info = document;
    start();
  }

  @Override
  public void startElement(Name name) {
    open.push(new StaxToken.Tag(name, new ArrayList<>(), new ArrayList<>()));
  }

  @Override
  public void namespace(String prefix, String uri) {
    open.getFirst().namespaces().add(new StaxToken.Binding(prefix, uri));
  }

  @Override
  public void attribute(Name name, String value, AttributeType type, boolean specified) {
    AttributeType known = name.matches(Name.XML_ID) ? AttributeType.ID : type;
    open.getFirst().attributes().add(new StaxToken.Attribute(name, value, known, specified));
  }

  @Override
  public void startContent() {
    add(XMLStreamConstants.START_ELEMENT, open.getFirst(), null, null);
  }

  @Override
  public void characters(String text, TextKind kind) {
    int type =
        switch (kind) {
          case PLAIN -> XMLStreamConstants.CHARACTERS;
          case CDATA -> XMLStreamConstants.CDATA;
          case IGNORABLE -> XMLStreamConstants.SPACE;
        };
    add(type, null, null, text);
  }

  @Override
  public void comment(String text) {
    add(XMLStreamConstants.COMMENT, null, null, text);
  }

  @Override
  public void processingInstruction(String target, String data) {
    add(XMLStreamConstants.PROCESSING_INSTRUCTION, null, target, data);
  }

  @Override
  public void entityReference(String name) {
    Declaration.Entity entity = entities.get(name);
    add(XMLStreamConstants.ENTITY_REFERENCE, null, name, entity == null ? null : entity.value());
  }

  @Override
  public void endElement() {
    add(XMLStreamConstants.END_ELEMENT, open.pop(), null, null);
  }

  @Override
  public void close() {
    add(XMLStreamConstants.END_DOCUMENT, null, null, null);
  }

  private void start() {
    if (!isStarted) {
      isStarted = true;
      add(XMLStreamConstants.START_DOCUMENT, null, null, null);
    }
  }

  private void add(
      int type, StaxToken.@Nullable Tag tag, @Nullable String label, @Nullable String text) {
    start();
    tokens.add(new StaxToken(type, tag, label, text, context.location()));
  }
}
