package org.xmlgraft.model;

import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.xmlgraft.event.StreamContext;
import org.xmlgraft.event.XmlException.Kind;

/** The node of the user's tree that a builder appends to. */
final class AppendTarget<N, P> {
  private final P node;
  private final TreeWalker<N> walker;

  AppendTarget(P node, TreeWalker<N> walker) {
    this.node = node;
    this.walker = walker;
  }

  P node() {
    return node;
  }

  Map<String, String> namespaces() {
    return new Ancestry<>(walker, walker.own(node)).namespaces();
  }

  /**
   * Returns a lookup for one build, which gives the URI of a prefix here or else the empty string.
   * It reads the declarations only if the node's own name does not answer, since dom4j has to
   * search all the children for them.
   */
  UnaryOperator<String> newPrefixLookup() {
    N own = walker.own(node);
    Ancestry.Tag implied = new Ancestry.Tag();
    if (walker.isElement(own)) {
      implied.imply(walker.nameOf(own));
    }
    return new UnaryOperator<>() {
      private @Nullable Map<String, String> all;

      @Override
      public String apply(String prefix) {
        String uri = implied.bindings.get(prefix);
        if (uri != null) {
          return uri;
        }
        if (all == null) {
          all = namespaces();
        }
        return all.getOrDefault(prefix, "");
      }
    };
  }

  /**
   * Appends all the nodes or none, and returns those that it appended.
   *
   * @param mayBeDocument whether nodes that could be a document's stand for its root element
   */
  List<?> append(
      List<?> nodes, boolean mayBeDocument, FragmentSupport<P> support, StreamContext context) {
    List<?> chosen = walker.isDocument(walker.own(node)) ? fitForDocument(nodes, context) : nodes;
    if (mayBeDocument && chosen.stream().noneMatch(this::needsAnElement)) {
      List<?> elements = chosen.stream().filter(this::isElement).toList();
      chosen = elements.size() == 1 ? elements : chosen;
    }
    int appended = 0;
    try {
      for (; appended < chosen.size(); appended++) {
        support.append(node, chosen.get(appended));
      }
    } catch (RuntimeException e) {
      while (appended > 0) {
        support.remove(node, chosen.get(--appended));
      }
      throw e;
    }
    return chosen;
  }

  /** Leaves out whitespace, and refuses what some models would let into a document unchecked. */
  private List<?> fitForDocument(List<?> nodes, StreamContext context) {
    if (nodes.stream().anyMatch(this::needsAnElement)
        || nodes.stream().filter(this::isElement).count() > 1) {
      throw context.error(
          Kind.REFUSED_BY_MODEL,
          "A document cannot hold text or several elements at its top level.",
          "Build the fragment under an element.");
    }
    return nodes.stream().filter(each -> !describe(each).isWhitespace()).toList();
  }

  private boolean isElement(Object candidate) {
    return walker.isElement(walker.own(candidate));
  }

  private boolean needsAnElement(Object candidate) {
    WalkedNode<N> described = describe(candidate);
    return switch (described.kind()) {
      case TEXT, CDATA, ENTITY_REFERENCE -> !described.isWhitespace();
      default -> false;
    };
  }

  private WalkedNode<N> describe(Object candidate) {
    return new WalkedNode<>(walker, walker.own(candidate));
  }
}
