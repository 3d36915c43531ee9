package org.xmlgraft.tree;

import org.jspecify.annotations.Nullable;
import org.xmlgraft.event.Receiver;
import org.xmlgraft.event.StreamContext;
import org.xmlgraft.event.XmlVersion;
import org.xmlgraft.filter.Normalizer;

/** Sends tiny trees, which hold a regular stream and so need no repair. */
final class TinyWalker extends NodeWalker<TinyNode> {
  static final TinyWalker INSTANCE = new TinyWalker();

  private TinyWalker() {
    super(TinyNode.class);
  }

  @Override
  public boolean sendsRegularStreams() {
    return true;
  }

  @Override
  public void send(Object node, StreamContext context, Receiver out) {
    TinyNode top = own(node);
    if (!isElement(top) && !isDocument(top)) {
      super.send(top, context, out);
      return;
    }
    // Only names that were read without namespaces still need work.
    new TinyReplay(top, top.tree.isNamespaceAware() ? out : new Normalizer(out)).run(context);
  }

  @Override
  protected void sendAttributes(TinyNode element, Receiver out) {
    TinyReplay.sendAttributes(element.tree, element.row, out);
  }

  @Override
  protected void sendLeaf(TinyNode node, Receiver out, StreamContext context) {
    TinyReplay.sendLeaf(node.tree, node.row, out);
  }

  @Override
  protected XmlVersion versionOf(TinyNode node) {
    return node.tree.version();
  }

  @Override
  protected @Nullable String keptBaseUriOf(TinyNode element) {
    return element.tree.baseUri(element.row);
  }

  String path(TinyNode node) {
    return pathOf(node);
  }

  void startTop(TinyNode element, Receiver out) {
    sendTopStartTag(element, out);
  }
}
