package org.xmlgraft.source;

import org.jspecify.annotations.Nullable;
import org.xmlgraft.event.Feed;
import org.xmlgraft.event.Receiver;
import org.xmlgraft.event.StreamContext;
import org.xmlgraft.filter.RepairOptions;

/** Sends the tree of a {@code DOMSource}, with the source's system id as its base URI. */
record DomSourceInput(TreeInput tree, @Nullable String givenId) implements Producer {
  @Override
  public void send(StreamContext context, RepairOptions repairs, Receiver out) {
    tree.send(context, repairs, new SystemIdStage(out, givenId));
  }

  @Override
  public Feed start(StreamContext context, RepairOptions repairs, Receiver out) {
    return tree.start(context, repairs, new SystemIdStage(out, givenId));
  }

  @Override
  public boolean canPause() {
    return true;
  }

  @Override
  public boolean isFragment() {
    return tree.isFragment();
  }

  @Override
  public boolean isTree() {
    return true;
  }

  @Override
  public @Nullable String systemId() {
    return givenId != null ? givenId : tree.systemId();
  }
}
