package org.xmlgraft.aalto;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;
import org.xmlgraft.event.DocType;
import org.xmlgraft.event.Location;
import org.xmlgraft.event.Name;
import org.xmlgraft.event.Receiver;
import org.xmlgraft.event.StreamContext;
import org.xmlgraft.event.XmlException;
import org.xmlgraft.read.ReadOptions;
import org.xmlgraft.read.XmlParser;

/**
 * A DOCTYPE without an internal subset, as the JDK's parser reads it. Aalto garbles long public
 * ids, and does not know what the DTDs of XHTML declare.
 *
 * @param docType the event
 * @param opening the place of the stream's start, if the DOCTYPE is the first node
 * @param place the place of the event
 * @param lastLine the line on which it ends
 */
record BareDocType(DocType docType, Location opening, Location place, int lastLine) {
  private static final byte[] STUB_ROOT = "<a/>".getBytes(StandardCharsets.US_ASCII);

  /** Reads a document's bytes up to the end of its DOCTYPE. */
  static BareDocType of(byte[] prolog, Origin origin, ReadOptions options)
      throws XMLStreamException {
    byte[] stub = Arrays.copyOf(prolog, prolog.length + STUB_ROOT.length);
    System.arraycopy(STUB_ROOT, 0, stub, prolog.length, STUB_ROOT.length);
    Listener listener = new Listener();
    try {
      XmlParser.jdk()
          .parse(
              origin.only(new ByteArrayInputStream(stub)),
              options,
              StreamContext.defaults(),
              listener);
    } catch (XmlException e) {
      throw new XMLStreamException(e);
    }
    if (listener.docType == null) {
      throw new XMLStreamException("no DOCTYPE after all");
    }
    return new BareDocType(listener.docType, listener.opening, listener.place, listener.lastLine);
  }

  private static final class Listener implements Receiver {
    private StreamContext context = StreamContext.defaults();
    private @Nullable DocType docType;
    private Location opening = Location.UNKNOWN;
    private Location place = Location.UNKNOWN;
    private int lastLine;

    @Override
    public void open(StreamContext opened) {
      context = opened;
      opening = opened.location();
    }

    @Override
    public void docType(DocType read) {
      docType = read;
      place = context.location();
    }

    @Override
    public void startElement(Name name) {
      lastLine = context.location().line();
    }
  }
}
