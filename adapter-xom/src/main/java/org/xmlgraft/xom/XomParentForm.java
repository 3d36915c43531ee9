package org.xmlgraft.xom;

import java.util.List;
import org.xmlgraft.dropin.DocTypeStage;
import org.xmlgraft.dropin.ReportedDeclarations;
import org.xmlgraft.dropin.ReportedDeclarations.Origin;
import org.xmlgraft.event.AttributeType;
import org.xmlgraft.event.Declaration;
import org.xmlgraft.event.DocType;
import org.xmlgraft.event.Name;
import org.xmlgraft.event.Receiver;
import org.xmlgraft.event.TextKind;

/**
 * Drops the form that XOM's own builder drops, for {@code setKeepingForm(false)}. Adjacent text and
 * CDATA sections become one node, which is a section only if all of its characters were in one.
 */
final class XomParentForm extends DocTypeStage {
  private final boolean keepsSections;

  /** The text so far. It is copied to a builder only when a second piece comes. */
  private CharSequence held = "";

  private boolean isSection;

  XomParentForm(Receiver next, boolean keepsSections) {
    super(next, true);
    this.keepsSections = keepsSections;
  }

  @Override
  public void docType(DocType docType) {
    ReportedDeclarations reported = declarationsOf(docType);
    List<Declaration> kept =
        reported.from(Origin.INTERNAL_SUBSET, Origin.PARAMETER_ENTITY).stream()
            .map(item -> relativeAgain(item, docType))
            .toList();
    super.docType(reported.docTypeWith(kept).withExternalSubset(docType.externalSubset()));
  }

  @Override
  public void attribute(Name name, String value, AttributeType type, boolean specified) {
    super.attribute(name, value, asReported(type), specified);
  }

  @Override
  public void characters(String text, TextKind kind) {
    if (text.isEmpty()) {
      return;
    }
    if (held.isEmpty()) {
      held = text;
      isSection = keepsSections && kind == TextKind.CDATA;
    } else {
      held = (held instanceof StringBuilder joined ? joined : new StringBuilder(held)).append(text);
      isSection &= kind == TextKind.CDATA;
    }
  }

  @Override
  public void startElement(Name name) {
    flush();
    super.startElement(name);
  }

  @Override
  public void endElement() {
    flush();
    super.endElement();
  }

  @Override
  public void comment(String text) {
    flush();
    super.comment(text);
  }

  @Override
  public void processingInstruction(String target, String data) {
    flush();
    super.processingInstruction(target, data);
  }

  private void flush() {
    if (!held.isEmpty()) {
      String text = held.toString();
      held = "";
      super.characters(text, isSection ? TextKind.CDATA : TextKind.PLAIN);
    }
  }

  /** XOM makes the identifier of a parsed entity relative to the document again, if it can. */
  private Declaration relativeAgain(Declaration item, DocType docType) {
    if (hasDocumentUri() && item instanceof Declaration.Entity e && e.notation() == null) {
      return docType.entities().getOrDefault(e.name(), e);
    }
    return item;
  }
}
