package org.xmlgraft.xpath.nodes;

import org.jspecify.annotations.Nullable;
import org.xmlgraft.event.DocType;
import org.xmlgraft.event.Receiver;
import org.xmlgraft.event.TextKind;
import org.xmlgraft.event.XmlException;

/**
 * A child other than an element. It learns what it is from the event that the walker sends for it.
 * Of adjacent pieces of text, the first stands for them all and the others are hidden.
 */
final class LeafNode extends PathNode implements Receiver {
  private final Object original;
  private @Nullable Kind content;
  private String text = "";

  /** The target of an instruction, or the name of an entity that was not read. */
  private String label = "";

  LeafNode(ParentNode parent, Object original) {
    super(parent.tree, parent.depth + 1, parent);
    this.original = original;
  }

  @Override
  public Kind kind() {
    Kind own = content();
    return own == Kind.TEXT && earlierPiece() != null ? Kind.HIDDEN : own;
  }

  @Override
  public Object original() {
    return original;
  }

  @Override
  public String localName() {
    return content() == Kind.INSTRUCTION ? label : "";
  }

  @Override
  public String value() {
    if (content() != Kind.TEXT) {
      return text;
    }
    if (!continuesText(nextSibling())) {
      return ownText();
    }
    StringBuilder joined = new StringBuilder();
    for (PathNode node = this;
        node instanceof LeafNode piece && continuesText(piece);
        node = piece.nextSibling()) {
      joined.append(piece.ownText());
    }
    return joined.toString();
  }

  /** Returns what this node adds to the text of its element. */
  String ownText() {
    if (content() != Kind.TEXT) {
      return "";
    }
    if (!label.isEmpty()) {
      throw new XmlException(
          XmlException.Kind.UNREAD_ENTITY,
          "The text of %s is not known, because the entity &%s; in it was not read."
              .formatted(new NodePaths().of(knownParent()), label),
          "Allow reading it with ReadOptions.withCatalog, withEntityResolver or withExternalAccess.");
    }
    return text;
  }

  /** Returns the piece of text that this one continues, or null. */
  @Nullable LeafNode earlierPiece() {
    PathNode node = previous;
    while (node instanceof LeafNode leaf && leaf.content() == Kind.HIDDEN) {
      node = node.previous;
    }
    return node instanceof LeafNode leaf && leaf.content() == Kind.TEXT ? leaf : null;
  }

  Kind content() {
    if (content == null) {
      content = Kind.HIDDEN;
      tree.access.sendLeaf(original, this);
    }
    return content;
  }

  private static boolean continuesText(@Nullable PathNode node) {
    return node instanceof LeafNode leaf
        && (leaf.content() == Kind.TEXT || leaf.content() == Kind.HIDDEN);
  }

  @Override
  public void characters(String characters, TextKind kind) {
    text = text.isEmpty() ? characters : text + characters;
    content = text.isEmpty() ? Kind.HIDDEN : Kind.TEXT;
  }

  @Override
  public void entityReference(String name) {
    content = Kind.TEXT;
    label = name;
  }

  @Override
  public void comment(String comment) {
    content = Kind.COMMENT;
    text = comment;
  }

  @Override
  public void processingInstruction(String target, String data) {
    content = Kind.INSTRUCTION;
    label = target;
    text = data;
  }

  @Override
  public void docType(DocType docType) {
    tree.docType = docType;
  }
}
