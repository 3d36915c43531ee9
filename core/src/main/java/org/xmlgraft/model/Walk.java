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
  private int depth = 1;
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
    frames.add(new Frame<>(null, top));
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
        sendDescendants();
        out.endDocument();
      } else {
        ancestry.sendStartTag(out);
        sendDescendants();
        out.endElement();
      }
      out.close();
    } catch (XmlException e) {
      throw context.locate(e);
    }
  }

  /** Keeps its place in local variables, and in a frame only while it is further down. */
  private void sendDescendants() {
    Frame<N> frame = frames.get(0);
    boolean isLocated = context.recordsLocations();
    N previous = null;
    int index = 0;
    while (true) {
      N child = walker.childOf(frame.node, index++, previous);
      if (child == null) {
        Frame<N> outer = frame.outer;
        if (outer == null) {
          return;
        }
        if (frame.isElement) {
          out.endElement();
        }
        previous = frame.node;
        index = outer.index;
        frame = outer;
        depth--;
        continue;
      }
      if (isLocated) {
        current = child;
      }
      boolean isElement = walker.isElement(child);
      if (isElement || walker.isExpandedEntity(child)) {
        frame.index = index;
        frame = isElement ? startElement(frame, child) : startEntity(frame, child);
        previous = null;
        index = 0;
      } else {
        walker.sendLeaf(child, out, context);
        previous = child;
      }
    }
  }

  private Frame<N> startEntity(Frame<N> outer, N entity) {
    context.lose(Loss.Kind.ENTITY_BOUNDARY, "An entity reference was replaced by its content.");
    return push(outer, entity, false);
  }

  private Frame<N> startElement(Frame<N> outer, N element) {
    // Text held back by the receiver goes out now, and must still be placed in the parent.
    out.startElement(walker.nameOf(element));
    Frame<N> frame = push(outer, element, true);
    NodeNotes.Note note = hasNotes ? NodeNotes.of(element) : null;
    String baseUri = note != null ? note.baseUri() : walker.keptBaseUriOf(element);
    if (baseUri != null) {
      out.baseUri(baseUri);
    }
    if (note != null && !note.repeated().isEmpty()) {
      Ancestry.sendRepeated(walker, element, note.repeated(), out);
    }
    walker.sendAttributes(element, out);
    out.startContent();
    return frame;
  }

  private Frame<N> push(Frame<N> outer, N node, boolean isElement) {
    Frame<N> frame = outer.inner != null ? outer.inner : newFrame(outer, node);
    depth++;
    frame.node = node;
    frame.isElement = isElement;
    return frame;
  }

  @SuppressWarnings("ReferenceEquality")
  private Frame<N> newFrame(Frame<N> outer, N node) {
    // A descent that runs in a circle meets the node that it had at half its depth.
    if (frames.get(depth / 2).node == node) {
      throw Ancestry.cycle();
    }
    Frame<N> frame = new Frame<>(outer, node);
    outer.inner = frame;
    frames.add(frame);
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
    final @Nullable Frame<N> outer;
    @Nullable Frame<N> inner;
    N node;
    int index;
    boolean isElement;

    Frame(@Nullable Frame<N> outer, N node) {
      this.outer = outer;
      this.node = node;
    }
  }
}
