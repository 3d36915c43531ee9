package org.xmlgraft.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.xmlgraft.Xml;
import org.xmlgraft.event.AttributeType;
import org.xmlgraft.event.Builder;
import org.xmlgraft.event.DocType;
import org.xmlgraft.event.DocumentInfo;
import org.xmlgraft.event.Name;
import org.xmlgraft.event.Receiver;
import org.xmlgraft.event.StreamContext;
import org.xmlgraft.event.TextKind;

/** The events of a document with their strings already made: the cheapest possible source. */
final class Recording implements Receiver {
  private enum Kind {
    START,
    ATTRIBUTE,
    CONTENT,
    TEXT,
    END,
    RARE
  }

  private record Attribute(Name name, String value, AttributeType type, boolean specified) {}

  private record Text(String text, TextKind kind) {}

  private record Rare(Consumer<Receiver> event) {}

  private final List<Kind> kinds = new ArrayList<>();
  private final List<Object> details = new ArrayList<>();
  private StreamContext context = StreamContext.defaults();

  private Recording() {}

  static Recording of(byte[] document) {
    Recording recording = new Recording();
    Xml.read(document).sendTo(recording);
    return recording;
  }

  /** A switch costs less here than a call through one lambda for each event. */
  <T> T playInto(Builder<T> builder) {
    builder.open(context);
    for (int i = 0; i < kinds.size(); i++) {
      Object detail = details.get(i);
      switch (kinds.get(i)) {
        case START -> builder.startElement((Name) detail);
        case ATTRIBUTE -> {
          Attribute a = (Attribute) detail;
          builder.attribute(a.name, a.value, a.type, a.specified);
        }
        case CONTENT -> builder.startContent();
        case TEXT -> builder.characters(((Text) detail).text, ((Text) detail).kind);
        case END -> builder.endElement();
        case RARE -> ((Rare) detail).event.accept(builder);
      }
    }
    builder.close();
    return builder.result();
  }

  @Override
  public void open(StreamContext source) {
    context = StreamContext.defaults().withVersion(source.version());
  }

  @Override
  public void startDocument(DocumentInfo info) {
    addRare(out -> out.startDocument(info));
  }

  @Override
  public void docType(DocType docType) {
    addRare(out -> out.docType(docType));
  }

  @Override
  public void startElement(Name name) {
    add(Kind.START, name);
  }

  @Override
  public void namespace(String prefix, String uri) {
    addRare(out -> out.namespace(prefix, uri));
  }

  @Override
  public void attribute(Name name, String value, AttributeType type, boolean specified) {
    add(Kind.ATTRIBUTE, new Attribute(name, value, type, specified));
  }

  @Override
  public void startContent() {
    add(Kind.CONTENT, "");
  }

  @Override
  public void characters(String text, TextKind kind) {
    add(Kind.TEXT, new Text(text, kind));
  }

  @Override
  public void comment(String text) {
    addRare(out -> out.comment(text));
  }

  @Override
  public void processingInstruction(String target, String data) {
    addRare(out -> out.processingInstruction(target, data));
  }

  @Override
  public void entityReference(String name) {
    addRare(out -> out.entityReference(name));
  }

  @Override
  public void endElement() {
    add(Kind.END, "");
  }

  @Override
  public void endDocument() {
    addRare(Receiver::endDocument);
  }

  private void addRare(Consumer<Receiver> event) {
    add(Kind.RARE, new Rare(event));
  }

  private void add(Kind kind, Object detail) {
    kinds.add(kind);
    details.add(detail);
  }
}
