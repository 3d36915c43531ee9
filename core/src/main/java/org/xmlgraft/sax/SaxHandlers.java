package org.xmlgraft.sax;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.xml.sax.ContentHandler;
import org.xml.sax.DTDHandler;
import org.xml.sax.SAXException;
import org.xml.sax.ext.DeclHandler;
import org.xml.sax.ext.LexicalHandler;
import org.xmlgraft.event.Declaration;
import org.xmlgraft.event.DocType;
import org.xmlgraft.event.Loss;
import org.xmlgraft.event.StreamContext;

/**
 * The SAX handlers that one stream goes to. Each declaration of a DTD goes to the one that takes
 * it.
 */
record SaxHandlers(
    ContentHandler content,
    @Nullable LexicalHandler lexical,
    @Nullable DeclHandler declarations,
    @Nullable DTDHandler dtd,
    boolean wantsPrefixMappings,
    boolean wantsXmlnsAttributes,
    boolean wantsRemarksInDtd) {

  static SaxHandlers of(ContentHandler handler) {
    return new SaxHandlers(
        handler,
        handler instanceof LexicalHandler lexical ? lexical : null,
        handler instanceof DeclHandler declarations ? declarations : null,
        handler instanceof DTDHandler dtd ? dtd : null,
        /* wantsPrefixMappings= */ true,
        /* wantsXmlnsAttributes= */ false,
        /* wantsRemarksInDtd= */ true);
  }

  void sendDocType(DocType docType, StreamContext context) throws SAXException {
    if (lexical != null) {
      lexical.startDTD(docType.name(), docType.publicId(), docType.systemId());
    } else {
      context.lose(Loss.Kind.DOCTYPE_IDS, "Only a LexicalHandler is told of the DOCTYPE.");
    }
    boolean whole = sendAll(docType.internalSubset());
    if (!docType.externalSubset().isEmpty()) {
      sendEntity("[dtd]", docType.externalSubset());
    }
    if (!whole) {
      context.lose(Loss.Kind.INTERNAL_SUBSET, "The SAX handlers do not take all of the subset.");
    }
    if (lexical != null) {
      lexical.endDTD();
    }
  }

  /** Like the methods below, this returns whether all found a handler. */
  private boolean sendAll(List<Declaration> items) throws SAXException {
    boolean whole = true;
    for (Declaration item : items) {
      whole &= send(item);
    }
    return whole;
  }

  private boolean sendEntity(String name, List<Declaration> items) throws SAXException {
    if (lexical != null) {
      lexical.startEntity(name);
    }
    boolean whole = sendAll(items);
    if (lexical != null) {
      lexical.endEntity(name);
    }
    return whole && lexical != null;
  }

  private boolean send(Declaration item) throws SAXException {
    if (item instanceof Declaration.ParameterReference reference) {
      return sendEntity('%' + reference.name(), reference.declarations());
    } else if (item instanceof Declaration.Notation notation && dtd != null) {
      dtd.notationDecl(notation.name(), notation.publicId(), notation.systemId());
    } else if (item instanceof Declaration.Entity entity) {
      return declare(entity);
    } else if (item instanceof Declaration.Element element && declarations != null) {
      declarations.elementDecl(element.name(), element.model());
    } else if (item instanceof Declaration.Attribute a && declarations != null) {
      declarations.attributeDecl(a.elementName(), a.name(), a.type(), a.mode(), a.defaultValue());
    } else {
      return wantsRemarksInDtd && sendRemark(item);
    }
    return true;
  }

  private boolean declare(Declaration.Entity entity) throws SAXException {
    String name = entity.name();
    if (entity.notation() != null) {
      if (dtd != null) {
        dtd.unparsedEntityDecl(name, entity.publicId(), entity.systemId(), entity.notation());
      }
      return dtd != null;
    }
    if (declarations != null && entity.value() != null) {
      declarations.internalEntityDecl(name, entity.value());
    } else if (declarations != null) {
      declarations.externalEntityDecl(name, entity.publicId(), entity.systemId());
    }
    return declarations != null;
  }

  private boolean sendRemark(Declaration item) throws SAXException {
    if (lexical != null && item instanceof Declaration.Comment comment) {
      lexical.comment(comment.text().toCharArray(), 0, comment.text().length());
      return true;
    }
    // Without startDTD, a handler would take the instruction for the document's own.
    if (lexical != null && item instanceof Declaration.ProcessingInstruction instruction) {
      content.processingInstruction(instruction.target(), instruction.data());
      return true;
    }
    return false;
  }
}
