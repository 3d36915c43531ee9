package org.xmlgraft.model;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.xmlgraft.event.Feed;
import org.xmlgraft.event.Location;
import org.xmlgraft.event.Receiver;
import org.xmlgraft.event.StreamContext;
import org.xmlgraft.event.XmlException;
import org.xmlgraft.event.XmlVersion;

/** Sends a {@link Selection} as one stream, with a {@link Walk} for each of its nodes. */
final class Traversal implements Feed {
  private final List<Selection.Item<?>> items;
  private final boolean keepsReferences;
  private final Receiver out;

  /** Siblings share their ancestors, whose start tags may be slow to read. Null for one node. */
  private final @Nullable Map<Object, Ancestry.Tag> knownTags;

  private StreamContext context;
  private @Nullable Walk<?> walk;
  private boolean isOpen;
  private boolean isWalking;
  private int next;

  Traversal(
      List<Selection.Item<?>> items, boolean keepsReferences, StreamContext context, Receiver out) {
    this.items = items;
    this.keepsReferences = keepsReferences;
    this.context = context;
    this.out = out;
    this.knownTags = items.size() > 1 ? new IdentityHashMap<>() : null;
  }

  @Override
  public boolean advance() {
    return send(true);
  }

  @Override
  public void finish() {
    boolean hasMore;
    do {
      hasMore = send(false);
    } while (hasMore);
  }

  private boolean send(boolean pausing) {
    try {
      if (isWalking && walk != null) {
        isWalking = walk.resume(pausing);
        return true;
      }
      boolean hasMore = next < items.size();
      if (hasMore) {
        walk = walkOf(items.get(next++));
      }
      if (!isOpen) {
        open();
      }
      if (hasMore && walk != null) {
        isWalking = walk.start(context);
      } else {
        out.close();
      }
      return hasMore;
    } catch (XmlException e) {
      throw context.locate(e);
    }
  }

  private void open() {
    isOpen = true;
    XmlVersion version = XmlVersion.XML_1_0;
    for (Selection.Item<?> item : items) {
      version = version == XmlVersion.XML_1_0 ? versionOf(item) : version;
    }
    context =
        context
            .withLocator(() -> walk == null ? Location.UNKNOWN : walk.location())
            .withPathFinder(() -> walk == null ? null : walk.path())
            .withNodeFinder(() -> walk == null ? List.of() : walk.sourceNodes())
            .withVersion(version);
    if (walk != null && walk.hasLocations()) {
      context = context.withLocations();
    }
    out.open(context);
  }

  private <N> Walk<N> walkOf(Selection.Item<N> item) {
    Ancestry<N> ancestry = new Ancestry<>(item.walker(), item.node(), knownTags);
    return new Walk<>(item.walker(), item.node(), ancestry, keepsReferences, out);
  }

  private static <N> XmlVersion versionOf(Selection.Item<N> item) {
    return item.walker().versionOf(item.node());
  }
}
