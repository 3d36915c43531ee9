package org.xmlgraft.dom;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Attr;
import org.w3c.dom.Document;
import org.w3c.dom.DocumentType;
import org.w3c.dom.NamedNodeMap;
import org.w3c.dom.Node;
import org.xmlgraft.event.AttributeType;
import org.xmlgraft.event.DocType;
import org.xmlgraft.event.DocumentInfo;
import org.xmlgraft.event.Loss;
import org.xmlgraft.event.Name;
import org.xmlgraft.event.Receiver;
import org.xmlgraft.event.StreamContext;
import org.xmlgraft.event.TextKind;
import org.xmlgraft.event.XmlException;
import org.xmlgraft.event.XmlVersion;
import org.xmlgraft.model.TreeWalker;

/** Reads DOM trees of any implementation, with or without namespace awareness. */
final class DomWalker extends TreeWalker<Node> {
  static final DomWalker INSTANCE = new DomWalker();

  // Calls on nodes of a known class are inlined, which makes converting about a tenth faster.
  private static final Class<? extends Node> JDK_ELEMENT;
  private static final Class<? extends Node> JDK_TEXT;

  static {
    Document sample = JdkDom.IMPLEMENTATION.createDocument(null, null, null);
    JDK_ELEMENT = sample.createElementNS(null, "e").getClass();
    JDK_TEXT = sample.createTextNode("").getClass();
  }

  private DomWalker() {}

  static Document documentOf(Node node) {
    return node instanceof Document document ? document : node.getOwnerDocument();
  }

  @Override
  protected @Nullable Node asNode(Object candidate) {
    return candidate instanceof Node node ? node : null;
  }

  @Override
  protected boolean isDocument(Node node) {
    return node.getNodeType() == Node.DOCUMENT_NODE;
  }

  @Override
  protected boolean isElement(Node node) {
    return node.getClass() == JDK_ELEMENT
        || (node.getClass() != JDK_TEXT && node.getNodeType() == Node.ELEMENT_NODE);
  }

  @Override
  protected boolean isAttribute(Node node) {
    return node.getNodeType() == Node.ATTRIBUTE_NODE;
  }

  @Override
  protected boolean isFragment(Node node) {
    return node.getNodeType() == Node.DOCUMENT_FRAGMENT_NODE;
  }

  @Override
  protected boolean isExpandedEntity(Node node) {
    return node.getNodeType() == Node.ENTITY_REFERENCE_NODE && node.hasChildNodes();
  }

  @Override
  protected @Nullable Node parentOf(Node node) {
    return node instanceof Attr attribute ? attribute.getOwnerElement() : node.getParentNode();
  }

  @Override
  protected @Nullable Node childOf(Node parent, int index, @Nullable Node previous) {
    if (previous == null) {
      return parent.getFirstChild();
    }
    if (previous.getClass() == JDK_ELEMENT) {
      return JDK_ELEMENT.cast(previous).getNextSibling();
    }
    return previous.getClass() == JDK_TEXT
        ? JDK_TEXT.cast(previous).getNextSibling()
        : previous.getNextSibling();
  }

  @Override
  protected Name nameOf(Node node) {
    return node.getLocalName() == null
        ? Name.unresolved(node.getNodeName())
        : Name.qualified(orEmpty(node.getNamespaceURI()), node.getNodeName());
  }

  @Override
  protected void sendAttributes(Node element, Receiver out) {
    if (!element.hasAttributes()) {
      return;
    }
    NamedNodeMap attributes = element.getAttributes();
    for (int i = 0, count = attributes.getLength(); i < count; i++) {
      Attr attribute = (Attr) attributes.item(i);
      out.attribute(
          nameOf(attribute),
          orEmpty(attribute.getValue()),
          attribute.isId() ? AttributeType.ID : AttributeType.CDATA,
          attribute.getSpecified());
    }
  }

  @Override
  protected List<Node> attributesOf(Node element) {
    NamedNodeMap attributes = element.getAttributes();
    List<Node> nodes = new ArrayList<>(attributes.getLength());
    for (int i = 0; i < attributes.getLength(); i++) {
      nodes.add(attributes.item(i));
    }
    return nodes;
  }

  @Override
  protected void sendLeaf(Node node, Receiver out, StreamContext context) {
    switch (node.getNodeType()) {
      case Node.TEXT_NODE -> out.characters(orEmpty(node.getNodeValue()), TextKind.PLAIN);
      case Node.CDATA_SECTION_NODE -> out.characters(orEmpty(node.getNodeValue()), TextKind.CDATA);
      case Node.COMMENT_NODE -> out.comment(orEmpty(node.getNodeValue()));
      case Node.PROCESSING_INSTRUCTION_NODE ->
          out.processingInstruction(node.getNodeName(), orEmpty(node.getNodeValue()));
      case Node.ENTITY_REFERENCE_NODE -> out.entityReference(node.getNodeName());
      case Node.DOCUMENT_TYPE_NODE -> out.docType(docTypeOf((DocumentType) node, context));
      default ->
          throw context.error("The node " + node.getNodeName() + " cannot be a child. Remove it.");
    }
  }

  @Override
  protected DocumentInfo infoOf(Node node) {
    Document document = (Document) node;
    return new DocumentInfo(
        document.getDocumentURI(), document.getXmlEncoding(), document.getXmlStandalone());
  }

  @Override
  protected XmlVersion versionOf(Node node) {
    return XmlVersion.of(documentOf(node).getXmlVersion());
  }

  @Override
  protected @Nullable String detachedBaseUriOf(Node element) {
    return element.getOwnerDocument().getDocumentURI();
  }

  private DocType docTypeOf(DocumentType node, StreamContext context) {
    DocType remembered = DomSubsets.remembered(node);
    if (remembered != null) {
      return remembered;
    }
    DocType bare = docType(node.getName(), node.getPublicId(), node.getSystemId(), null);
    try {
      return docType(bare.name(), bare.publicId(), bare.systemId(), DomSubsets.repaired(node));
    } catch (XmlException e) {
      // The user cannot correct it, since the DOM makes it up and offers no way to set it.
      context.lose(Loss.Kind.INTERNAL_SUBSET, "The DOM reports an ill-formed internal subset.");
      return bare;
    }
  }
}
