package org.xmlgraft.cli;

import org.jspecify.annotations.Nullable;
import org.xmlgraft.event.AttributeType;
import org.xmlgraft.event.DocType;
import org.xmlgraft.event.Name;
import org.xmlgraft.event.ProxyReceiver;
import org.xmlgraft.event.Receiver;
import org.xmlgraft.event.StreamContext;
import org.xmlgraft.event.TextKind;
import org.xmlgraft.event.XmlException;
import org.xmlgraft.model.ObjectModel;

/**
 * Stands in front of a builder and notes which kind of node it refuses, so that {@code check} can
 * count refusals of one kind together, whatever their names and values.
 */
final class RefusalWatcher extends ProxyReceiver {
  private final ObjectModel model;
  private @Nullable String part;

  RefusalWatcher(Receiver builder, ObjectModel model) {
    super(builder);
    this.model = model;
  }

  /** Returns the kind of node as the report names it, or null if the builder refused none. */
  @Nullable String name() {
    return part;
  }

  @Override
  public void docType(DocType docType) {
    offer("doctype", null, () -> super.docType(docType));
  }

  @Override
  public void startElement(Name name) {
    offer("element", name, () -> super.startElement(name));
  }

  @Override
  public void namespace(String prefix, String uri) {
    offer("namespace", null, () -> super.namespace(prefix, uri));
  }

  @Override
  public void attribute(Name name, String value, AttributeType type, boolean specified) {
    offer("attribute", name, () -> super.attribute(name, value, type, specified));
  }

  @Override
  public void characters(String text, TextKind kind) {
    offer("text", null, () -> super.characters(text, kind));
  }

  @Override
  public void comment(String text) {
    offer("comment", null, () -> super.comment(text));
  }

  @Override
  public void processingInstruction(String target, String data) {
    offer("processing-instruction", null, () -> super.processingInstruction(target, data));
  }

  @Override
  public void entityReference(String name) {
    try {
      super.entityReference(name);
    } catch (XmlException e) {
      part = "unexpanded-entity";
      // The user can mend this by letting the entity be read, and is told so by this kind.
      throw new XmlException(
          XmlException.Kind.UNREAD_ENTITY, e.reason(), e.remedy(), e.location(), e);
    }
  }

  private void offer(String kind, @Nullable Name name, Runnable event) {
    try {
      event.run();
    } catch (XmlException e) {
      part = name == null || holdsNamespaceOf(name) ? kind : "namespace";
      throw e;
    }
  }

  /** A name is refused before its declaration arrives, so the namespace is tried by itself. */
  private boolean holdsNamespaceOf(Name name) {
    Receiver probe = model.newElementBuilder();
    try {
      probe.open(StreamContext.defaults());
      probe.startElement(Name.of(name.uri(), "probe", name.prefix()));
      return true;
    } catch (XmlException e) {
      return false;
    } finally {
      probe.abort();
    }
  }
}
