package org.xmlgraft.tree;

import org.jspecify.annotations.Nullable;
import org.xmlgraft.event.Receiver;
import org.xmlgraft.event.StreamContext;
import org.xmlgraft.event.XmlVersion;

/** Reads linked trees. Edits leave adjacent text and implied declarations for the normalizer. */
final class LinkedWalker extends NodeWalker<LinkedNode> {
  static final LinkedWalker INSTANCE = new LinkedWalker();

  private LinkedWalker() {
    super(LinkedNode.class);
  }

  @Override
  protected void sendAttributes(LinkedNode node, Receiver out) {
    LinkedElement element = (LinkedElement) node;
    if (!element.declarations.isEmpty()) {
      element.declarations.forEach(out::namespace);
    }
    for (LinkedAttribute attribute : element.attributeList) {
      out.attribute(attribute.name(), attribute.value(), attribute.type(), attribute.isSpecified());
    }
  }

  @Override
  protected void sendLeaf(LinkedNode node, Receiver out, StreamContext context) {
    if (node instanceof LinkedText text) {
      out.characters(text.value(), text.textKind());
    } else {
      ((LinkedLeaf) node).sendTo(out);
    }
  }

  @Override
  protected XmlVersion versionOf(LinkedNode node) {
    return node.rules.version();
  }

  @Override
  protected @Nullable String keptBaseUriOf(LinkedNode element) {
    return ((LinkedElement) element).baseUri;
  }
}
