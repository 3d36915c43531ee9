package org.xmlgraft.it.libraries;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import javax.xml.stream.XMLEventFactory;
import javax.xml.stream.XMLEventReader;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import javax.xml.stream.events.XMLEvent;
import javax.xml.stream.util.EventReaderDelegate;
import javax.xml.stream.util.StreamReaderDelegate;
import org.junit.jupiter.api.Test;
import org.xmlgraft.Xml;
import org.xmlgraft.XmlSource;
import org.xmlgraft.event.XmlException;
import org.xmlgraft.it.support.Providers;

/** Attributes and namespaces may come as events of their own, as an XMLEventWriter takes them. */
class StaxAttributeEventsTest {
  private static final XMLEventFactory EVENTS = XMLEventFactory.newDefaultFactory();
  private static final XMLEvent START = EVENTS.createStartElement("", "", "a");
  private static final XMLEvent END = EVENTS.createEndElement("", "", "a");
  private static final XMLEvent ATTRIBUTE = EVENTS.createAttribute("p", "urn:p", "k", "q:v");
  private static final XMLEvent NAMESPACE = EVENTS.createNamespace("q", "urn:q");
  private static final XMLEvent TEXT = EVENTS.createCharacters("t");

  @Test
  void theyJoinTheStartTagBeforeThem() {
    String expected = "<a xmlns:q=\"urn:q\" xmlns:p=\"urn:p\" p:k=\"q:v\">t</a>";
    assertEquals(expected, Xml.from(readerOf(START, ATTRIBUTE, NAMESPACE, TEXT, END)).asString());
    XmlSource document =
        Xml.from(
            readerOf(
                EVENTS.createStartDocument(),
                START,
                NAMESPACE,
                ATTRIBUTE,
                TEXT,
                END,
                EVENTS.createEndDocument()));
    assertEquals(expected, document.asString().lines().toList().get(1));
  }

  @Test
  void aStreamReaderMayGiveThemToo() throws XMLStreamException {
    XMLStreamReader whole =
        Providers.staxInput("jdk").createXMLStreamReader(new StringReader("<a k='v'><b/></a>"));
    XMLStreamReader apart =
        new StreamReaderDelegate(whole) {
          private boolean atAttributes;

          @Override
          public int next() throws XMLStreamException {
            atAttributes = !atAttributes && whole.isStartElement();
            return atAttributes ? ATTRIBUTE : whole.next();
          }

          @Override
          public int getEventType() {
            return atAttributes ? ATTRIBUTE : whole.getEventType();
          }

          @Override
          public int getAttributeCount() {
            return atAttributes ? whole.getAttributeCount() : 0;
          }
        };
    assertEquals("<a k=\"v\"><b/></a>", Xml.from(apart).asString().lines().toList().get(1));
  }

  @Test
  void afterContentTheyAreRefused() {
    XmlSource source = Xml.from(readerOf(START, TEXT, ATTRIBUTE, END));
    assertEquals(
        XmlException.Kind.ILL_FORMED, assertThrows(XmlException.class, source::asString).kind());
  }

  private static XMLEventReader readerOf(XMLEvent... events) {
    Deque<XMLEvent> rest = new ArrayDeque<>(List.of(events));
    return new EventReaderDelegate() {
      @Override
      public XMLEvent peek() {
        return rest.peek();
      }

      @Override
      public XMLEvent nextEvent() {
        return rest.pop();
      }

      @Override
      public Object getProperty(String name) {
        return null;
      }
    };
  }
}
