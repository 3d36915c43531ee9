package org.xmlgraft.it.support;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dom4j.Attribute;
import org.dom4j.Branch;
import org.dom4j.Document;
import org.dom4j.DocumentType;
import org.dom4j.Element;
import org.dom4j.Namespace;
import org.dom4j.Node;
import org.xmlgraft.dom4j.Dom4jBuilders;
import org.xmlgraft.event.Builder;
import org.xmlgraft.event.Loss;
import org.xmlgraft.event.NodeKind;

/** Shows the trees of dom4j to the contract suite. */
public final class Dom4jTestModel extends TestModel {
  /** Lists what the model loses and refuses. */
  public Dom4jTestModel() {
    super(
        "dom4j",
        Document.class,
        Element.class,
        Set.of(
            Loss.Kind.XML_VERSION,
            Loss.Kind.STANDALONE,
            Loss.Kind.DOCTYPE_POSITION,
            Loss.Kind.ATTRIBUTE_TYPE,
            Loss.Kind.DEFAULTED_ATTRIBUTE),
        Set.of());
  }

  @Override
  public Item describe(Object object) {
    Node node = (Node) object;
    return switch (node.getNodeType()) {
      case Node.DOCUMENT_NODE -> Item.leaf(node, NodeKind.DOCUMENT, "", "");
      case Node.ELEMENT_NODE -> describeElement((Element) node);
      case Node.TEXT_NODE -> Item.leaf(node, NodeKind.TEXT, "", node.getText());
      case Node.CDATA_SECTION_NODE -> Item.leaf(node, NodeKind.CDATA, "", node.getText());
      case Node.COMMENT_NODE -> Item.leaf(node, NodeKind.COMMENT, "", node.getText());
      case Node.PROCESSING_INSTRUCTION_NODE ->
          Item.leaf(node, NodeKind.PROCESSING_INSTRUCTION, node.getName(), node.getText());
      case Node.ENTITY_REFERENCE_NODE ->
          Item.leaf(node, NodeKind.ENTITY_REFERENCE, node.getName(), "");
      default -> {
        DocumentType type = (DocumentType) node;
        String subset =
            Stream.ofNullable(type.getInternalDeclarations())
                .flatMap(List::stream)
                .map(Object::toString)
                .collect(Collectors.joining("\n"));
        yield Item.docType(
            node, type.getElementName(), type.getPublicID(), type.getSystemID(), subset);
      }
    };
  }

  @Override
  public List<?> childNodes(Object parent) {
    List<Node> children = new ArrayList<>(((Branch) parent).content());
    children.removeIf(Namespace.class::isInstance);
    if (parent instanceof Document document && document.getDocType() != null) {
      children.add(0, document.getDocType());
    }
    return children;
  }

  @Override
  public Builder<?> documentBuilder() {
    return Dom4jBuilders.document();
  }

  @Override
  public Builder<?> elementBuilder() {
    return Dom4jBuilders.element();
  }

  @Override
  public Optional<Builder<?>> builderUnder(Object element) {
    return Optional.of(Dom4jBuilders.under((Element) element));
  }

  private static Item describeElement(Element element) {
    Map<String, String> namespaces = new HashMap<>();
    List<Item.Attribute> attributes = new ArrayList<>();
    element.declaredNamespaces().forEach(n -> namespaces.put(n.getPrefix(), n.getURI()));
    for (Attribute a : element.attributes()) {
      attributes.add(
          new Item.Attribute(
              a, a.getQualifiedName(), a.getNamespaceURI(), a.getValue(), "CDATA", true));
    }
    return Item.element(
        element, element.getQualifiedName(), element.getNamespaceURI(), namespaces, attributes);
  }
}
