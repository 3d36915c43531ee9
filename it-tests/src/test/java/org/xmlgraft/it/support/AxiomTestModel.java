package org.xmlgraft.it.support;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.apache.axiom.om.OMAttribute;
import org.apache.axiom.om.OMComment;
import org.apache.axiom.om.OMContainer;
import org.apache.axiom.om.OMDocType;
import org.apache.axiom.om.OMDocument;
import org.apache.axiom.om.OMElement;
import org.apache.axiom.om.OMEntityReference;
import org.apache.axiom.om.OMNamedInformationItem;
import org.apache.axiom.om.OMNode;
import org.apache.axiom.om.OMProcessingInstruction;
import org.apache.axiom.om.OMText;
import org.xmlgraft.axiom.AxiomBuilders;
import org.xmlgraft.event.Builder;
import org.xmlgraft.event.Loss;
import org.xmlgraft.event.NodeKind;

/** Shows the trees of Axiom to the contract suite. */
public final class AxiomTestModel extends TestModel {
  /** Lists what the model loses and refuses. */
  public AxiomTestModel() {
    super(
        "axiom",
        OMDocument.class,
        OMElement.class,
        Set.of(Loss.Kind.DEFAULTED_ATTRIBUTE),
        Set.of());
  }

  @Override
  public Item describe(Object object) {
    if (!(object instanceof OMNode node)) {
      return Item.leaf((OMDocument) object, NodeKind.DOCUMENT, "", "");
    }
    return switch (node.getType()) {
      case OMNode.ELEMENT_NODE -> describeElement((OMElement) node);
      case OMNode.TEXT_NODE, OMNode.SPACE_NODE ->
          Item.leaf(node, NodeKind.TEXT, "", ((OMText) node).getText());
      case OMNode.CDATA_SECTION_NODE ->
          Item.leaf(node, NodeKind.CDATA, "", ((OMText) node).getText());
      case OMNode.COMMENT_NODE ->
          Item.leaf(node, NodeKind.COMMENT, "", ((OMComment) node).getValue());
      case OMNode.PI_NODE -> {
        OMProcessingInstruction instruction = (OMProcessingInstruction) node;
        yield Item.leaf(
            node, NodeKind.PROCESSING_INSTRUCTION, instruction.getTarget(), instruction.getValue());
      }
      case OMNode.ENTITY_REFERENCE_NODE ->
          Item.leaf(node, NodeKind.ENTITY_REFERENCE, ((OMEntityReference) node).getName(), "");
      default -> {
        OMDocType type = (OMDocType) node;
        yield Item.docType(
            node,
            type.getRootName(),
            type.getPublicId(),
            type.getSystemId(),
            type.getInternalSubset());
      }
    };
  }

  @Override
  public List<?> childNodes(Object parent) {
    return list(((OMContainer) parent).getChildren());
  }

  @Override
  public Builder<?> documentBuilder() {
    return AxiomBuilders.document();
  }

  @Override
  public Builder<?> elementBuilder() {
    return AxiomBuilders.element();
  }

  @Override
  public Optional<Builder<?>> builderUnder(Object element) {
    return Optional.of(AxiomBuilders.under((OMContainer) element));
  }

  private static Item describeElement(OMElement element) {
    Map<String, String> namespaces = new HashMap<>();
    List<Item.Attribute> attributes = new ArrayList<>();
    element
        .getAllDeclaredNamespaces()
        .forEachRemaining(n -> namespaces.put(n.getPrefix(), n.getNamespaceURI()));
    for (OMAttribute a : list(element.getAllAttributes())) {
      String uri = Objects.toString(a.getNamespaceURI(), "");
      attributes.add(
          new Item.Attribute(a, name(a), uri, a.getAttributeValue(), a.getAttributeType(), true));
    }
    return Item.element(element, name(element), element.getNamespaceURI(), namespaces, attributes);
  }

  private static String name(OMNamedInformationItem node) {
    return (node.getPrefix() == null ? "" : node.getPrefix() + ':') + node.getLocalName();
  }

  private static <T> List<T> list(Iterator<T> all) {
    List<T> list = new ArrayList<>();
    all.forEachRemaining(list::add);
    return list;
  }
}
