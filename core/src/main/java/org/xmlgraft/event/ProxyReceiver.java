package org.xmlgraft.event;

import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Passes every event on. A filter overrides the events that it changes. */
@SuppressWarnings("exports")
public class ProxyReceiver implements Receiver {
  private final Receiver next;
  private StreamContext context = StreamContext.defaults();

  /** Creates a receiver that forwards to {@code next}. */
  public ProxyReceiver(Receiver next) {
    this.next = Objects.requireNonNull(next, "next");
  }

  /** Returns the receiver that events are forwarded to. */
  protected final Receiver next() {
    return next;
  }

  /** Returns the context of the current stream. */
  protected final StreamContext context() {
    return context;
  }

  @Override
  public void open(StreamContext context) {
    this.context = context;
    next.open(context);
  }

  @Override
  public void startDocument(DocumentInfo info) {
    next.startDocument(info);
  }

  @Override
  public void docType(DocType docType) {
    next.docType(docType);
  }

  @Override
  public void startElement(Name name) {
    next.startElement(name);
  }

  @Override
  public void baseUri(String uri) {
    next.baseUri(uri);
  }

  @Override
  public void namespace(String prefix, String uri) {
    next.namespace(prefix, uri);
  }

  @Override
  public void attribute(Name name, String value, AttributeType type, boolean specified) {
    next.attribute(name, value, type, specified);
  }

  @Override
  public void startContent() {
    next.startContent();
  }

  @Override
  public void characters(String text, TextKind kind) {
    next.characters(text, kind);
  }

  @Override
  public void comment(String text) {
    next.comment(text);
  }

  @Override
  public void processingInstruction(String target, String data) {
    next.processingInstruction(target, data);
  }

  @Override
  public void entityReference(String name) {
    next.entityReference(name);
  }

  @Override
  public void endElement() {
    next.endElement();
  }

  @Override
  public void endDocument() {
    next.endDocument();
  }

  @Override
  public void close() {
    next.close();
    context = StreamContext.defaults();
  }

  @Override
  public void abort() {
    next.abort();
    context = StreamContext.defaults();
  }

  @Override
  public Map<String, String> outerNamespaces() {
    return next.outerNamespaces();
  }

  @Override
  public @Nullable String getSystemId() {
    return next.getSystemId();
  }

  @Override
  public void setSystemId(@Nullable String systemId) {
    next.setSystemId(systemId);
  }
}
