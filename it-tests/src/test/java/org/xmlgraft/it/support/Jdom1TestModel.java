package org.xmlgraft.it.support;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jdom.Attribute;
import org.jdom.CDATA;
import org.jdom.Comment;
import org.jdom.DocType;
import org.jdom.Document;
import org.jdom.Element;
import org.jdom.EntityRef;
import org.jdom.Namespace;
import org.jdom.Parent;
import org.jdom.ProcessingInstruction;
import org.jdom.Text;
import org.xmlgraft.event.Builder;
import org.xmlgraft.event.Loss;
import org.xmlgraft.event.NodeKind;
import org.xmlgraft.jdom1.Jdom1Builders;

/** Shows the trees of JDOM 1 to the contract suite. */
public final class Jdom1TestModel extends TestModel {
  private static final List<String> TYPES =
      List.of(
          "UNDECLARED CDATA ID IDREF IDREFS ENTITY ENTITIES NMTOKEN NMTOKENS NOTATION ENUMERATION"
              .split(" "));

  /** Lists what the model loses and refuses. */
  public Jdom1TestModel() {
    super(
        "jdom1",
        Document.class,
        Element.class,
        Set.of(Loss.Kind.XML_VERSION, Loss.Kind.STANDALONE, Loss.Kind.DEFAULTED_ATTRIBUTE),
        Set.of(TestModel.Content.CONTROL_CHARACTERS, TestModel.Content.UNDECLARED_PREFIXES));
  }

  @Override
  public Item describe(Object node) {
    if (node instanceof Element element) {
      return describeElement(element);
    } else if (node instanceof Text text) {
      return Item.leaf(
          node, node instanceof CDATA ? NodeKind.CDATA : NodeKind.TEXT, "", text.getText());
    } else if (node instanceof Comment comment) {
      return Item.leaf(node, NodeKind.COMMENT, "", comment.getText());
    } else if (node instanceof ProcessingInstruction instruction) {
      return Item.leaf(
          node, NodeKind.PROCESSING_INSTRUCTION, instruction.getTarget(), instruction.getData());
    } else if (node instanceof EntityRef reference) {
      return Item.leaf(node, NodeKind.ENTITY_REFERENCE, reference.getName(), "");
    } else if (node instanceof DocType type) {
      return Item.docType(
          node,
          type.getElementName(),
          type.getPublicID(),
          type.getSystemID(),
          type.getInternalSubset());
    }
    return Item.leaf((Document) node, NodeKind.DOCUMENT, "", "");
  }

  @Override
  public List<?> childNodes(Object parent) {
    return ((Parent) parent).getContent();
  }

  @Override
  public Builder<?> documentBuilder() {
    return Jdom1Builders.document();
  }

  @Override
  public Builder<?> elementBuilder() {
    return Jdom1Builders.element();
  }

  @Override
  public Optional<Builder<?>> builderUnder(Object element) {
    return Optional.of(Jdom1Builders.under((Parent) element));
  }

  private static Item describeElement(Element element) {
    Map<String, String> namespaces = new HashMap<>();
    List<Item.Attribute> attributes = new ArrayList<>();
    namespaces.put(element.getNamespacePrefix(), element.getNamespaceURI());
    for (Object each : element.getAdditionalNamespaces()) {
      namespaces.put(((Namespace) each).getPrefix(), ((Namespace) each).getURI());
    }
    for (Object each : element.getAttributes()) {
      Attribute a = (Attribute) each;
      attributes.add(
          new Item.Attribute(
              a,
              a.getQualifiedName(),
              a.getNamespaceURI(),
              a.getValue(),
              TYPES.get(a.getAttributeType()),
              true));
    }
    return Item.element(
        element, element.getQualifiedName(), element.getNamespaceURI(), namespaces, attributes);
  }
}
