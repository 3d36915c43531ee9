package org.xmlgraft.source;

import org.jspecify.annotations.Nullable;
import org.xmlgraft.event.DocumentInfo;
import org.xmlgraft.event.Name;
import org.xmlgraft.event.ProxyReceiver;
import org.xmlgraft.event.Receiver;

/** Makes a system id the base URI of a document, or else of each top-level element. */
final class SystemIdStage extends ProxyReceiver {
  private @Nullable String baseUri;
  private boolean replacesBaseUri;
  private int depth;

  SystemIdStage(Receiver next, @Nullable String systemId) {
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
