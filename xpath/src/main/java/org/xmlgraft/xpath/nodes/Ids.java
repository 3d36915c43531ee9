package org.xmlgraft.xpath.nodes;

import java.util.HashMap;
import java.util.Map;
import org.xmlgraft.event.AttributeType;
import org.xmlgraft.event.Declaration;
import org.xmlgraft.event.DocType;
import org.xmlgraft.event.Name;

/** Finds the elements that have an ID. */
public final class Ids {
  private Ids() {}

  /** Returns the first element with each ID in a document. */
  public static Map<String, PathNode> in(PathNode document) {
    for (PathNode child = document.firstChild(); child != null; child = child.nextSibling()) {
      if (child instanceof LeafNode leaf) {
        leaf.content(); // Reading the DOCTYPE leaves it with the tree.
      }
    }
    Map<String, PathNode> elements = new HashMap<>();
    for (PathNode node = document; node != null; node = node.nextUnder(document)) {
      if (node instanceof ParentNode element) {
        for (TagNode attribute : element.tag().attributes()) {
          if (isId(element, attribute)) {
            elements.putIfAbsent(attribute.value().strip(), element);
          }
        }
      }
    }
    return elements;
  }

  /** The DOCTYPE is asked too, because some models keep no attribute types. */
  private static boolean isId(ParentNode element, TagNode attribute) {
    if (attribute.type == AttributeType.ID || Name.XML_ID.equals(attribute.name())) {
      return true;
    }
    DocType docType = element.tree.docType;
    Declaration.Attribute declared =
        docType == null
            ? null
            : docType.attributesOf(element.qualifiedName()).get(attribute.qualifiedName());
    return declared != null && AttributeType.parse(declared.type()) == AttributeType.ID;
  }
}
