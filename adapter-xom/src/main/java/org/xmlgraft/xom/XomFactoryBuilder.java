package org.xmlgraft.xom;

import java.util.Objects;
import nu.xom.Attribute;
import nu.xom.Document;
import nu.xom.Element;
import nu.xom.Node;
import nu.xom.NodeFactory;
import nu.xom.Nodes;
import nu.xom.ParentNode;
import nu.xom.Text;
import org.jspecify.annotations.Nullable;
import org.xmlgraft.event.DocType;
import org.xmlgraft.event.Loss;
import org.xmlgraft.event.Name;
import org.xmlgraft.event.TextKind;
import org.xmlgraft.model.Target;

/** Makes XOM nodes through the user's factory, which may drop or replace any of them. */
final class XomFactoryBuilder<T> extends XomBuilder<T> {
  private final NodeFactory factory;

  XomFactoryBuilder(Target<ParentNode, T> target, NodeFactory factory) {
    super(target);
    this.factory = factory;
  }

  @Override
  Document newEmptyDocument() {
    return factory.startMakingDocument();
  }

  @Override
  protected @Nullable Object addDocType(ParentNode document, DocType docType) {
    nu.xom.DocType ids = XomDocTypes.withIds(docType, context());
    Nodes nodes = factory.makeDocType(docType.name(), ids.getPublicID(), ids.getSystemID());
    for (Node node : nodes) {
      if (node instanceof nu.xom.DocType made) {
        XomDocTypes.setSubset(made, docType, context());
      }
    }
    return addAll(document, nodes);
  }

  @Override
  protected @Nullable Element newElement(Name name) {
    if (topElement() != null) {
      return factory.startMakingElement(name.qualifiedName(), name.uri());
    }
    return Objects.requireNonNull(
        factory.makeRootElement(name.qualifiedName(), name.uri()),
        "the factory made no root element");
  }

  @Override
  @Nullable Object addAttribute(Element element, Name name, String value, Attribute.Type type) {
    return addAll(element, factory.makeAttribute(name.qualifiedName(), name.uri(), value, type));
  }

  @Override
  protected @Nullable Object addText(ParentNode parent, String text, TextKind kind) {
    Nodes nodes = factory.makeText(text);
    if (kind == TextKind.CDATA && nodes.size() == 1) {
      if (nodes.get(0).getClass() == Text.class) {
        return add(parent, XomCdata.section(nodes.get(0).getValue()));
      }
      context()
          .lose(Loss.Kind.CDATA, "The NodeFactory's own text class cannot be a CDATA section.");
    }
    return addAll(parent, nodes);
  }

  @Override
  protected @Nullable Object addComment(ParentNode parent, String text) {
    return addAll(parent, factory.makeComment(text));
  }

  @Override
  protected @Nullable Object addInstruction(ParentNode parent, String target, String data) {
    return addAll(parent, factory.makeProcessingInstruction(target, data));
  }

  @Override
  @SuppressWarnings("ReferenceEquality")
  protected void finishElement(@Nullable ParentNode parent, Element element) {
    Nodes nodes = factory.finishMakingElement(element);
    if (nodes.size() == 1 && nodes.get(0) == element) {
      return;
    }
    if (parent instanceof Document document) {
      replaceRoot(document, nodes);
    } else if (parent != null && element.getParent() == parent) {
      parent.removeChild(parent.getChildCount() - 1);
      addAll(parent, nodes);
    } else if (parent == null && nodes.size() == 1 && nodes.get(0) instanceof Element other) {
      replaceRoot(other);
    } else {
      throw context()
          .error(
              "The NodeFactory detached an element or removed the top one. Return its replacement instead.");
    }
  }

  @Override
  protected void finishRoot(ParentNode root) {
    if (root instanceof Document document) {
      factory.finishMakingDocument(document);
    }
  }

  private void replaceRoot(Document document, Nodes nodes) {
    int roots = 0;
    for (Node node : nodes) {
      if (node instanceof Element root) {
        roots++;
        document.setRootElement(root);
      } else {
        document.insertChild(node, document.getChildCount() - (roots == 0 ? 1 : 0));
      }
    }
    if (roots != 1) {
      throw context().error("The NodeFactory made " + roots + " root elements. It must make one.");
    }
  }

  /** Adds the nodes, and returns the first. */
  private @Nullable Node addAll(ParentNode parent, Nodes nodes) {
    for (Node node : nodes) {
      if (node instanceof Attribute attribute && parent instanceof Element element) {
        element.addAttribute(attribute);
      } else {
        add(parent, node);
      }
    }
    return nodes.size() == 0 ? null : nodes.get(0);
  }
}
