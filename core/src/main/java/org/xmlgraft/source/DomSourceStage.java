package org.xmlgraft.source;

import org.jspecify.annotations.Nullable;
import org.xmlgraft.event.AttributeType;
import org.xmlgraft.event.DocumentInfo;
import org.xmlgraft.event.Name;
import org.xmlgraft.event.ProxyReceiver;
import org.xmlgraft.event.Receiver;
import org.xmlgraft.read.Limit;
import org.xmlgraft.read.ReadOptions;

/** What a {@code DOMSource} adds to its tree: a system id, and the limits of any JAXP source. */
final class DomSourceStage extends ProxyReceiver {
  private final ReadOptions options;
  private @Nullable String baseUri;
  private boolean replacesBaseUri;
  private int depth;
  private int attributes;

  DomSourceStage(Receiver next, @Nullable String systemId, ReadOptions options) {
    super(next);
    this.baseUri = systemId;
    this.options = options;
  }

  @Override
  public void startDocument(DocumentInfo info) {
    next().startDocument(baseUri == null ? info : info.withBaseUri(baseUri));
    baseUri = null;
  }

  @Override
  public void startElement(Name name) {
    check(Limit.DEPTH, ++depth);
    check(Limit.NAME_LENGTH, name.localName().length());
    attributes = 0;
    next().startElement(name);
    replacesBaseUri = baseUri != null;
    if (baseUri != null) {
      next().baseUri(baseUri);
      baseUri = null;
    }
  }

  @Override
  public void baseUri(String uri) {
    if (!replacesBaseUri) {
      next().baseUri(uri);
    }
  }

  @Override
  public void namespace(String prefix, String uri) {
    check(Limit.ATTRIBUTES, ++attributes);
    check(Limit.NAME_LENGTH, Math.max(prefix.length(), uri.length()));
    next().namespace(prefix, uri);
  }

  @Override
  public void attribute(Name name, String value, AttributeType type, boolean specified) {
    check(Limit.ATTRIBUTES, ++attributes);
    check(Limit.NAME_LENGTH, name.localName().length());
    next().attribute(name, value, type, specified);
  }

  @Override
  public void endElement() {
    depth--;
    next().endElement();
  }

  private void check(Limit limit, int value) {
    if (value > options.limit(limit)) {
      throw limit.exceeded(options);
    }
  }
}
