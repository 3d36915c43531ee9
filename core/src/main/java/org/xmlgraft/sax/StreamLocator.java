package org.xmlgraft.sax;

import org.jspecify.annotations.Nullable;
import org.xml.sax.ext.Locator2;
import org.xmlgraft.event.DocumentInfo;
import org.xmlgraft.event.StreamContext;

/** Tells a SAX handler where a stream is. */
final class StreamLocator implements Locator2 {
  private StreamContext context = StreamContext.defaults();
  private DocumentInfo info = DocumentInfo.UNKNOWN;

  void follow(StreamContext context, DocumentInfo info) {
    this.context = context;
    this.info = info;
  }

  @Override
  public @Nullable String getPublicId() {
    return null;
  }

  @Override
  public @Nullable String getSystemId() {
    String current = context.location().systemId();
    return current != null ? current : info.baseUri();
  }

  @Override
  public int getLineNumber() {
    return context.location().line();
  }

  @Override
  public int getColumnNumber() {
    return context.location().column();
  }

  @Override
  public String getXMLVersion() {
    return context.version().number();
  }

  @Override
  public @Nullable String getEncoding() {
    return info.encoding();
  }
}
