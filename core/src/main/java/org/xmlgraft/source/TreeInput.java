package org.xmlgraft.source;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.NodeList;
import org.xmlgraft.event.Feed;
import org.xmlgraft.event.Receiver;
import org.xmlgraft.event.StreamContext;
import org.xmlgraft.filter.Normalizer;
import org.xmlgraft.filter.RepairOptions;
import org.xmlgraft.model.ObjectModel;
import org.xmlgraft.model.Selection;
import org.xmlgraft.model.TreeWalker;

/** Sends a node, or a list of nodes, of any installed model. */
public final class TreeInput implements Producer {
  /** A document or element, which its walker may have a faster way to send. */
  private record Whole(Object node, TreeWalker<?> walker, boolean isDocument) {}

  private final Selection selection;
  private final @Nullable Whole whole;
  private final boolean keepsReferences;

  private TreeInput(Selection selection, @Nullable Whole whole, boolean keepsReferences) {
    this.selection = keepsReferences ? selection.keepingEntityReferences() : selection;
    this.whole = whole;
    this.keepsReferences = keepsReferences;
  }

  /**
   * Returns the producer for a node, or for the nodes of an {@code Iterable} or {@code NodeList}.
   */
  public static TreeInput of(Object input, boolean keepsReferences) {
    ObjectModel model = Models.find(input);
    if (model == null && input instanceof NodeList list) {
      return of(nodesIn(list), keepsReferences);
    }
    if (model == null && input instanceof Iterable<?> nodes && !(input instanceof Path)) {
      List<Object> copy = new ArrayList<>();
      nodes.forEach(node -> copy.add(Objects.requireNonNull(node, "a node in the list")));
      return new TreeInput(
          Selection.ofAll(copy, node -> Models.owning(node).walker()), null, keepsReferences);
    }
    ObjectModel owner = model != null ? model : Models.owning(input);
    Selection selection = Selection.of(input, owner.walker());
    boolean isDocument = owner.documentType().isInstance(input);
    Whole whole = selection.isFragment() ? null : new Whole(input, owner.walker(), isDocument);
    return new TreeInput(selection, whole, keepsReferences);
  }

  /** Returns the nodes that a list, which may be live, has now. */
  public static List<?> nodesIn(NodeList list) {
    List<Object> nodes = new ArrayList<>();
    for (int i = 0, count = list.getLength(); i < count; i++) {
      nodes.add(list.item(i));
    }
    return nodes;
  }

  @Override
  public void send(StreamContext context, RepairOptions repairs, Receiver out) {
    if (whole == null || keepsReferences || context.tracksNodes()) {
      start(context, repairs, out).finish();
    } else {
      TreeWalker<?> walker = whole.walker;
      walker.send(
          whole.node, context, walker.sendsRegularStreams() ? out : new Normalizer(out, repairs));
    }
  }

  @Override
  public Feed start(StreamContext context, RepairOptions repairs, Receiver out) {
    return selection.start(context, new Normalizer(out, repairs));
  }

  @Override
  public boolean canPause() {
    return true;
  }

  @Override
  public boolean isFragment() {
    return selection.isFragment();
  }

  @Override
  public boolean isTree() {
    return true;
  }

  @Override
  public @Nullable String systemId() {
    return whole != null && whole.isDocument
        ? whole.walker.baseUriOf(whole.node).orElse(null)
        : null;
  }
}
