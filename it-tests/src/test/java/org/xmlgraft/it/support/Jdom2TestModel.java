package org.xmlgraft.it.support;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jdom2.Attribute;
import org.jdom2.DocType;
import org.jdom2.Document;
import org.jdom2.Element;
import org.jdom2.EntityRef;
import org.jdom2.Parent;
import org.jdom2.ProcessingInstruction;
import org.xmlgraft.event.Builder;
import org.xmlgraft.event.Loss;
import org.xmlgraft.event.NodeKind;
import org.xmlgraft.jdom2.Jdom2Builders;

/** Shows the trees of JDOM2 to the contract suite. */
public final class Jdom2TestModel extends TestModel {
  /** Lists what the model loses and refuses. */
  public Jdom2TestModel() {
    super(
        "jdom2",
        Document.class,
        Element.class,
        Set.of(Loss.Kind.XML_VERSION, Loss.Kind.STANDALONE),
        Set.of(TestModel.Content.CONTROL_CHARACTERS, TestModel.Content.UNDECLARED_PREFIXES));
  }

  @Override
  public Item describe(Object object) {
    if (!(object instanceof org.jdom2.Content node)) {
      return Item.leaf((Document) object, NodeKind.DOCUMENT, "", "");
    }
    return switch (node.getCType()) {
      case Element -> describeElement((Element) node);
      case Text -> Item.leaf(node, NodeKind.TEXT, "", node.getValue());
      case CDATA -> Item.leaf(node, NodeKind.CDATA, "", node.getValue());
      case Comment -> Item.leaf(node, NodeKind.COMMENT, "", node.getValue());
      case ProcessingInstruction ->
          Item.leaf(
              node,
              NodeKind.PROCESSING_INSTRUCTION,
              ((ProcessingInstruction) node).getTarget(),
              node.getValue());
      case EntityRef ->
          Item.leaf(node, NodeKind.ENTITY_REFERENCE, ((EntityRef) node).getName(), "");
      case DocType -> {
        DocType type = (DocType) node;
        yield Item.docType(
            node,
            type.getElementName(),
            type.getPublicID(),
            type.getSystemID(),
            type.getInternalSubset());
      }
    };
  }

  @Override
  public List<?> childNodes(Object parent) {
    return ((Parent) parent).getContent();
  }

  @Override
  public Builder<?> documentBuilder() {
    return Jdom2Builders.document();
  }

  @Override
  public Builder<?> elementBuilder() {
    return Jdom2Builders.element();
  }

  @Override
  public Optional<Builder<?>> builderUnder(Object element) {
    return Optional.of(Jdom2Builders.under((Parent) element));
  }

  private static Item describeElement(Element element) {
    Map<String, String> namespaces = new HashMap<>();
    List<Item.Attribute> attributes = new ArrayList<>();
    namespaces.put(element.getNamespacePrefix(), element.getNamespaceURI());
    element.getAdditionalNamespaces().forEach(n -> namespaces.put(n.getPrefix(), n.getURI()));
    for (Attribute a : element.getAttributes()) {
      attributes.add(
          new Item.Attribute(
              a,
              a.getQualifiedName(),
              a.getNamespaceURI(),
              a.getValue(),
              a.getAttributeType().name(),
              a.isSpecified()));
    }
    return Item.element(
        element, element.getQualifiedName(), element.getNamespaceURI(), namespaces, attributes);
  }
}
