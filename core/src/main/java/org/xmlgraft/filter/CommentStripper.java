package org.xmlgraft.filter;

import java.util.List;
import java.util.function.BiConsumer;
import org.xmlgraft.event.Declaration;
import org.xmlgraft.event.DocType;
import org.xmlgraft.event.Name;
import org.xmlgraft.event.ProxyReceiver;
import org.xmlgraft.event.Receiver;
import org.xmlgraft.event.StreamContext;
import org.xmlgraft.event.TextKind;

/**
 * Drops comments, processing instructions or both, from the internal subset too, and joins the text
 * on either side. Put it before a {@link Stripper}, which then judges the joined text.
 */
public enum CommentStripper implements Filter {
  /** Drops comments. */
  COMMENTS,
  /** Drops processing instructions. */
  INSTRUCTIONS,
  /** Drops comments and processing instructions. */
  BOTH;

  @Override
  public Receiver applyTo(Receiver next) {
    return new Stage(next, this == INSTRUCTIONS, this == COMMENTS);
  }

  @Override
  public boolean keepsStreamRegular() {
    return true;
  }

  private static final class Stage extends ProxyReceiver {
    private final boolean keepsComments;
    private final boolean keepsInstructions;
    private final PendingText pending = new PendingText();
    private final BiConsumer<String, TextKind> sink;

    Stage(Receiver next, boolean keepsComments, boolean keepsInstructions) {
      super(next);
      this.keepsComments = keepsComments;
      this.keepsInstructions = keepsInstructions;
      this.sink = next::characters;
    }

    @Override
    public void open(StreamContext context) {
      super.open(pending.open(context));
    }

    @Override
    public void docType(DocType docType) {
      List<Declaration> kept = docType.internalSubset().stream().filter(this::keeps).toList();
      super.docType(
          new DocType(docType.name(), docType.publicId(), docType.systemId(), kept)
              .withExternalSubset(docType.externalSubset()));
    }

    @Override
    public void startElement(Name name) {
      pending.flush(sink);
      super.startElement(name);
    }

    @Override
    public void characters(String text, TextKind kind) {
      if (kind == TextKind.CDATA) {
        pending.flush(sink);
        super.characters(text, kind);
      } else {
        pending.add(text, kind);
      }
    }

    @Override
    public void comment(String text) {
      if (keepsComments) {
        pending.flush(sink);
        super.comment(text);
      }
    }

    @Override
    public void processingInstruction(String target, String data) {
      if (keepsInstructions) {
        pending.flush(sink);
        super.processingInstruction(target, data);
      }
    }

    @Override
    public void entityReference(String name) {
      pending.flush(sink);
      super.entityReference(name);
    }

    @Override
    public void endElement() {
      pending.flush(sink);
      super.endElement();
    }

    @Override
    public void close() {
      pending.flush(sink);
      super.close();
    }

    private boolean keeps(Declaration declaration) {
      return (keepsComments || !(declaration instanceof Declaration.Comment))
          && (keepsInstructions || !(declaration instanceof Declaration.ProcessingInstruction));
    }
  }
}
