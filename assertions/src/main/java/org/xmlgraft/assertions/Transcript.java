package org.xmlgraft.assertions;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.xmlgraft.XmlSource;
import org.xmlgraft.event.AttributeType;
import org.xmlgraft.event.DocType;
import org.xmlgraft.event.DocumentInfo;
import org.xmlgraft.event.Location;
import org.xmlgraft.event.Name;
import org.xmlgraft.event.Receiver;
import org.xmlgraft.event.StreamContext;
import org.xmlgraft.event.TextKind;

/** Records a source's events with their locations, and sends them any number of times. */
final class Transcript implements Receiver {
  private record Event(Consumer<Receiver> call, Location location) {}

  private final List<Event> events = new ArrayList<>();
  private StreamContext context = StreamContext.defaults();

  private Transcript() {}

  static Transcript of(XmlSource source) {
    Transcript transcript = new Transcript();
    source.withLocations().sendTo(transcript);
    return transcript;
  }

  boolean isFragment() {
    return context.isFragment();
  }

  void sendTo(Receiver out) {
    Location[] current = {Location.UNKNOWN};
    out.open(
        StreamContext.defaults()
            .withVersion(context.version())
            .withFragment(context.isFragment())
            .withLocations()
            .withLocator(() -> current[0]));
    for (Event event : events) {
      current[0] = event.location;
      event.call.accept(out);
    }
    out.close();
  }

  @Override
  public void open(StreamContext context) {
    this.context = context;
  }

  @Override
  public void startDocument(DocumentInfo info) {
    add(out -> out.startDocument(info));
  }

  @Override
  public void docType(DocType docType) {
    add(out -> out.docType(docType));
  }

  @Override
  public void startElement(Name name) {
    add(out -> out.startElement(name));
  }

  @Override
  public void baseUri(String uri) {
    add(out -> out.baseUri(uri));
  }

  @Override
  public void namespace(String prefix, String uri) {
    add(out -> out.namespace(prefix, uri));
  }

  @Override
  public void attribute(Name name, String value, AttributeType type, boolean specified) {
    add(out -> out.attribute(name, value, type, specified));
  }

  @Override
  public void startContent() {
    add(Receiver::startContent);
  }

  @Override
  public void characters(String text, TextKind kind) {
    add(out -> out.characters(text, kind));
  }

  @Override
  public void comment(String text) {
    add(out -> out.comment(text));
  }

  @Override
  public void processingInstruction(String target, String data) {
    add(out -> out.processingInstruction(target, data));
  }

  @Override
  public void entityReference(String name) {
    add(out -> out.entityReference(name));
  }

  @Override
  public void endElement() {
    add(Receiver::endElement);
  }

  @Override
  public void endDocument() {
    add(Receiver::endDocument);
  }

  private void add(Consumer<Receiver> call) {
    events.add(new Event(call, context.location()));
  }
}
