package org.xmlgraft.tree;

import org.xmlgraft.event.Location;
import org.xmlgraft.event.Receiver;
import org.xmlgraft.event.StreamContext;
import org.xmlgraft.event.TextKind;
import org.xmlgraft.event.XmlException;

/** One pass over the rows of a tiny tree. It makes no handles, and needs no stack. */
final class TinyReplay {
  private final TinyTree tree;
  private final int top;
  private final Receiver out;
  private int current;
  private int open;

  TinyReplay(TinyNode top, Receiver out) {
    this.tree = top.tree;
    this.top = top.row;
    this.current = top.row;
    this.open = top.row;
    this.out = out;
  }

  /** Sends an element's declarations and attributes, and returns the row after them. */
  static int sendAttributes(TinyTree tree, int element, Receiver out) {
    int end = tree.endOfStartTag(element);
    for (int row = element + 1; row < end; row++) {
      byte code = tree.code(row);
      if (code == TinyCode.NAMESPACE) {
        out.namespace(tree.prefix(row), tree.value(row));
      } else {
        out.attribute(
            tree.name(row), tree.value(row), TinyCode.typeOf(code), TinyCode.isSpecified(code));
      }
    }
    return end;
  }

  static void sendLeaf(TinyTree tree, int row, Receiver out) {
    switch (tree.code(row)) {
      case TinyCode.TEXT -> out.characters(tree.value(row), TextKind.PLAIN);
      case TinyCode.IGNORABLE -> out.characters(tree.value(row), TextKind.IGNORABLE);
      case TinyCode.CDATA -> out.characters(tree.value(row), TextKind.CDATA);
      case TinyCode.COMMENT -> out.comment(tree.value(row));
      case TinyCode.INSTRUCTION ->
          out.processingInstruction(tree.name(row).qualifiedName(), tree.value(row));
      case TinyCode.ENTITY_REFERENCE -> out.entityReference(tree.name(row).qualifiedName());
      default -> out.docType(tree.docType().orElseThrow());
    }
  }

  void run(StreamContext outer) {
    StreamContext context =
        (tree.location(top).isPresent() ? outer.withLocations() : outer)
            .withLocator(this::location)
            .withPathFinder(() -> TinyWalker.INSTANCE.path(tree.node(open)))
            .withVersion(tree.version());
    try {
      out.open(context);
      if (tree.code(top) == TinyCode.DOCUMENT) {
        out.startDocument(tree.info());
        sendContent(top + 1);
        out.endDocument();
      } else {
        TinyWalker.INSTANCE.startTop(tree.node(top), out);
        sendContent(tree.endOfStartTag(top));
        out.endElement();
      }
      out.close();
    } catch (XmlException e) {
      throw context.locate(e);
    }
  }

  private void sendContent(int first) {
    int end = tree.end(top);
    int row = first;
    while (row < end) {
      endElementsInside(tree.parent(row));
      current = row;
      if (tree.code(row) == TinyCode.ELEMENT) {
        row = startElement(row);
      } else {
        sendLeaf(tree, row++, out);
      }
    }
    endElementsInside(top);
  }

  private int startElement(int element) {
    open = element;
    out.startElement(tree.name(element));
    String baseUri = tree.baseUri(element);
    if (baseUri != null) {
      out.baseUri(baseUri);
    }
    int content = sendAttributes(tree, element, out);
    out.startContent();
    return content;
  }

  private void endElementsInside(int parent) {
    while (open != parent) {
      out.endElement();
      open = tree.parent(open);
    }
  }

  private Location location() {
    return tree.location(current).orElseGet(() -> Location.of(tree.info().baseUri(), -1, -1));
  }
}
