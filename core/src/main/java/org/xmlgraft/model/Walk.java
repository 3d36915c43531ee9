package org.xmlgraft.model;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.xmlgraft.event.DocumentInfo;
import org.xmlgraft.event.Location;
import org.xmlgraft.event.Loss;
import org.xmlgraft.event.Receiver;
import org.xmlgraft.event.StreamContext;
import org.xmlgraft.event.XmlException;

/** One pass over one tree, with a stack of its own. */
final class Walk<N> {
  private final TreeWalker<N> walker;
  private final N top;
  private final Receiver out;
  private final Ancestry<N> ancestry;
  private final boolean hasNotes;
  private final List<Frame<N>> frames = new ArrayList<>();
  private int depth;
  private N current;
  private @Nullable String systemId;
  private StreamContext context = StreamContext.defaults();

  Walk(TreeWalker<N> walker, N top, Receiver out) {
    this.walker = walker;
    this.top = top;
    this.current = top;
    this.out = out;
    this.ancestry = new Ancestry<>(walker, top);
    this.hasNotes = ancestry.hasNotes();
  }

  void run(StreamContext outer) {
    context =
        outer
            .withLocator(this::location)
            .withPathFinder(this::path)
            .withVersion(walker.versionOf(top));
    if (walker.keepsLocations(top) || (hasNotes && walker.locationOf(top).isPresent())) {
      context = context.withLocations();
    }
    try {
      out.open(context);
      if (walker.isDocument(top)) {
        DocumentInfo info = walker.infoOf(top);
        systemId = info.baseUri();
        out.startDocument(info);
        push(top);
        sendDescendants();
        out.endDocument();
      } else {
        startTopElement();
        sendDescendants();
        out.endElement();
      }
      out.close();
    } catch (XmlException e) {
      throw context.locate(e);
    }
  }

  private void startTopElement() {
    push(top);
    ancestry.sendStartTag(out);
  }

  private void sendDescendants() {
    Frame<N> frame = frames.get(0);
    while (true) {
      N child = walker.childOf(frame.node, frame.index++, frame.previous);
      if (child == null) {
        if (depth == 1) {
          return;
        }
        if (frame.isElement) {
          out.endElement();
        }
        frame = frames.get(--depth - 1);
        continue;
      }
      frame.previous = child;
      current = child;
      if (walker.isElement(child)) {
        frame = startElement(child);
      } else if (walker.isExpandedEntity(child)) {
        context.lose(Loss.Kind.ENTITY_BOUNDARY, "An entity reference was replaced by its content.");
        frame = push(child);
        frame.isElement = false;
      } else {
        walker.sendLeaf(child, out, context);
      }
    }
  }

  private Frame<N> startElement(N element) {
    // Text held back by the receiver goes out now, and must still be placed in the parent.
    out.startElement(walker.nameOf(element));
    Frame<N> frame = push(element);
    String baseUri = hasNotes ? NodeNotes.of(element).baseUri() : walker.keptBaseUriOf(element);
    if (baseUri != null) {
      out.baseUri(baseUri);
    }
    walker.sendAttributes(element, out);
    out.startContent();
    return frame;
  }

  @SuppressWarnings("ReferenceEquality")
  private Frame<N> push(N node) {
    if (depth == frames.size()) {
      // A descent that runs in a circle meets the node that it had at half its depth.
      if (depth > 0 && frames.get(depth / 2).node == node) {
        throw Ancestry.cycle();
      }
      frames.add(new Frame<>(node));
    }
    Frame<N> frame = frames.get(depth++);
    frame.node = node;
    frame.previous = null;
    frame.index = 0;
    frame.isElement = true;
    return frame;
  }

  private Location location() {
    Location recorded = context.recordsLocations() ? walker.locationOf(current).orElse(null) : null;
    return recorded != null ? recorded : Location.of(systemId, -1, -1);
  }

  private String path() {
    List<N> nodes = ancestry.fromTop();
    for (int i = 1; i < depth; i++) {
      nodes.add(frames.get(i).node);
    }
    return NodePath.of(walker, nodes);
  }

  private static final class Frame<N> {
    N node;
    @Nullable N previous;
    int index;
    boolean isElement;

    Frame(N node) {
      this.node = node;
    }
  }
}
