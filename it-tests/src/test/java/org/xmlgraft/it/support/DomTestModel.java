package org.xmlgraft.it.support;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import javax.xml.XMLConstants;
import org.w3c.dom.Attr;
import org.w3c.dom.Document;
import org.w3c.dom.DocumentType;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.xmlgraft.dom.DomBuilders;
import org.xmlgraft.event.Builder;
import org.xmlgraft.event.Loss;
import org.xmlgraft.event.NodeKind;

/** Shows the trees of the W3C DOM to the contract suite. */
public final class DomTestModel extends TestModel {
  /** Lists what the model loses and refuses. */
  public DomTestModel() {
    super(
        "dom",
        Document.class,
        Element.class,
        Set.of(Loss.Kind.ATTRIBUTE_ORDER, Loss.Kind.ATTRIBUTE_TYPE),
        Set.of());
  }

  @Override
  public Item describe(Object object) {
    Node node = (Node) object;
    return switch (node.getNodeType()) {
      case Node.DOCUMENT_NODE -> Item.leaf(node, NodeKind.DOCUMENT, "", "");
      case Node.ELEMENT_NODE -> describeElement(node);
      case Node.TEXT_NODE -> Item.leaf(node, NodeKind.TEXT, "", node.getNodeValue());
      case Node.CDATA_SECTION_NODE -> Item.leaf(node, NodeKind.CDATA, "", node.getNodeValue());
      case Node.COMMENT_NODE -> Item.leaf(node, NodeKind.COMMENT, "", node.getNodeValue());
      case Node.PROCESSING_INSTRUCTION_NODE ->
          Item.leaf(node, NodeKind.PROCESSING_INSTRUCTION, node.getNodeName(), node.getNodeValue());
      case Node.ENTITY_REFERENCE_NODE ->
          Item.leaf(node, NodeKind.ENTITY_REFERENCE, node.getNodeName(), "");
      default -> {
        DocumentType type = (DocumentType) node;
        yield Item.docType(
            node, type.getName(), type.getPublicId(), type.getSystemId(), type.getInternalSubset());
      }
    };
  }

  @Override
  public List<?> childNodes(Object parent) {
    List<Node> children = new ArrayList<>();
    for (Node child = ((Node) parent).getFirstChild();
        child != null;
        child = child.getNextSibling()) {
      children.add(child);
    }
    return children;
  }

  @Override
  public Builder<?> documentBuilder() {
    return DomBuilders.document();
  }

  @Override
  public Builder<?> elementBuilder() {
    return DomBuilders.element();
  }

  @Override
  public Optional<Builder<?>> builderUnder(Object element) {
    return Optional.of(DomBuilders.under((Node) element));
  }

  private static Item describeElement(Node element) {
    Map<String, String> namespaces = new HashMap<>();
    List<Item.Attribute> attributes = new ArrayList<>();
    for (int i = 0; i < element.getAttributes().getLength(); i++) {
      Attr a = (Attr) element.getAttributes().item(i);
      String uri = Objects.toString(a.getNamespaceURI(), "");
      if (uri.equals(XMLConstants.XMLNS_ATTRIBUTE_NS_URI)) {
        namespaces.put(a.getPrefix() == null ? "" : a.getLocalName(), a.getValue());
      } else {
        attributes.add(
            new Item.Attribute(
                a, a.getName(), uri, a.getValue(), a.isId() ? "ID" : "CDATA", a.getSpecified()));
      }
    }
    return Item.element(
        element, element.getNodeName(), element.getNamespaceURI(), namespaces, attributes);
  }
}
