package org.xmlgraft.dom4j;

import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dom4j.Attribute;
import org.dom4j.Branch;
import org.dom4j.Document;
import org.dom4j.DocumentType;
import org.dom4j.Element;
import org.dom4j.Namespace;
import org.dom4j.Node;
import org.dom4j.QName;
import org.dom4j.dom.DOMDocumentType;
import org.jspecify.annotations.Nullable;
import org.xmlgraft.event.AttributeType;
import org.xmlgraft.event.DocumentInfo;
import org.xmlgraft.event.Loss;
import org.xmlgraft.event.Name;
import org.xmlgraft.event.Receiver;
import org.xmlgraft.event.StreamContext;
import org.xmlgraft.event.TextKind;
import org.xmlgraft.event.XmlException;
import org.xmlgraft.model.TreeWalker;

/** Reads dom4j trees. It asks nodes for their type, which is quicker than testing interfaces. */
final class Dom4jWalker extends TreeWalker<Node> {
  static final Dom4jWalker INSTANCE = new Dom4jWalker();

  /**
   * Declarations stand anywhere among the children. Beyond so many, dom4j's own search for them is
   * quicker, although it makes a list.
   */
  private static final int FEW_CHILDREN = 32;

  private static final Pattern REFERENCE =
      Pattern.compile(
          "&(?:#(?<dec>[0-9]{1,9})|#x(?<hex>\\p{XDigit}{1,7})|(?<name>[\\p{L}_][-.\\p{L}\\w]*+));");
  private static final Map<String, String> PREDEFINED =
      Map.of("amp", "&", "lt", "<", "gt", ">", "quot", "\"", "apos", "'");

  private Dom4jWalker() {}

  @Override
  protected @Nullable Node asNode(Object candidate) {
    return candidate instanceof Node node ? node : null;
  }

  @Override
  protected boolean isDocument(Node node) {
    return typeOf(node) == Node.DOCUMENT_NODE;
  }

  @Override
  protected boolean isElement(Node node) {
    return typeOf(node) == Node.ELEMENT_NODE;
  }

  @Override
  protected boolean isAttribute(Node node) {
    return typeOf(node) == Node.ATTRIBUTE_NODE;
  }

  @Override
  protected @Nullable Node parentOf(Node node) {
    Element parent = node.getParent();
    return parent != null || isDocument(node) ? parent : node.getDocument();
  }

  @Override
  protected @Nullable Node childOf(Node parent, int index, @Nullable Node previous) {
    // The DOCTYPE is not among a document's children, so it goes first.
    DocumentType type = isDocument(parent) ? ((Document) parent).getDocType() : null;
    int position = type == null ? index : index - 1;
    Branch branch = (Branch) parent;
    return position < 0 ? type : position < branch.nodeCount() ? branch.node(position) : null;
  }

  @Override
  protected Name nameOf(Node element) {
    return name(((Element) element).getQName());
  }

  @Override
  protected void sendAttributes(Node node, Receiver out) {
    Element element = (Element) node;
    int count = element.nodeCount();
    if (count > FEW_CHILDREN) {
      element.declaredNamespaces().forEach(each -> out.namespace(each.getPrefix(), each.getURI()));
    } else {
      for (int i = 0; i < count; i++) {
        if (element.node(i) instanceof Namespace namespace) {
          out.namespace(namespace.getPrefix(), namespace.getURI());
        }
      }
    }
    sendAttributesAlone(element, out);
  }

  @Override
  protected void sendAttributesAlone(Node node, Receiver out) {
    Element element = (Element) node;
    for (int i = 0, count = element.attributeCount(); i < count; i++) {
      Attribute attribute = element.attribute(i);
      out.attribute(
          name(attribute.getQName()), orEmpty(attribute.getValue()), AttributeType.CDATA, true);
    }
  }

  @Override
  protected List<Attribute> attributesOf(Node element) {
    return ((Element) element).attributes();
  }

  @Override
  protected void sendLeaf(Node node, Receiver out, StreamContext context) {
    switch (typeOf(node)) {
      case Node.TEXT_NODE -> out.characters(orEmpty(node.getText()), TextKind.PLAIN);
      case Node.CDATA_SECTION_NODE -> out.characters(orEmpty(node.getText()), TextKind.CDATA);
      case Node.COMMENT_NODE -> out.comment(orEmpty(node.getText()));
      case Node.PROCESSING_INSTRUCTION_NODE ->
          out.processingInstruction(node.getName(), orEmpty(node.getText()));
      case Node.ENTITY_REFERENCE_NODE -> sendEntity(node, out, context);
      case Node.DOCUMENT_TYPE_NODE -> sendDocType((DocumentType) node, out);
      case Node.NAMESPACE_NODE -> {
        // It went with the start tag.
      }
      default ->
          throw context.error(
              XmlException.Kind.ILL_FORMED,
              "A " + node.getNodeTypeName() + " node cannot be a child.",
              "Remove it.");
    }
  }

  @Override
  protected DocumentInfo infoOf(Node document) {
    String encoding = ((Document) document).getXMLEncoding();
    return new DocumentInfo(document.getName(), encoding, false).withDeclaredEncoding(encoding);
  }

  /** The DOCTYPE of dom4j's own DOM throws when it is asked for its type. */
  private static short typeOf(Node node) {
    return node instanceof DOMDocumentType ? Node.DOCUMENT_TYPE_NODE : node.getNodeType();
  }

  private static void sendEntity(Node entity, Receiver out, StreamContext context) {
    String text = orEmpty(entity.getText());
    if (text.isEmpty()) {
      out.entityReference(entity.getName());
    } else {
      sendEntityText(text, out, context);
    }
  }

  /** dom4j writes an entity's text without escaping it, so references in that text count. */
  private static void sendEntityText(String text, Receiver out, StreamContext context) {
    context.lose(Loss.Kind.ENTITY_BOUNDARY, "An entity reference was replaced by its text.");
    int end = 0;
    for (Matcher reference = REFERENCE.matcher(text); reference.find(); end = reference.end()) {
      out.characters(text.substring(end, reference.start()), TextKind.PLAIN);
      String name = reference.group("name");
      if (name == null) {
        String hex = reference.group("hex");
        int c = hex != null ? Integer.parseInt(hex, 16) : Integer.parseInt(reference.group("dec"));
        out.characters(
            Character.isValidCodePoint(c) ? Character.toString(c) : reference.group(),
            TextKind.PLAIN);
      } else if (PREDEFINED.containsKey(name)) {
        out.characters(PREDEFINED.get(name), TextKind.PLAIN);
      } else {
        out.entityReference(name);
      }
    }
    out.characters(text.substring(end), TextKind.PLAIN);
  }

  private void sendDocType(DocumentType type, Receiver out) {
    String subset = Dom4jDeclarations.toXml(type.getInternalDeclarations());
    out.docType(docType(type.getElementName(), type.getPublicID(), type.getSystemID(), subset));
  }

  private static Name name(QName name) {
    return uncheckedName(name.getNamespaceURI(), name.getName(), name.getNamespacePrefix());
  }
}
