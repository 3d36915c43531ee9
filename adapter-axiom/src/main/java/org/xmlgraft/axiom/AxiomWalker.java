package org.xmlgraft.axiom;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Supplier;
import javax.xml.stream.XMLStreamException;
import org.apache.axiom.om.OMAttribute;
import org.apache.axiom.om.OMComment;
import org.apache.axiom.om.OMContainer;
import org.apache.axiom.om.OMDocType;
import org.apache.axiom.om.OMDocument;
import org.apache.axiom.om.OMElement;
import org.apache.axiom.om.OMEntityReference;
import org.apache.axiom.om.OMException;
import org.apache.axiom.om.OMInformationItem;
import org.apache.axiom.om.OMNamedInformationItem;
import org.apache.axiom.om.OMNamespace;
import org.apache.axiom.om.OMNode;
import org.apache.axiom.om.OMProcessingInstruction;
import org.apache.axiom.om.OMText;
import org.jspecify.annotations.Nullable;
import org.xmlgraft.event.AttributeType;
import org.xmlgraft.event.DocType;
import org.xmlgraft.event.DocumentInfo;
import org.xmlgraft.event.Location;
import org.xmlgraft.event.Loss;
import org.xmlgraft.event.Name;
import org.xmlgraft.event.Receiver;
import org.xmlgraft.event.StreamContext;
import org.xmlgraft.event.TextKind;
import org.xmlgraft.event.XmlException;
import org.xmlgraft.event.XmlVersion;
import org.xmlgraft.model.TreeWalker;

/** Reads Axiom trees, which may still be pulling their nodes from a parser or a data source. */
final class AxiomWalker extends TreeWalker<OMInformationItem> {
  static final AxiomWalker INSTANCE = new AxiomWalker();

  private AxiomWalker() {}

  @Override
  protected @Nullable OMInformationItem asNode(Object candidate) {
    return candidate instanceof OMInformationItem node ? node : null;
  }

  @Override
  protected boolean isDocument(OMInformationItem node) {
    return node instanceof OMDocument;
  }

  @Override
  protected boolean isElement(OMInformationItem node) {
    return node instanceof OMElement;
  }

  @Override
  protected boolean isAttribute(OMInformationItem node) {
    return node instanceof OMAttribute;
  }

  @Override
  protected @Nullable OMInformationItem parentOf(OMInformationItem node) {
    if (node instanceof OMAttribute attribute) {
      return attribute.getOwner();
    }
    return node instanceof OMNode child ? child.getParent() : null;
  }

  @Override
  protected @Nullable OMInformationItem childOf(
      OMInformationItem parent, int index, @Nullable OMInformationItem previous) {
    return pull(
        previous == null
            ? ((OMContainer) parent)::getFirstOMChild
            : ((OMNode) previous)::getNextOMSibling);
  }

  @Override
  protected Name nameOf(OMInformationItem element) {
    return pull(() -> name((OMElement) element));
  }

  @Override
  protected void sendAttributes(OMInformationItem node, Receiver out) {
    OMElement element = (OMElement) node;
    for (Iterator<OMNamespace> all = pull(element::getAllDeclaredNamespaces); all.hasNext(); ) {
      OMNamespace namespace = all.next();
      out.namespace(namespace.getPrefix(), namespace.getNamespaceURI());
    }
    for (Iterator<OMAttribute> all = element.getAllAttributes(); all.hasNext(); ) {
      OMAttribute attribute = all.next();
      AttributeType type = AttributeType.parse(attribute.getAttributeType());
      out.attribute(name(attribute), attribute.getAttributeValue(), type, true);
    }
  }

  @Override
  protected List<OMAttribute> attributesOf(OMInformationItem element) {
    List<OMAttribute> attributes = new ArrayList<>();
    ((OMElement) element).getAllAttributes().forEachRemaining(attributes::add);
    return attributes;
  }

  @Override
  protected void sendLeaf(OMInformationItem node, Receiver out, StreamContext context) {
    switch (((OMNode) node).getType()) {
      case OMNode.TEXT_NODE -> out.characters(textOf(node), TextKind.PLAIN);
      case OMNode.CDATA_SECTION_NODE -> out.characters(textOf(node), TextKind.CDATA);
      case OMNode.SPACE_NODE -> out.characters(textOf(node), TextKind.IGNORABLE);
      case OMNode.COMMENT_NODE -> out.comment(((OMComment) node).getValue());
      case OMNode.PI_NODE -> {
        OMProcessingInstruction instruction = (OMProcessingInstruction) node;
        out.processingInstruction(instruction.getTarget(), instruction.getValue());
      }
      case OMNode.ENTITY_REFERENCE_NODE ->
          out.entityReference(((OMEntityReference) node).getName());
      default -> out.docType(docTypeOf((OMDocType) node, context));
    }
  }

  @Override
  protected DocumentInfo infoOf(OMInformationItem node) {
    OMDocument document = (OMDocument) node;
    return new DocumentInfo(
        notedBaseUri(document), document.getXMLEncoding(), "yes".equals(document.isStandalone()));
  }

  @Override
  protected XmlVersion versionOf(OMInformationItem node) {
    OMInformationItem top = node;
    for (OMInformationItem above = node; above != null; above = parentOf(above)) {
      top = above;
    }
    return XmlVersion.of(top instanceof OMDocument document ? document.getXMLVersion() : null);
  }

  private static DocType docTypeOf(OMDocType node, StreamContext context) {
    DocType bare = docType(node.getRootName(), node.getPublicId(), node.getSystemId(), null);
    try {
      return docType(bare.name(), bare.publicId(), bare.systemId(), node.getInternalSubset());
    } catch (XmlException e) {
      // From SAX events Axiom writes the subset itself, without attribute defaults or escapes. The
      // elements have their defaults already, and the user has no way to correct the text.
      context.lose(Loss.Kind.INTERNAL_SUBSET, "Axiom reports an ill-formed internal subset.");
      return bare;
    }
  }

  private static Name name(OMNamedInformationItem node) {
    OMNamespace namespace = node.getNamespace();
    return namespace == null
        ? uncheckedName("", node.getLocalName(), "")
        : uncheckedName(
            namespace.getNamespaceURI(), node.getLocalName(), orEmpty(namespace.getPrefix()));
  }

  /** Binary content comes as base64, as Axiom writes it. */
  private static String textOf(OMInformationItem node) {
    return pull(((OMText) node)::getText);
  }

  /** Takes a step for which Axiom may have to read on. */
  private static <V> V pull(Supplier<V> step) {
    try {
      return step.get();
    } catch (OMException e) {
      throw new XmlException(
          XmlException.Kind.INPUT,
          "Axiom could not supply the rest of the tree (%s)."
              .formatted(e.toString().replaceAll("\\s+", " ")),
          "Mend its input, and do not consume the tree first.",
          placeOf(e),
          e);
    }
  }

  private static Location placeOf(OMException failure) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof XMLStreamException parse && parse.getLocation() != null) {
        javax.xml.stream.Location place = parse.getLocation();
        return Location.of(place.getSystemId(), place.getLineNumber(), place.getColumnNumber());
      }
    }
    return Location.UNKNOWN;
  }
}
