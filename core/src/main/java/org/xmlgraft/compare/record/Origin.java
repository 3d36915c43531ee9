package org.xmlgraft.compare.record;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.xmlgraft.event.Location;
import org.xmlgraft.event.SourceNode;
import org.xmlgraft.event.StreamContext;

/** Where an event came from: a place in text, a node of a tree, or both. */
record Origin(Location location, @Nullable SourceNode source) {
  static Origin of(StreamContext context) {
    List<SourceNode> sources = context.sourceNodes();
    return new Origin(
        context.recordsLocations() ? context.location() : Location.UNKNOWN,
        sources.isEmpty() ? null : sources.get(0));
  }
}
