package org.xmlgraft.model;

import java.util.List;
import java.util.function.Function;
import org.xmlgraft.event.Feed;
import org.xmlgraft.event.Receiver;
import org.xmlgraft.event.StreamContext;
import org.xmlgraft.event.XmlException;
import org.xmlgraft.event.XmlException.Kind;

/**
 * The nodes that one stream is sent from: a document, an element, or a fragment of any nodes.
 * {@code Xml.from} makes one for you. Immutable.
 *
 * @since 0.2.0
 */
public final class Selection {
  /** One selected node, with the walker of its model. */
  record Item<N>(TreeWalker<N> walker, N node) {
    static <N> Item<N> of(TreeWalker<N> walker, Object object) {
      N node = walker.own(object);
      if (walker.isAttribute(node)) {
        throw new XmlException(
            Kind.USAGE,
            "An attribute or namespace node cannot be sent without its element.",
            "Pass the element, or set the name and value on the target with its own methods.");
      }
      return new Item<>(walker, node);
    }

    boolean hasContent() {
      return walker.isFragment(node) || new WalkedNode<>(walker, node).isChildOfElements();
    }

    boolean isWhole() {
      return walker.isElement(node) || walker.isDocument(node);
    }
  }

  private final List<Item<?>> items;
  private final boolean isFragment;
  private final boolean keepsReferences;

  private Selection(List<Item<?>> items, boolean isFragment, boolean keepsReferences) {
    this.items = items;
    this.isFragment = isFragment;
    this.keepsReferences = keepsReferences;
  }

  /**
   * Selects one node. Anything but a document or element is a fragment.
   *
   * @throws XmlException if it is an attribute, a namespace declaration or a DOCTYPE
   */
  public static Selection of(Object node, TreeWalker<?> walker) {
    Item<?> item = Item.of(walker, node);
    if (!item.isWhole() && !item.hasContent()) {
      throw new XmlException(
          Kind.USAGE,
          "A DOCTYPE or namespace declaration cannot be sent by itself.",
          "Pass the document or element that it belongs to.");
    }
    return new Selection(List.of(item), !item.isWhole(), false);
  }

  /**
   * Selects a fragment. Its nodes may belong to different trees and models.
   *
   * @throws XmlException if one is an attribute
   */
  public static Selection ofAll(List<?> nodes, Function<Object, TreeWalker<?>> walkers) {
    return new Selection(
        nodes.stream().<Item<?>>map(node -> Item.of(walkers.apply(node), node)).toList(),
        true,
        false);
  }

  /** Returns a copy that sends an entity reference itself, even where it has children. */
  public Selection keepingEntityReferences() {
    return new Selection(items, isFragment, true);
  }

  /** Whether the stream is a fragment. */
  public boolean isFragment() {
    return isFragment;
  }

  /** Returns the feed that sends the nodes as it finds them, for a {@code Normalizer} to repair. */
  public Feed start(StreamContext context, Receiver out) {
    return new Traversal(items, keepsReferences, context.withFragment(isFragment), out);
  }
}
