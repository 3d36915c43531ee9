package org.xmlgraft.aalto;

import org.xmlgraft.event.AttributeType;
import org.xmlgraft.event.DocType;
import org.xmlgraft.event.DocumentInfo;
import org.xmlgraft.event.Name;
import org.xmlgraft.event.ProxyReceiver;
import org.xmlgraft.event.Receiver;
import org.xmlgraft.event.StreamContext;
import org.xmlgraft.event.TextKind;

/** Continues an open stream with the events of a parser that starts again from the beginning. */
final class Resumption extends ProxyReceiver {
  private final Position position;
  private long toSkip;
  private boolean inNewTag;

  /** Drops so many events, of which a whole start tag is one and the document's start is none. */
  Resumption(Receiver next, long sent, Position position) {
    super(next);
    this.toSkip = sent;
    this.position = position;
  }

  @Override
  public void open(StreamContext context) {
    position.override(context::location);
  }

  @Override
  public void startDocument(DocumentInfo info) {}

  @Override
  public void docType(DocType docType) {
    if (isNew()) {
      next().docType(docType);
    }
  }

  @Override
  public void startElement(Name name) {
    inNewTag = isNew();
    if (inNewTag) {
      next().startElement(name);
    }
  }

  @Override
  public void namespace(String prefix, String uri) {
    if (inNewTag) {
      next().namespace(prefix, uri);
    }
  }

  @Override
  public void attribute(Name name, String value, AttributeType type, boolean specified) {
    if (inNewTag) {
      next().attribute(name, value, type, specified);
    }
  }

  @Override
  public void startContent() {
    if (inNewTag) {
      next().startContent();
    }
  }

  @Override
  public void characters(String text, TextKind kind) {
    if (isNew()) {
      next().characters(text, kind);
    }
  }

  @Override
  public void comment(String text) {
    if (isNew()) {
      next().comment(text);
    }
  }

  @Override
  public void processingInstruction(String target, String data) {
    if (isNew()) {
      next().processingInstruction(target, data);
    }
  }

  @Override
  public void endElement() {
    if (isNew()) {
      next().endElement();
    }
  }

  private boolean isNew() {
    return --toSkip < 0;
  }
}
