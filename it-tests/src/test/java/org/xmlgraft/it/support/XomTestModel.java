package org.xmlgraft.it.support;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import nu.xom.Attribute;
import nu.xom.Comment;
import nu.xom.DocType;
import nu.xom.Document;
import nu.xom.Element;
import nu.xom.Node;
import nu.xom.ProcessingInstruction;
import nu.xom.Text;
import org.xmlgraft.event.Builder;
import org.xmlgraft.event.Loss;
import org.xmlgraft.event.NodeKind;
import org.xmlgraft.xom.XomBuilders;

/** Shows the trees of XOM to the contract suite. */
public final class XomTestModel extends TestModel {
  /** Lists what the model loses and refuses. */
  public XomTestModel() {
    super(
        "xom",
        Document.class,
        Element.class,
        Set.of(Loss.Kind.XML_VERSION, Loss.Kind.STANDALONE, Loss.Kind.DEFAULTED_ATTRIBUTE),
        EnumSet.allOf(Content.class));
  }

  @Override
  public Item describe(Object node) {
    if (node instanceof Element element) {
      return describeElement(element);
    } else if (node instanceof Text text) {
      boolean isSection = text.toXML().startsWith("<![CDATA[");
      return Item.leaf(node, isSection ? NodeKind.CDATA : NodeKind.TEXT, "", text.getValue());
    } else if (node instanceof Comment comment) {
      return Item.leaf(node, NodeKind.COMMENT, "", comment.getValue());
    } else if (node instanceof ProcessingInstruction instruction) {
      return Item.leaf(
          node, NodeKind.PROCESSING_INSTRUCTION, instruction.getTarget(), instruction.getValue());
    } else if (node instanceof DocType type) {
      return Item.docType(
          node,
          type.getRootElementName(),
          type.getPublicID(),
          type.getSystemID(),
          type.getInternalDTDSubset());
    }
    return Item.leaf((Document) node, NodeKind.DOCUMENT, "", "");
  }

  @Override
  public List<?> childNodes(Object parent) {
    List<Node> children = new ArrayList<>();
    for (int i = 0; i < ((Node) parent).getChildCount(); i++) {
      children.add(((Node) parent).getChild(i));
    }
    return children;
  }

  @Override
  public Builder<?> documentBuilder() {
    return XomBuilders.document();
  }

  @Override
  public Builder<?> elementBuilder() {
    return XomBuilders.element();
  }

  @Override
  public Optional<Builder<?>> builderUnder(Object element) {
    return Optional.of(XomBuilders.under((Element) element));
  }

  private static Item describeElement(Element element) {
    Map<String, String> namespaces = new HashMap<>();
    List<Item.Attribute> attributes = new ArrayList<>();
    for (int i = 0; i < element.getNamespaceDeclarationCount(); i++) {
      String prefix = element.getNamespacePrefix(i);
      namespaces.put(prefix, element.getNamespaceURI(prefix));
    }
    for (int i = 0; i < element.getAttributeCount(); i++) {
      Attribute a = element.getAttribute(i);
      attributes.add(
          new Item.Attribute(
              a,
              a.getQualifiedName(),
              a.getNamespaceURI(),
              a.getValue(),
              a.getType().getName(),
              true));
    }
    return Item.element(
        element, element.getQualifiedName(), element.getNamespaceURI(), namespaces, attributes);
  }
}
