package org.xmlgraft.xpath;

import java.util.Optional;
import org.xmlgraft.Xml;
import org.xmlgraft.event.Location;
import org.xmlgraft.event.NodeKind;
import org.xmlgraft.event.XmlException;
import org.xmlgraft.source.Models;
import org.xmlgraft.write.WriteOptions;
import org.xmlgraft.xpath.nodes.NodePaths;
import org.xmlgraft.xpath.nodes.PathNode;

/**
 * A selected node, described in the same way for every model. Like its {@link PathResult}, it reads
 * the tree when it is asked.
 *
 * @since 0.2.0
 */
public final class PathMatch {
  private static final int LONGEST_SHOWN = 120;

  private final PathNode node;
  private final NodePaths paths;

  PathMatch(PathNode node, NodePaths paths) {
    this.node = node;
    this.paths = paths;
  }

  /**
   * Returns the tree's own object. Where adjacent text and CDATA make one text node, that is the
   * first of them. An element without a document also stands for the root above it. A namespace
   * node, and an attribute in a model that has no objects for them, is a {@code Map.Entry} of the
   * attribute's name and value.
   */
  public Object node() {
    return node.original();
  }

  /** Returns the kind. CDATA counts as {@code TEXT}, and a namespace node as {@code ATTRIBUTE}. */
  public NodeKind kind() {
    return switch (node.kind()) {
      case DOCUMENT -> NodeKind.DOCUMENT;
      case ELEMENT -> NodeKind.ELEMENT;
      case ATTRIBUTE, NAMESPACE -> NodeKind.ATTRIBUTE;
      case TEXT -> NodeKind.TEXT;
      case COMMENT -> NodeKind.COMMENT;
      case INSTRUCTION -> NodeKind.PROCESSING_INSTRUCTION;
      case HIDDEN -> throw new IllegalStateException("No step selects a hidden node.");
    };
  }

  /**
   * Returns the node's value. For a document or element, that is all the text in it.
   *
   * @throws XmlException if the text has a reference to an entity that was not read
   */
  public String value() {
    return node.value();
  }

  /** Returns the way from the root, as in {@code /order/item[2]/@id}, with the tree's prefixes. */
  public String path() {
    return paths.of(node);
  }

  /** Returns where the node or else its element was read, if the tree was built with locations. */
  public Optional<Location> location() {
    Optional<Location> own =
        Models.find(node()) == null ? Optional.empty() : Xml.locationOf(node());
    PathNode parent = node.parent();
    return own.isPresent() || parent == null ? own : Xml.locationOf(parent.original());
  }

  /** Returns the path and the start of the node's XML or value, on one line. */
  @Override
  public String toString() {
    String text = content();
    String start = text.length() > LONGEST_SHOWN ? text.substring(0, LONGEST_SHOWN) + "..." : text;
    return path() + ": " + start.replace("\n", "\\n").replace("\r", "\\r").replace("\t", "\\t");
  }

  private String content() {
    try {
      return kind() == NodeKind.ELEMENT || kind() == NodeKind.DOCUMENT
          ? Xml.from(node()).asString(WriteOptions.defaults().withoutDeclaration()).strip()
          : '"' + value() + '"';
    } catch (XmlException e) {
      // The caller is describing another failure, which this one must not replace.
      return '(' + e.reason() + ')';
    }
  }
}
