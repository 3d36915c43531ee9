package org.xmlgraft.source;

import org.jspecify.annotations.Nullable;
import org.xmlgraft.event.DocumentInfo;
import org.xmlgraft.event.Name;
import org.xmlgraft.event.ProxyReceiver;
import org.xmlgraft.event.Receiver;

/** Makes the system id of a {@code DOMSource} the base URI of its tree's top nodes. */
final class DomSourceStage extends ProxyReceiver {
  private @Nullable String baseUri;
  private boolean replacesBaseUri;
  private int depth;

  DomSourceStage(Receiver next, @Nullable String systemId) {
    super(next);
    this.baseUri = systemId;
  }

  @Override
  public void startDocument(DocumentInfo info) {
    next().startDocument(baseUri == null ? info : info.withBaseUri(baseUri));
    baseUri = null;
  }

  @Override
  public void startElement(Name name) {
    next().startElement(name);
    replacesBaseUri = depth++ == 0 && baseUri != null;
    if (replacesBaseUri && baseUri != null) {
      next().baseUri(baseUri);
    }
  }

  @Override
  public void baseUri(String uri) {
    if (!replacesBaseUri) {
      next().baseUri(uri);
    }
  }

  @Override
  public void endElement() {
    depth--;
    next().endElement();
  }
}
