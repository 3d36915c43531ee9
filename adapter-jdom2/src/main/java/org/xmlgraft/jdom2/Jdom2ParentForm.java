package org.xmlgraft.jdom2;

import java.util.List;
import org.jdom2.Verifier;
import org.xmlgraft.dropin.DocTypeStage;
import org.xmlgraft.dropin.ReportedDeclarations;
import org.xmlgraft.dropin.ReportedDeclarations.Origin;
import org.xmlgraft.event.AttributeType;
import org.xmlgraft.event.Declaration;
import org.xmlgraft.event.DocType;
import org.xmlgraft.event.Name;
import org.xmlgraft.event.Receiver;
import org.xmlgraft.event.TextKind;

/** Drops the form that JDOM2's own builder drops, for {@code setKeepingForm(false)}. */
final class Jdom2ParentForm extends DocTypeStage {
  private final boolean expandsEntities;
  private final boolean dropsBlankText;

  Jdom2ParentForm(
      Receiver next, boolean expandsEntities, boolean dropsBlankText, boolean resolvesIds) {
    super(next, resolvesIds);
    this.expandsEntities = expandsEntities;
    this.dropsBlankText = dropsBlankText;
  }

  @Override
  public void docType(DocType docType) {
    ReportedDeclarations reported = declarationsOf(docType);
    // While it expands entities, JDOM2 listens only as a DTDHandler, and to the whole DTD.
    List<Declaration> kept =
        expandsEntities
            ? reported.from(Origin.values()).stream().filter(Jdom2ParentForm::isUnparsed).toList()
            : reported.from(Origin.INTERNAL_SUBSET, Origin.PARAMETER_ENTITY).stream()
                .filter(item -> !(item instanceof Declaration.ProcessingInstruction))
                .toList();
    super.docType(reported.docTypeWith(kept).withSubsetStart(docType.subsetStart()));
  }

  @Override
  public void attribute(Name name, String value, AttributeType type, boolean specified) {
    super.attribute(name, value, asReported(type), specified);
  }

  @Override
  public void characters(String text, TextKind kind) {
    if (!(dropsBlankText && Verifier.isAllXMLWhitespace(text))) {
      super.characters(text, kind);
    }
  }

  @Override
  public void comment(String text) {
    if (!text.isEmpty()) {
      super.comment(text);
    }
  }

  private static boolean isUnparsed(Declaration item) {
    return item instanceof Declaration.Notation
        || (item instanceof Declaration.Entity entity && entity.notation() != null);
  }
}
