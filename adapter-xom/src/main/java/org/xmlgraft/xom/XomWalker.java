package org.xmlgraft.xom;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.xml.XMLConstants;
import nu.xom.Attribute;
import nu.xom.Comment;
import nu.xom.DocType;
import nu.xom.Document;
import nu.xom.Element;
import nu.xom.Node;
import nu.xom.ProcessingInstruction;
import nu.xom.Text;
import org.jspecify.annotations.Nullable;
import org.xmlgraft.event.DocumentInfo;
import org.xmlgraft.event.Name;
import org.xmlgraft.event.Receiver;
import org.xmlgraft.event.StreamContext;
import org.xmlgraft.event.TextKind;
import org.xmlgraft.model.TreeWalker;

/** Reads XOM trees. */
final class XomWalker extends TreeWalker<Node> {
  static final XomWalker INSTANCE = new XomWalker();

  private XomWalker() {}

  @Override
  protected @Nullable Node asNode(Object candidate) {
    return candidate instanceof Node node ? node : null;
  }

  @Override
  protected boolean isDocument(Node node) {
    return node instanceof Document;
  }

  @Override
  protected boolean isElement(Node node) {
    return node instanceof Element;
  }

  @Override
  protected boolean isAttribute(Node node) {
    return node instanceof Attribute || node instanceof nu.xom.Namespace;
  }

  @Override
  protected @Nullable Node parentOf(Node node) {
    return node.getParent();
  }

  @Override
  protected @Nullable Node childOf(Node parent, int index, @Nullable Node previous) {
    return index < parent.getChildCount() ? parent.getChild(index) : null;
  }

  @Override
  protected Name nameOf(Node node) {
    Element element = (Element) node;
    return Name.of(element.getNamespaceURI(), element.getLocalName(), element.getNamespacePrefix());
  }

  @Override
  protected void sendAttributes(Node node, Receiver out) {
    Element element = (Element) node;
    if (element.getNamespaceDeclarationCount() != 1 || isInXmlNamespace(element)) {
      sendDeclarations(element, out);
    }
    sendAttributesAlone(element, out);
  }

  @Override
  protected void sendAttributesAlone(Node node, Receiver out) {
    Element element = (Element) node;
    for (int i = 0; i < element.getAttributeCount(); i++) {
      Attribute attribute = element.getAttribute(i);
      out.attribute(
          Name.of(
              attribute.getNamespaceURI(),
              attribute.getLocalName(),
              attribute.getNamespacePrefix()),
          attribute.getValue(),
          XomTypes.fromXom(attribute.getType()),
          true);
    }
  }

  @Override
  protected List<Attribute> attributesOf(Node node) {
    Element element = (Element) node;
    List<Attribute> attributes = new ArrayList<>(element.getAttributeCount());
    for (int i = 0; i < element.getAttributeCount(); i++) {
      attributes.add(element.getAttribute(i));
    }
    return attributes;
  }

  @Override
  protected void sendLeaf(Node node, Receiver out, StreamContext context) {
    if (node instanceof Text) {
      out.characters(node.getValue(), XomCdata.isSection(node) ? TextKind.CDATA : TextKind.PLAIN);
    } else if (node instanceof Comment) {
      out.comment(node.getValue());
    } else if (node instanceof ProcessingInstruction instruction) {
      out.processingInstruction(instruction.getTarget(), instruction.getValue());
    } else {
      DocType type = (DocType) node;
      out.docType(
          docType(
              type.getRootElementName(),
              type.getPublicID(),
              type.getSystemID(),
              type.getInternalDTDSubset()));
    }
  }

  @Override
  protected DocumentInfo infoOf(Node document) {
    return DocumentInfo.UNKNOWN.withBaseUri(baseUriOrNull(document));
  }

  @Override
  protected @Nullable String detachedBaseUriOf(Node element) {
    // With xml:base, XOM gives only the outcome, to which the attribute must not be applied again.
    boolean hasOwn = ((Element) element).getAttribute("base", XMLConstants.XML_NS_URI) != null;
    return hasOwn ? null : baseUriOrNull(element);
  }

  /**
   * XOM lists the prefixes that the names imply as if they were declared, so those are left out.
   */
  private static void sendDeclarations(Element element, Receiver out) {
    Set<String> implied = new HashSet<>();
    implied.add(element.getNamespacePrefix());
    for (int i = 0; i < element.getAttributeCount(); i++) {
      String prefix = element.getAttribute(i).getNamespacePrefix();
      if (!prefix.isEmpty()) {
        implied.add(prefix);
      }
    }
    for (String prefix : listedPrefixes(element)) {
      if (!implied.contains(prefix)) {
        out.namespace(prefix, element.getNamespaceURI(prefix));
      }
    }
  }

  private static List<String> listedPrefixes(Element element) {
    // XOM miscounts on an element with the prefix xml, where only the end of the list tells.
    int count =
        isInXmlNamespace(element) ? Integer.MAX_VALUE : element.getNamespaceDeclarationCount();
    List<String> prefixes = new ArrayList<>();
    try {
      for (int i = 0; i < count; i++) {
        prefixes.add(element.getNamespacePrefix(i));
      }
      return prefixes;
    } catch (IndexOutOfBoundsException endOfList) {
      return prefixes;
    }
  }

  private static boolean isInXmlNamespace(Element element) {
    return element.getNamespacePrefix().equals(XMLConstants.XML_NS_PREFIX);
  }

  private static @Nullable String baseUriOrNull(Node node) {
    String uri = node.getBaseURI();
    return uri.isEmpty() ? null : uri;
  }
}
