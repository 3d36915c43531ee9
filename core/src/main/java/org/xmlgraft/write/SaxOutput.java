package org.xmlgraft.write;

import org.xml.sax.ContentHandler;
import org.xmlgraft.event.ProxyReceiver;
import org.xmlgraft.event.XmlException;
import org.xmlgraft.sax.SaxSender;

/**
 * Sends a stream to SAX handlers, as a namespace-aware parser would. An element or fragment is sent
 * between {@code startDocument} and {@code endDocument}. An exception of a handler becomes the
 * cause of an {@link XmlException}.
 */
public final class SaxOutput extends ProxyReceiver {
  /**
   * Creates a receiver for this handler. It also gets the events of {@code LexicalHandler}, {@code
   * DeclHandler} and {@code DTDHandler} if it implements them.
   */
  public SaxOutput(ContentHandler handler) {
    super(new SaxSender(handler));
  }
}
