package org.xmlgraft.source;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.xmlgraft.event.AttributeType;
import org.xmlgraft.event.DocType;
import org.xmlgraft.event.DocumentInfo;
import org.xmlgraft.event.Name;
import org.xmlgraft.event.ProxyReceiver;
import org.xmlgraft.event.Receiver;
import org.xmlgraft.event.StreamContext;
import org.xmlgraft.internal.Uris;

/**
 * Sends the content of the root element as a fragment. Each child element takes along the root's
 * namespaces and base URI.
 */
final class ChildrenStage extends ProxyReceiver {
  private static final int IN_ROOT = 1;
  private static final int IN_CHILD = 2;

  private final Map<String, String> rootNamespaces = new LinkedHashMap<>();
  private final Map<String, String> childNamespaces = new LinkedHashMap<>();
  private @Nullable String rootBaseUri;
  private @Nullable String childBaseUri;
  private boolean owesInherited;
  private int depth;

  ChildrenStage(Receiver next) {
    super(next);
  }

  @Override
  public void open(StreamContext context) {
    super.open(context.withFragment(true));
  }

  @Override
  public void startDocument(DocumentInfo info) {
    rootBaseUri = info.baseUri();
  }

  @Override
  public void docType(DocType docType) {}

  @Override
  public void startElement(Name name) {
    if (++depth == IN_CHILD) {
      childNamespaces.putAll(rootNamespaces);
      childBaseUri = rootBaseUri;
      owesInherited = true;
    }
    if (depth > IN_ROOT) {
      super.startElement(name);
    }
  }

  @Override
  public void baseUri(String uri) {
    switch (depth) {
      case IN_ROOT -> rootBaseUri = uri;
      case IN_CHILD -> childBaseUri = uri;
      default -> super.baseUri(uri);
    }
  }

  @Override
  public void namespace(String prefix, String uri) {
    switch (depth) {
      case IN_ROOT -> rootNamespaces.put(prefix, uri);
      case IN_CHILD -> childNamespaces.put(prefix, uri);
      default -> super.namespace(prefix, uri);
    }
  }

  @Override
  public void attribute(Name name, String value, AttributeType type, boolean specified) {
    if (depth > IN_ROOT) {
      sendInherited();
      super.attribute(name, value, type, specified);
    } else if (name.qualifiedName().equals(Name.XML_BASE.qualifiedName())) {
      rootBaseUri = Uris.resolve(rootBaseUri, value);
    }
  }

  @Override
  public void startContent() {
    if (depth > IN_ROOT) {
      sendInherited();
      super.startContent();
    }
  }

  @Override
  public void comment(String text) {
    if (depth >= IN_ROOT) {
      super.comment(text);
    }
  }

  @Override
  public void processingInstruction(String target, String data) {
    if (depth >= IN_ROOT) {
      super.processingInstruction(target, data);
    }
  }

  @Override
  public void endElement() {
    if (depth-- > IN_ROOT) {
      super.endElement();
    }
  }

  @Override
  public void endDocument() {}

  private void sendInherited() {
    if (owesInherited) {
      owesInherited = false;
      if (childBaseUri != null) {
        super.baseUri(childBaseUri);
      }
      childNamespaces.values().removeIf(String::isEmpty);
      childNamespaces.forEach(super::namespace);
      childNamespaces.clear();
    }
  }
}
