package org.xmlgraft.jdom2;

import java.util.List;
import org.jdom2.Attribute;
import org.jdom2.CDATA;
import org.jdom2.Comment;
import org.jdom2.Content;
import org.jdom2.DocType;
import org.jdom2.Document;
import org.jdom2.Element;
import org.jdom2.EntityRef;
import org.jdom2.Namespace;
import org.jdom2.ProcessingInstruction;
import org.jdom2.Text;
import org.jspecify.annotations.Nullable;
import org.xmlgraft.event.DocumentInfo;
import org.xmlgraft.event.Name;
import org.xmlgraft.event.Receiver;
import org.xmlgraft.event.StreamContext;
import org.xmlgraft.event.TextKind;
import org.xmlgraft.model.TreeWalker;

/**
 * Sends JDOM2 trees as events. Its node type is {@code Object}, because JDOM2's documents, content
 * and attributes share no useful type.
 */
final class Jdom2Walker extends TreeWalker<Object> {
  static final Jdom2Walker INSTANCE = new Jdom2Walker();

  private Jdom2Walker() {}

  @Override
  protected @Nullable Object asNode(Object candidate) {
    boolean isNode =
        candidate instanceof Content
            || candidate instanceof Document
            || candidate instanceof Attribute;
    return isNode ? candidate : null;
  }

  @Override
  protected boolean isDocument(Object node) {
    return node instanceof Document;
  }

  @Override
  protected boolean isElement(Object node) {
    return node instanceof Element;
  }

  @Override
  protected boolean isAttribute(Object node) {
    return node instanceof Attribute;
  }

  @Override
  protected @Nullable Object parentOf(Object node) {
    if (node instanceof Attribute attribute) {
      return attribute.getParent();
    }
    return node instanceof Content content ? content.getParent() : null;
  }

  @Override
  protected @Nullable Object childOf(Object parent, int index, @Nullable Object previous) {
    if (parent instanceof Element element) {
      return index < element.getContentSize() ? element.getContent(index) : null;
    }
    Document document = (Document) parent;
    return index < document.getContentSize() ? document.getContent(index) : null;
  }

  @Override
  protected Name nameOf(Object element) {
    return name(((Element) element).getName(), ((Element) element).getNamespace());
  }

  @Override
  protected void sendAttributes(Object node, Receiver out) {
    Element element = (Element) node;
    if (element.hasAdditionalNamespaces()) {
      for (Namespace namespace : element.getAdditionalNamespaces()) {
        out.namespace(namespace.getPrefix(), namespace.getURI());
      }
    }
    if (element.hasAttributes()) {
      List<Attribute> attributes = element.getAttributes();
      for (int i = 0; i < attributes.size(); i++) {
        Attribute attribute = attributes.get(i);
        out.attribute(
            name(attribute.getName(), attribute.getNamespace()),
            orEmpty(attribute.getValue()),
            Jdom2Types.fromJdom2(attribute.getAttributeType()),
            attribute.isSpecified());
      }
    }
  }

  @Override
  protected List<Attribute> attributesOf(Object element) {
    return ((Element) element).getAttributes();
  }

  @Override
  protected void sendLeaf(Object node, Receiver out, StreamContext context) {
    if (node instanceof Text text) {
      out.characters(
          orEmpty(text.getText()), node instanceof CDATA ? TextKind.CDATA : TextKind.PLAIN);
    } else if (node instanceof Comment comment) {
      out.comment(orEmpty(comment.getText()));
    } else if (node instanceof ProcessingInstruction instruction) {
      out.processingInstruction(instruction.getTarget(), orEmpty(instruction.getData()));
    } else if (node instanceof EntityRef reference) {
      out.entityReference(reference.getName());
    } else {
      DocType type = (DocType) node;
      out.docType(
          docType(
              type.getElementName(),
              type.getPublicID(),
              type.getSystemID(),
              type.getInternalSubset()));
    }
  }

  @Override
  protected DocumentInfo infoOf(Object document) {
    return DocumentInfo.UNKNOWN.withBaseUri(((Document) document).getBaseURI());
  }

  private static Name name(String localName, Namespace namespace) {
    return Name.of(namespace.getURI(), localName, namespace.getPrefix());
  }
}
