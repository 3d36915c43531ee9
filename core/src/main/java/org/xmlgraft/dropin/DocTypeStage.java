package org.xmlgraft.dropin;

import org.jspecify.annotations.Nullable;
import org.xmlgraft.event.AttributeType;
import org.xmlgraft.event.DocType;
import org.xmlgraft.event.DocumentInfo;
import org.xmlgraft.event.ProxyReceiver;
import org.xmlgraft.event.Receiver;

/**
 * The base class of stages that need the DTD as a SAX parser would report it. It remembers the
 * document's URI, against which such a parser resolves system identifiers.
 */
public abstract class DocTypeStage extends ProxyReceiver {
  private final boolean resolvesIds;
  private @Nullable String documentUri;

  /** Creates a stage that makes system identifiers absolute, or leaves them as written. */
  protected DocTypeStage(Receiver next, boolean resolvesIds) {
    super(next);
    this.resolvesIds = resolvesIds;
  }

  @Override
  public final void startDocument(DocumentInfo info) {
    documentUri = info.baseUri();
    super.startDocument(info);
  }

  /** Whether the document has a base URI. */
  protected final boolean hasDocumentUri() {
    return documentUri != null;
  }

  /** Returns the type that SAX reports, which has none for a list of choices. */
  protected static AttributeType asReported(AttributeType type) {
    return type == AttributeType.ENUMERATION ? AttributeType.NMTOKEN : type;
  }

  /** Returns the declarations of the document's DOCTYPE. */
  protected final ReportedDeclarations declarationsOf(DocType docType) {
    return new ReportedDeclarations(docType, documentUri, resolvesIds);
  }
}
