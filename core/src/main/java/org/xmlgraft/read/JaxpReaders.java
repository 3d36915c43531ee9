package org.xmlgraft.read;

import javax.xml.stream.XMLEventReader;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;
import org.xml.sax.InputSource;
import org.xml.sax.XMLReader;
import org.xmlgraft.event.DocumentInfo;
import org.xmlgraft.event.Name;
import org.xmlgraft.event.ProxyReceiver;
import org.xmlgraft.event.Receiver;
import org.xmlgraft.event.StreamContext;
import org.xmlgraft.event.XmlException;

/** Reads from the caller's own SAX and StAX readers. {@code Xml.from} is the usual way here. */
public final class JaxpReaders {
  private JaxpReaders() {}

  /**
   * Whether this is known to be a parser of XML text, behind any filters. Another reader may make
   * its events from anything, and need the very {@link InputSource} that it came with.
   */
  public static boolean parsesText(XMLReader reader) {
    return SaxReaders.isXerces(SaxReaders.source(reader));
  }

  /**
   * Sends the document or element at whose start the reader stands as a {@linkplain Receiver
   * regular} stream, and leaves the reader open and just after it.
   *
   * @throws XmlException if the reader fails, stands elsewhere or passes a limit
   */
  public static void send(
      XMLStreamReader reader, ReadOptions options, StreamContext context, Receiver out) {
    send(new StreamCursor(reader), options, context, out);
  }

  /** Does the same for the document or element that the reader's next event starts. */
  public static void send(
      XMLEventReader reader, ReadOptions options, StreamContext context, Receiver out) {
    send(new EventCursor(reader), options, context, out);
  }

  private static void send(
      StaxCursor cursor, ReadOptions options, StreamContext context, Receiver out) {
    StaxReader reader = new StaxReader(cursor, options);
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
