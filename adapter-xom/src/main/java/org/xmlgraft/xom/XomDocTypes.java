package org.xmlgraft.xom;

import nu.xom.XMLException;
import org.xmlgraft.event.DocType;
import org.xmlgraft.event.Loss;
import org.xmlgraft.event.StreamContext;

/** Keeps as much of a DOCTYPE as XOM accepts, and reports the rest. */
final class XomDocTypes {
  private XomDocTypes() {}

  static nu.xom.DocType withIds(DocType docType, StreamContext context) {
    String systemId =
        docType.systemId() == null && docType.publicId() != null ? "" : docType.systemId();
    nu.xom.DocType node = new nu.xom.DocType(docType.name());
    try {
      node.setSystemID(systemId);
      node.setPublicID(docType.publicId());
    } catch (XMLException e) {
      context.lose(
          Loss.Kind.DOCTYPE_IDS, "XOM rejects an identifier of the DOCTYPE: " + e.getMessage());
    }
    return node;
  }

  static void setSubset(nu.xom.DocType node, DocType docType, StreamContext context) {
    try {
      node.setInternalDTDSubset(docType.internalSubsetXml());
    } catch (XMLException e) {
      context.lose(Loss.Kind.INTERNAL_SUBSET, "XOM rejects the internal subset: " + e.getMessage());
    }
  }
}
