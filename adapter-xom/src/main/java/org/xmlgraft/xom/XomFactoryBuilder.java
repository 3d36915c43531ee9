package org.xmlgraft.xom;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nu.xom.Attribute;
import nu.xom.Comment;
import nu.xom.Document;
import nu.xom.Element;
import nu.xom.Node;
import nu.xom.NodeFactory;
import nu.xom.Nodes;
import nu.xom.ParentNode;
import nu.xom.ProcessingInstruction;
import nu.xom.Text;
import org.jspecify.annotations.Nullable;
import org.xmlgraft.event.Declaration;
import org.xmlgraft.event.Loss;
import org.xmlgraft.event.Name;
import org.xmlgraft.event.TextKind;
import org.xmlgraft.event.XmlException;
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
  @Nullable Object addDocType(ParentNode document, nu.xom.DocType ids, List<Declaration> subset) {
    Nodes nodes =
        factory.makeDocType(ids.getRootElementName(), ids.getPublicID(), ids.getSystemID());
    List<Declaration> made = subset.stream().flatMap(this::throughFactory).toList();
    for (Node node : listOf(nodes)) {
      if (node instanceof nu.xom.DocType docType) {
        XomDocTypes.setSubset(docType, made, context());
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
      throw misuse(
          "The NodeFactory detached an element or removed the top one.",
          "Return its replacement instead.");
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
    for (Node node : listOf(nodes)) {
      if (node instanceof Element root) {
        roots++;
        document.setRootElement(root);
      } else {
        document.insertChild(node, document.getChildCount() - (roots == 0 ? 1 : 0));
      }
    }
    if (roots != 1) {
      throw misuse("The NodeFactory made " + roots + " root elements.", "It must make one.");
    }
  }

  /** The factory also has a say in the comments and instructions of the internal subset. */
  private Stream<Declaration> throughFactory(Declaration item) {
    if (item instanceof Declaration.Comment comment) {
      return listOf(factory.makeComment(comment.text())).stream().map(this::toDeclaration);
    }
    if (item instanceof Declaration.ProcessingInstruction instruction) {
      Nodes nodes = factory.makeProcessingInstruction(instruction.target(), instruction.data());
      return listOf(nodes).stream().map(this::toDeclaration);
    }
    return Stream.of(item);
  }

  private Declaration toDeclaration(Node node) {
    if (node instanceof Comment) {
      return new Declaration.Comment(node.getValue());
    }
    if (node instanceof ProcessingInstruction instruction) {
      return new Declaration.ProcessingInstruction(instruction.getTarget(), node.getValue());
    }
    throw misuse(
        "The NodeFactory made a " + node.getClass().getName() + " for the internal subset.",
        "Only comments and processing instructions can stand there.");
  }

  private XmlException misuse(String reason, String remedy) {
    return context().error(XmlException.Kind.USAGE, reason, remedy);
  }

  /** {@link Nodes} is not iterable before XOM 1.3. */
  static List<Node> listOf(Nodes nodes) {
    return IntStream.range(0, nodes.size()).mapToObj(nodes::get).toList();
  }

  /** Adds the nodes, and returns the first. */
  private @Nullable Node addAll(ParentNode parent, Nodes nodes) {
    for (int i = 0; i < nodes.size(); i++) {
      Node node = nodes.get(i);
      if (node instanceof Attribute attribute && parent instanceof Element element) {
        element.addAttribute(attribute);
      } else {
        add(parent, node);
      }
    }
    return nodes.size() == 0 ? null : nodes.get(0);
  }
}
