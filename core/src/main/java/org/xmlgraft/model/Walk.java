package org.xmlgraft.model;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.xmlgraft.event.DocumentInfo;
import org.xmlgraft.event.Location;
import org.xmlgraft.event.Loss;
import org.xmlgraft.event.Receiver;
import org.xmlgraft.event.SourceNode;
import org.xmlgraft.event.StreamContext;

/**
 * Sends one node and its descendants as events. It does not recurse, and can pause after any node.
 */
final class Walk<N> {
  private final TreeWalker<N> walker;
  private final N top;
  private final Receiver out;
  private final Ancestry<N> ancestry;
  private final boolean hasNotes;
  private final List<Frame<N>> frames = new ArrayList<>();
  private final boolean keepsReferences;
  private int depth = 1;

  /** The latest node, which is kept up to date only if somebody may ask for it. */
  private N current;

  /** What {@link #sourceNodes} answers, or null until it is asked. */
  private @Nullable List<SourceNode> described;

  private @Nullable String systemId;
  private StreamContext context = StreamContext.defaults();

  Walk(TreeWalker<N> walker, N top, Ancestry<N> ancestry, boolean keepsReferences, Receiver out) {
    this.walker = walker;
    this.top = top;
    this.current = top;
    this.out = out;
    this.ancestry = ancestry;
    this.keepsReferences = keepsReferences;
    this.hasNotes = ancestry.hasNotes();
    frames.add(new Frame<>(null, top));
  }

  boolean hasLocations() {
    return walker.keepsLocations(top) || (hasNotes && walker.locationOf(top).isPresent());
  }

  /** Sends the start of the top node, and returns whether there is more to {@link #resume}. */
  boolean start(StreamContext opened) {
    context = opened;
    if (walker.isDocument(top)) {
      DocumentInfo info = walker.infoOf(top);
      systemId = info.baseUri();
      out.startDocument(info);
    } else if (walker.isElement(top)) {
      ancestry.sendStartTag(out);
    } else if (expands(top)) {
      loseEntityBoundary();
    } else if (!walker.isFragment(top)) {
      walker.sendLeaf(top, out, context);
      return false;
    }
    return true;
  }

  /**
   * Sends the next node or end tag if {@code pausing}, or else all the rest, and returns whether
   * there is more. For speed it keeps its place in local variables while it runs.
   */
  boolean resume(boolean pausing) {
    Frame<N> frame = frames.get(depth - 1);
    boolean isWatched = context.recordsLocations() || context.tracksNodes();
    N previous = frame.previous;
    int index = frame.index;
    do {
      N child = walker.childOf(frame.node, index++, previous);
      if (isWatched) {
        moveTo(child);
      }
      if (child == null) {
        Frame<N> outer = frame.outer;
        if (outer == null) {
          endTop();
          return false;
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
      boolean isElement = walker.isElement(child);
      if (isElement || expands(child)) {
        frame.index = index;
        frame = isElement ? startElement(frame, child) : startEntity(frame, child);
        previous = null;
        index = 0;
      } else {
        walker.sendLeaf(child, out, context);
        previous = child;
      }
    } while (!pausing);
    frame.previous = previous;
    frame.index = index;
    return true;
  }

  Location location() {
    Location recorded = context.recordsLocations() ? walker.locationOf(current).orElse(null) : null;
    return recorded != null ? recorded : Location.of(systemId, -1, -1);
  }

  String path() {
    List<N> nodes = ancestry.fromTop();
    for (int i = 1; i < depth; i++) {
      nodes.add(frames.get(i).node);
    }
    return NodePath.of(walker, nodes);
  }

  List<SourceNode> sourceNodes() {
    if (described == null) {
      described = List.of(new WalkedNode<>(walker, current));
    }
    return described;
  }

  /** Null stands for an end tag, which has the latest node's location but no source node. */
  private void moveTo(@Nullable N node) {
    described = node == null ? List.of() : null;
    if (node != null) {
      current = node;
    }
  }

  private boolean expands(N node) {
    return walker.isExpandedEntity(node) && !keepsReferences;
  }

  private void endTop() {
    if (walker.isDocument(top)) {
      out.endDocument();
    } else if (walker.isElement(top)) {
      out.endElement();
    }
  }

  private void loseEntityBoundary() {
    context.lose(Loss.Kind.ENTITY_BOUNDARY, "An entity reference was replaced by its content.");
  }

  private Frame<N> startEntity(Frame<N> outer, N entity) {
    loseEntityBoundary();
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

  private static final class Frame<N> {
    final @Nullable Frame<N> outer;
    @Nullable Frame<N> inner;
    N node;
    @Nullable N previous;
    int index;
    boolean isElement;

    Frame(@Nullable Frame<N> outer, N node) {
      this.outer = outer;
      this.node = node;
    }
  }
}
