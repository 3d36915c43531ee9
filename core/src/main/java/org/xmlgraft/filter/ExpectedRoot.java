package org.xmlgraft.filter;

import java.io.Serializable;
import org.xmlgraft.event.DocType;
import org.xmlgraft.event.DocumentInfo;
import org.xmlgraft.event.Name;
import org.xmlgraft.event.ProxyReceiver;
import org.xmlgraft.event.Receiver;
import org.xmlgraft.event.StreamContext;
import org.xmlgraft.event.XmlException.Kind;
import org.xmlgraft.internal.NameTest;

/**
 * Refuses a document whose root element has another name. It delays the prolog, so that nothing
 * reaches the output before the check.
 */
record ExpectedRoot(NameTest expected) implements Filter, Serializable {
  @Override
  public Receiver applyTo(Receiver next) {
    return new Stage(next, expected);
  }

  @Override
  public boolean keepsStreamRegular() {
    return true;
  }

  private static final class Stage extends ProxyReceiver {
    private final NameTest expected;
    private final HeldEvents prolog = new HeldEvents();
    private boolean accepted;

    Stage(Receiver next, NameTest expected) {
      super(next);
      this.expected = expected;
    }

    @Override
    public void open(StreamContext context) {
      if (context.isFragment()) {
        throw context.error(
            Kind.USAGE, "A fragment has no root element to check.", "Read it as a document.");
      }
      super.open(prolog.open(context));
    }

    @Override
    public void startDocument(DocumentInfo info) {
      send(() -> next().startDocument(info));
    }

    @Override
    public void docType(DocType docType) {
      send(() -> next().docType(docType));
    }

    @Override
    public void comment(String text) {
      send(() -> next().comment(text));
    }

    @Override
    public void processingInstruction(String target, String data) {
      send(() -> next().processingInstruction(target, data));
    }

    @Override
    public void startElement(Name name) {
      if (!accepted) {
        if (!expected.matches(name.uri(), name.qualifiedName())) {
          throw context()
              .error(
                  Kind.INVALID,
                  "The root element is %s, but %s was expected.".formatted(name, expected),
                  "Check that this is the right document.");
        }
        accepted = true;
        prolog.release();
      }
      super.startElement(name);
    }

    private void send(Runnable event) {
      if (accepted) {
        event.run();
      } else {
        prolog.holdWithPlace(event);
      }
    }
  }
}
