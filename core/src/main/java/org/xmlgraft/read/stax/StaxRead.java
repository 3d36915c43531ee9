package org.xmlgraft.read.stax;

import javax.xml.stream.XMLEventReader;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;
import org.xml.sax.InputSource;
import org.xmlgraft.event.DocumentInfo;
import org.xmlgraft.event.Name;
import org.xmlgraft.event.ProxyReceiver;
import org.xmlgraft.event.Receiver;
import org.xmlgraft.event.StreamContext;
import org.xmlgraft.read.ReadOptions;
import org.xmlgraft.read.XmlParser;

/** Reads from the caller's own StAX reader. */
public final class StaxRead {
  private StaxRead() {}

  /**
   * Sends the document or element at whose start an {@code XMLStreamReader} or {@code
   * XMLEventReader} stands, and leaves the reader open and just after it.
   */
  public static void send(Object stax, ReadOptions options, StreamContext context, Receiver out) {
    StaxCursor cursor =
        stax instanceof XMLStreamReader stream
            ? new StreamCursor(stream)
            : new EventCursor((XMLEventReader) stax);
    StaxReaderAdapter reader = new StaxReaderAdapter(cursor, options);
    Receiver target = reader.findStart() ? out : new ElementOnly(out);
    InputSource input = new InputSource(reader.systemId());
    XmlParser.jdk().parse(input, options.withParser(() -> reader), context, target);
  }

  /** Takes off the document that SAX needs around an element. */
  private static final class ElementOnly extends ProxyReceiver {
    private @Nullable String baseUri;

    ElementOnly(Receiver next) {
      super(next);
    }

    @Override
    public void startDocument(DocumentInfo info) {
      baseUri = info.baseUri();
    }

    @Override
    public void startElement(Name name) {
      next().startElement(name);
      if (baseUri != null) {
        next().baseUri(baseUri);
        baseUri = null;
      }
    }

    @Override
    public void endDocument() {}
  }
}
