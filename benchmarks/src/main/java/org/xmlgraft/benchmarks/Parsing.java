package org.xmlgraft.benchmarks;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.util.List;
import java.util.concurrent.Callable;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamReader;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.XMLReader;
import org.xml.sax.helpers.DefaultHandler;
import org.xmlgraft.Xml;
import org.xmlgraft.event.AttributeType;
import org.xmlgraft.event.Name;
import org.xmlgraft.event.Receiver;
import org.xmlgraft.event.TextKind;

/**
 * Jobs that parse and build nothing. Each takes every name, text and attribute value as a string,
 * as a builder would, and returns their total length.
 */
final class Parsing {
  private static final String TASK = "parse";

  private Parsing() {}

  static List<Row> rows() {
    Job ours = new Job(TASK, Job.XMLGRAFT, Work.onBytes(() -> Parsing::ours));
    return List.of(
        new Row(ours, peer("the JDK's SAX parser", Parsing::sax)),
        new Row(ours, peer("Woodstox", () -> stax("com.ctc.wstx.stax.WstxInputFactory"))),
        new Row(ours, peer("Aalto", () -> stax("com.fasterxml.aalto.stax.InputFactoryImpl"))));
  }

  private static Job peer(String name, Callable<Step<byte[], ?>> tool) {
    return new Job(TASK, name, Work.onBytes(tool));
  }

  private static long ours(byte[] bytes) {
    Tally tally = new Tally();
    Xml.read(bytes).sendTo(tally);
    return tally.length;
  }

  private static Step<byte[], Long> sax() throws Exception {
    XMLReader reader = Peers.xmlReader();
    return bytes -> {
      Tally tally = new Tally();
      reader.setContentHandler(tally);
      reader.parse(new InputSource(new ByteArrayInputStream(bytes)));
      return tally.length;
    };
  }

  /**
   * A look-up would find whichever parser registered first. Woodstox's class cannot be named in
   * code either, since the compiler warns of an annotation on it that is not installed.
   */
  private static Step<byte[], Long> stax(String factoryClass) throws ReflectiveOperationException {
    XMLInputFactory factory =
        Class.forName(factoryClass)
            .asSubclass(XMLInputFactory.class)
            .getConstructor()
            .newInstance();
    factory.setXMLResolver((publicId, systemId, base, namespace) -> InputStream.nullInputStream());
    return bytes -> {
      Tally tally = new Tally();
      XMLStreamReader reader = factory.createXMLStreamReader(new ByteArrayInputStream(bytes));
      while (reader.hasNext()) {
        switch (reader.next()) {
          case XMLStreamConstants.START_ELEMENT -> {
            tally.take(reader.getLocalName());
            for (int i = 0; i < reader.getAttributeCount(); i++) {
              tally.take(reader.getAttributeLocalName(i));
              tally.take(reader.getAttributeValue(i));
            }
          }
          case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA ->
              tally.take(reader.getText());
          default -> {}
        }
      }
      reader.close();
      return tally.length;
    };
  }

  private static final class Tally extends DefaultHandler implements Receiver {
    long length;

    @SuppressWarnings("unused") // Without it, the compiler need not make the strings.
    private String last = "";

    void take(String text) {
      length += text.length();
      last = text;
    }

    @Override
    public void startElement(Name name) {
      take(name.localName());
    }

    @Override
    public void startElement(String uri, String localName, String name, Attributes attributes) {
      take(localName);
      for (int i = 0; i < attributes.getLength(); i++) {
        take(attributes.getLocalName(i));
        take(attributes.getValue(i));
      }
    }

    @Override
    public void attribute(Name name, String value, AttributeType type, boolean specified) {
      take(name.localName());
      take(value);
    }

    @Override
    public void characters(String text, TextKind kind) {
      take(text);
    }

    @Override
    public void characters(char[] characters, int start, int count) {
      take(new String(characters, start, count));
    }

    @Override
    public void endDocument() {}

    @Override
    public void processingInstruction(String target, String data) {}
  }
}
