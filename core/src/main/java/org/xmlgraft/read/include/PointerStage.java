package org.xmlgraft.read.include;

import org.jspecify.annotations.Nullable;
import org.xmlgraft.event.AttributeType;
import org.xmlgraft.event.DocType;
import org.xmlgraft.event.DocumentInfo;
import org.xmlgraft.event.Loss;
import org.xmlgraft.event.Name;
import org.xmlgraft.event.ProxyReceiver;
import org.xmlgraft.event.Receiver;
import org.xmlgraft.event.StreamContext;
import org.xmlgraft.event.TextKind;
import org.xmlgraft.event.XmlException;

/**
 * Takes an included document, and sends the element that a pointer names into the including one.
 * Without a pointer it sends the root, with the comments and instructions around it.
 */
final class PointerStage extends FixupStage {
  private final @Nullable Pointer pointer;
  private final InheritedContext host;

  /** The depth of the last element on the pointer's way, or -1 before its ID has come. */
  private int reached;

  private int stepsTaken;
  private int childrenSeen;
  private boolean isPast;

  /** The depth of the element that is being sent, or 0. */
  private int selected;

  private boolean hasFound;

  PointerStage(Receiver out, @Nullable Pointer pointer, InheritedContext host) {
    super(new ContentOnly(out), "");
    this.pointer = pointer;
    this.host = host;
    this.reached = pointer == null || pointer.id().isEmpty() ? 0 : -1;
  }

  boolean hasFound() {
    return hasFound;
  }

  @Override
  void enter() {
    if (selected > 0) {
      sendInPlace();
    } else if (pointer == null || (!isPast && arrivesAt(pointer))) {
      selected = depth();
      hasFound = true;
      sendUnder(host);
    }
  }

  @Override
  void leave() {
    if (selected > 0) {
      next().endElement();
    }
    selected = depth() == selected ? 0 : selected;
    isPast |= depth() == reached;
  }

  @Override
  public void characters(String text, TextKind kind) {
    if (selected > 0) {
      super.characters(text, kind);
    }
  }

  @Override
  public void comment(String text) {
    if (selected > 0 || pointer == null) {
      super.comment(text);
    }
  }

  @Override
  public void processingInstruction(String target, String data) {
    if (selected > 0 || pointer == null) {
      super.processingInstruction(target, data);
    }
  }

  /** The including document may declare the same name as something else. */
  @Override
  public void entityReference(String name) {
    if (selected > 0) {
      throw context()
          .error(
              XmlException.Kind.UNREAD_ENTITY,
              "The entity &" + name + "; was not read, and would lose its DOCTYPE by inclusion.",
              "Supply the DTD or entity with ReadOptions.withCatalog, withEntityResolver or withExternalAccess.");
    }
  }

  /** Follows the pointer by one start tag, and returns whether that is its end. */
  private boolean arrivesAt(Pointer way) {
    if (reached < 0) {
      if (!hasId(way.id())) {
        return false;
      }
    } else if (depth() == reached + 1 && ++childrenSeen == way.steps().get(stepsTaken)) {
      stepsTaken++;
    } else {
      return false;
    }
    reached = depth();
    childrenSeen = 0;
    return stepsTaken == way.steps().size();
  }

  private boolean hasId(String id) {
    for (int i = 0; i < attributeCount(); i++) {
      boolean isId = attributeType(i) == AttributeType.ID || attributeName(i).matches(Name.XML_ID);
      if (isId && attributeValue(i).strip().equals(id)) {
        return true;
      }
    }
    return false;
  }

  /** Drops the events that begin and end a stream, since this one is part of another. */
  static final class ContentOnly extends ProxyReceiver {
    private StreamContext context = StreamContext.defaults();

    ContentOnly(Receiver next) {
      super(next);
    }

    @Override
    public void open(StreamContext opened) {
      context = opened;
    }

    @Override
    public void startDocument(DocumentInfo info) {}

    @Override
    public void docType(DocType docType) {
      if (docType.entities().values().stream().anyMatch(entity -> entity.notation() != null)) {
        context.lose(
            Loss.Kind.INTERNAL_SUBSET,
            "The unparsed entities of an included file are not declared in the result.");
      }
    }

    @Override
    public void endDocument() {}

    @Override
    public void close() {}

    @Override
    public void abort() {}
  }
}
