package org.xmlgraft.dom;

import static org.xmlgraft.dom.OptionalDomFeatures.ask;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Attr;
import org.w3c.dom.Document;
import org.w3c.dom.DocumentType;
import org.w3c.dom.NamedNodeMap;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;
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

  /** The node type that DOM Level 3 XPath, and dom4j, give to a namespace declaration. */
  private static final short NAMESPACE_NODE = 13;

  /** For each class of attribute, whether {@code isId} has thrown, which is slow to repeat. */
  private static final ClassValue<AtomicBoolean> LACKS_IDS =
      new ClassValue<>() {
        @Override
        protected AtomicBoolean computeValue(Class<?> type) {
          return new AtomicBoolean();
        }
      };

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
    if (previous.getClass() == JDK_TEXT) {
      return JDK_TEXT.cast(previous).getNextSibling();
    }
    if (!isDocument(parent)) {
      return previous.getNextSibling();
    }
    // In dom4j's DOM, the children of a document do not know their siblings. XMLBeans' list can
    // throw for an index past its end.
    NodeList children = parent.getChildNodes();
    return index < children.getLength() ? children.item(index) : null;
  }

  @Override
  protected Name nameOf(Node node) {
    String localName = node.getLocalName();
    String name = node.getNodeName();
    if (localName == null) {
      return Name.unresolved(name);
    }
    String uri = orEmpty(node.getNamespaceURI());
    // In dom4j's DOM, the name of a node lacks its prefix.
    return isJdks(node) || name.length() != localName.length()
        ? Name.qualified(uri, name)
        : uncheckedName(uri, localName, orEmpty(node.getPrefix()));
  }

  @Override
  protected void sendAttributes(Node element, Receiver out) {
    boolean isJdks = isJdks(element);
    if (!isJdks) {
      sendNamespaceNodes(element, out);
    }
    if (!element.hasAttributes()) {
      return;
    }
    NamedNodeMap attributes = element.getAttributes();
    for (int i = 0, count = attributes.getLength(); i < count; i++) {
      Attr attribute = (Attr) attributes.item(i);
      out.attribute(
          nameOf(attribute),
          orEmpty(attribute.getValue()),
          (isJdks ? attribute.isId() : isId(attribute)) ? AttributeType.ID : AttributeType.CDATA,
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
      default -> {
        if (!wentWithStartTag(node)) {
          throw context.error(
              XmlException.Kind.ILL_FORMED,
              "The node " + node.getNodeName() + " cannot be a child.",
              "Remove it.");
        }
      }
    }
  }

  @Override
  protected DocumentInfo infoOf(Node node) {
    Document document = (Document) node;
    String encoding = ask(document::getXmlEncoding);
    boolean standalone = OptionalDomFeatures.holds(document::getXmlStandalone);
    return new DocumentInfo(ask(document::getDocumentURI), encoding, standalone)
        .withDeclaredEncoding(encoding);
  }

  @Override
  protected XmlVersion versionOf(Node node) {
    return XmlVersion.of(ask(() -> documentOf(node).getXmlVersion()));
  }

  @Override
  protected @Nullable String detachedBaseUriOf(Node element) {
    return ask(() -> element.getOwnerDocument().getDocumentURI());
  }

  private static boolean isJdks(Node node) {
    return node.getClass() == JDK_ELEMENT || node.getClass().getModule() == Node.class.getModule();
  }

  private static boolean isId(Attr attribute) {
    AtomicBoolean lacksIds = LACKS_IDS.get(attribute.getClass());
    Boolean isId = lacksIds.get() ? null : ask(attribute::isId);
    if (isId == null) {
      lacksIds.set(true);
    }
    return isId != null && isId;
  }

  /** In dom4j's DOM, the declarations of an element are its first children. */
  private static void sendNamespaceNodes(Node element, Receiver out) {
    Node child = element.getFirstChild();
    for (; child != null && child.getNodeType() == NAMESPACE_NODE; child = child.getNextSibling()) {
      out.namespace(orEmpty(child.getPrefix()), orEmpty(child.getNodeValue()));
    }
  }

  private static boolean wentWithStartTag(Node node) {
    Node previous = node.getPreviousSibling();
    return node.getNodeType() == NAMESPACE_NODE
        && (previous == null || previous.getNodeType() == NAMESPACE_NODE);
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
