package org.xmlgraft.it.support;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.xmlgraft.event.DocType;
import org.xmlgraft.event.Name;
import org.xmlgraft.event.NodeKind;
import org.xmlgraft.tree.TreeAttribute;
import org.xmlgraft.tree.TreeDocument;
import org.xmlgraft.tree.TreeElement;
import org.xmlgraft.tree.TreeNode;

/** The tiny and the linked tree, which have one read interface and keep everything. */
abstract class OwnTreeTestModel extends TestModel {
  OwnTreeTestModel(String name, Class<?> documentType, Class<?> elementType) {
    super(name, documentType, elementType, Set.of(), Set.of());
  }

  @Override
  public final Item describe(Object object) {
    TreeNode node = (TreeNode) object;
    if (node instanceof TreeElement element) {
      return describeElement(element);
    }
    if (node.kind() == NodeKind.DOCTYPE) {
      DocType type = ((TreeDocument) node.parent()).docType().orElseThrow();
      return Item.docType(
          node, type.name(), type.publicId(), type.systemId(), type.internalSubsetXml());
    }
    String label = node.name() == null ? "" : node.name().qualifiedName();
    return Item.leaf(node, node.kind(), label, node instanceof TreeDocument ? "" : node.value());
  }

  @Override
  public final List<?> childNodes(Object parent) {
    return ((TreeNode) parent).children();
  }

  private static Item describeElement(TreeElement element) {
    List<Item.Attribute> attributes = new ArrayList<>();
    for (TreeAttribute a : element.attributes()) {
      attributes.add(
          new Item.Attribute(
              a,
              a.name().qualifiedName(),
              a.name().uri(),
              a.value(),
              a.type().name(),
              a.isSpecified()));
    }
    Name name = element.name();
    return Item.element(
        element, name.qualifiedName(), name.uri(), element.declaredNamespaces(), attributes);
  }
}
