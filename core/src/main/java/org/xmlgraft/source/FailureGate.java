package org.xmlgraft.source;

import org.jspecify.annotations.Nullable;
import org.xmlgraft.event.AttributeType;
import org.xmlgraft.event.DocType;
import org.xmlgraft.event.DocumentInfo;
import org.xmlgraft.event.Name;
import org.xmlgraft.event.Receiver;
import org.xmlgraft.event.StreamContext;
import org.xmlgraft.event.TextKind;
import org.xmlgraft.event.XmlException;

/**
 * Passes events on until the receiver throws, and drops them from then on. It keeps that exception
 * from the parser, which could not continue if it were interrupted in the middle of a token.
 */
final class FailureGate implements Receiver {
  private final Receiver next;
  private StreamContext context = StreamContext.defaults();
  private @Nullable RuntimeException failure;
  private boolean isShut;

  FailureGate(Receiver next) {
    this.next = next;
  }

  void shut() {
    isShut = true;
  }

  void throwAnyFailure() {
    if (failure != null) {
      throw failure;
    }
  }

  @Override
  public void open(StreamContext opened) {
    context = opened;
    pass(() -> next.open(opened));
  }

  @Override
  public void startDocument(DocumentInfo info) {
    pass(() -> next.startDocument(info));
  }

  @Override
  public void docType(DocType docType) {
    pass(() -> next.docType(docType));
  }

  @Override
  public void startElement(Name name) {
    pass(() -> next.startElement(name));
  }

  @Override
  public void baseUri(String uri) {
    pass(() -> next.baseUri(uri));
  }

  @Override
  public void namespace(String prefix, String uri) {
    pass(() -> next.namespace(prefix, uri));
  }

  @Override
  public void attribute(Name name, String value, AttributeType type, boolean specified) {
    pass(() -> next.attribute(name, value, type, specified));
  }

  @Override
  public void startContent() {
    pass(next::startContent);
  }

  @Override
  public void characters(String text, TextKind kind) {
    pass(() -> next.characters(text, kind));
  }

  @Override
  public void comment(String text) {
    pass(() -> next.comment(text));
  }

  @Override
  public void processingInstruction(String target, String data) {
    pass(() -> next.processingInstruction(target, data));
  }

  @Override
  public void entityReference(String name) {
    pass(() -> next.entityReference(name));
  }

  @Override
  public void endElement() {
    pass(next::endElement);
  }

  @Override
  public void endDocument() {
    pass(next::endDocument);
  }

  @Override
  public void close() {
    pass(next::close);
  }

  private void pass(Runnable event) {
    try {
      if (!isShut) {
        event.run();
      }
    } catch (RuntimeException e) {
      isShut = true;
      failure = e instanceof XmlException refusal ? context.locate(refusal) : e;
    }
  }
}
