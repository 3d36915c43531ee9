package org.xmlgraft.it.libraries;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.dataformat.xml.XmlMapper;
import jakarta.xml.bind.JAXBContext;
import jakarta.xml.bind.JAXBException;
import jakarta.xml.bind.annotation.XmlAttribute;
import jakarta.xml.bind.annotation.XmlElement;
import jakarta.xml.bind.annotation.XmlRootElement;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.TreeMap;
import java.util.function.Supplier;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import javax.xml.stream.events.EntityDeclaration;
import javax.xml.stream.events.NotationDeclaration;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.stax.StAXSource;
import javax.xml.transform.stream.StreamResult;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.xmlgraft.Xml;
import org.xmlgraft.XmlSource;
import org.xmlgraft.event.ProxyReceiver;
import org.xmlgraft.event.Receiver;
import org.xmlgraft.event.XmlException;
import org.xmlgraft.it.support.Providers;
import org.xmlgraft.it.support.TestFiles;
import org.xmlgraft.it.support.TestModel;
import org.xmlgraft.read.ReadOptions;
import org.xmlgraft.tree.LinkedDocument;
import org.xmlgraft.tree.TinyDocument;

/** {@code asStreamReader}, beside Woodstox and under the libraries that pull from it. */
@Tag(Providers.TAG)
class StaxViewTest {
  private static final String XML =
      "<?xml version='1.0' encoding='UTF-8' standalone='yes'?>"
          + "<!DOCTYPE r [<!ELEMENT l (i*)><!ATTLIST i id ID #IMPLIED k (a|b) 'a'><!ENTITY e 'v'>]>"
          + "<!--c--><r xmlns='urn:d' xmlns:p='urn:p' p:a='1' xml:lang='en'>t&e;<![CDATA[<]]><?q d?>"
          + "<l> <i id='x'/> </l><p:n xmlns=''><m/></p:n></r><?z?>";
  private static final String ORDER = "<order id='7'><item>a &amp; b</item><item>c</item></order>";

  @XmlRootElement(name = "order")
  static final class Order {
    @XmlAttribute public int id;
    @XmlElement public List<String> item;
  }

  @Test
  void theDocTypeSurvivesATripThroughTheView() {
    String text = "<!DOCTYPE a PUBLIC 'p' 'unread.dtd' [<!ENTITY e 'x'>]><!--c--><a/>";
    assertEquals(Xml.parse(text).asString(), Xml.from(Xml.parse(text).asStreamReader()).asString());
  }

  @Test
  void elementTextRefusesAKeptEntityThatHoldsMarkup() throws XMLStreamException {
    String text = "<!DOCTYPE r [<!ENTITY e 'x'><!ENTITY f '&e;&amp;'>]><r><a>&e;</a><b>&f;</b></r>";
    XMLStreamReader reader =
        Xml.parse(text, ReadOptions.defaults().withEntityReferences()).asStreamReader();
    reader.nextTag();
    reader.nextTag();
    assertEquals("x", reader.getElementText());
    reader.nextTag();
    String message = assertThrows(XMLStreamException.class, reader::getElementText).getMessage();
    assertTrue(message.contains("&f; holds markup"), message);
  }

  @Test
  void answersAsWoodstoxDoes() throws XMLStreamException {
    assertSameAsWoodstox(XML.getBytes(StandardCharsets.UTF_8), "sample");
  }

  @Test
  void answersAsWoodstoxDoesOnRealFiles() throws IOException, XMLStreamException {
    List<Path> files = TestFiles.corpusFiles("real");
    int compared = 0;
    for (Path file : files) {
      byte[] xml = Files.readAllBytes(file);
      if (woodstoxReads(xml)) {
        assertSameAsWoodstox(xml, file.toString());
        compared++;
      }
    }
    assertTrue(compared > files.size() * 0.9, compared + " files were compared");
  }

  @ParameterizedTest
  @MethodSource(TestModel.ALL)
  void jacksonAndJaxbReadATree(TestModel model) throws IOException, JAXBException {
    XmlSource source = Xml.from(model.element(model.parse("<r>" + ORDER + "</r>"), "order").node());
    XmlMapper mapper = XmlMapper.builder().defaultUseWrapper(false).build();
    for (Object read :
        List.of(
            mapper.readValue(source.asStreamReader(), Order.class),
            JAXBContext.newInstance(Order.class)
                .createUnmarshaller()
                .unmarshal(source.asStreamReader()))) {
      assertEquals(7, ((Order) read).id);
      assertEquals(List.of("a & b", "c"), ((Order) read).item);
    }
  }

  @Test
  void everyKindOfSourceGivesTheSameEventsOnTheCallersThread() throws XMLStreamException {
    XmlSource text = Xml.parse(XML);
    List<String> expected = transcript(text.asStreamReader());
    Thread caller = Thread.currentThread();
    for (XmlSource source :
        List.of(
            Xml.from(text.to(TinyDocument.class)),
            Xml.from(text.to(LinkedDocument.class)),
            Xml.parse(XML, ReadOptions.defaults().withParser("jdk")))) {
      List<Thread> threads = new ArrayList<>();
      XmlSource watched = source.onTiming(timing -> threads.add(Thread.currentThread()));
      assertEquals(expected, transcript(watched.asStreamReader()));
      assertEquals(List.of(caller), threads);
    }
  }

  @Test
  void theJdksTransformerAndOurOwnInputTakeIt() throws TransformerException {
    StringWriter copy = new StringWriter();
    TransformerFactory.newDefaultInstance()
        .newTransformer()
        .transform(new StAXSource(Xml.parse(ORDER).asStreamReader()), new StreamResult(copy));
    assertTrue(Xml.compare(ORDER, copy.toString()).isSame());
    assertEquals("No differences", Xml.compare(XML, Xml.parse(XML).asStreamReader()).toString());
  }

  @Test
  void woodstoxMakesEventsOfIt() throws XMLStreamException {
    XMLStreamReader view = Xml.parse(ORDER).asStreamReader();
    assertTrue(
        Xml.compare(ORDER, Providers.staxInput("woodstox").createXMLEventReader(view)).isSame());
  }

  @Test
  void movesByTagsAndText() throws XMLStreamException {
    XMLStreamReader reader =
        Xml.parse("<!--c--><r> <a>x<!--c--><![CDATA[y]]></a>t<b><c/></b></r>").asStreamReader();
    reader.nextTag();
    reader.require(XMLStreamConstants.START_ELEMENT, "", "r");
    assertThrows(
        XMLStreamException.class,
        () -> reader.require(XMLStreamConstants.START_ELEMENT, "urn:x", null));
    assertThrows(
        XMLStreamException.class,
        () -> reader.require(XMLStreamConstants.START_ELEMENT, null, "x"));
    reader.nextTag();
    assertEquals("xy", reader.getElementText());
    assertThrows(XMLStreamException.class, reader::getElementText);
    assertThrows(XMLStreamException.class, reader::nextTag);
    reader.nextTag();
    assertThrows(XMLStreamException.class, reader::getElementText);
    while (reader.hasNext()) {
      reader.next();
    }
    assertThrows(NoSuchElementException.class, reader::next);
  }

  @Test
  void listsDeclarationsAndReportsReferences() throws XMLStreamException {
    String xml =
        "<!DOCTYPE r [<!ENTITY e 'v'><!ENTITY x SYSTEM 'x.ent'><!NOTATION n SYSTEM 'n'>]><r>&e;&x;</r>";
    XMLStreamReader reader =
        Xml.parse(xml, ReadOptions.defaults().withEntityReferences()).asStreamReader();
    assertEquals(XMLStreamConstants.DTD, reader.next());
    List<?> entities = (List<?>) reader.getProperty("javax.xml.stream.entities");
    assertEquals("x.ent", ((EntityDeclaration) entities.get(1)).getSystemId());
    List<?> notations = (List<?>) reader.getProperty("javax.xml.stream.notations");
    StringWriter written = new StringWriter();
    ((NotationDeclaration) notations.get(0)).writeAsEncodedUnicode(written);
    assertEquals("<!NOTATION n SYSTEM \"n\">", written.toString());
    reader.next();
    XMLStreamException unknown = assertThrows(XMLStreamException.class, reader::getElementText);
    assertTrue(unknown.getMessage().contains("&x;"), unknown::getMessage);
  }

  @Test
  void aFailureComesAtItsPlaceAndAgain() throws XMLStreamException {
    for (ReadOptions options :
        List.of(ReadOptions.defaults(), ReadOptions.defaults().withParser("jdk"))) {
      XMLStreamReader reader = Xml.parse("<r>\n<a></b></r>", options).asStreamReader();
      reader.nextTag();
      reader.nextTag();
      XMLStreamException failure = assertThrows(XMLStreamException.class, reader::next);
      assertEquals(2, failure.getLocation().getLineNumber());
      assertInstanceOf(XmlException.class, failure.getCause());
      assertThrows(XMLStreamException.class, reader::next);
    }
  }

  @Test
  void readsOnlyWhatIsAskedForAndNothingAfterClosing() throws XMLStreamException {
    byte[] bytes = ("<r>" + "<e/>".repeat(500_000) + "</r>").getBytes(StandardCharsets.UTF_8);
    ByteArrayInputStream in = new ByteArrayInputStream(bytes);
    XMLStreamReader reader = Xml.read(in).asStreamReader();
    reader.nextTag();
    assertTrue(in.available() > bytes.length / 2);
    reader.close();
    assertThrows(XMLStreamException.class, reader::next);
  }

  private static void assertSameAsWoodstox(byte[] xml, String name) throws XMLStreamException {
    // An entity that is not read stays a reference for us, and is empty for Woodstox.
    List<String> ours = transcript(Xml.read(xml).filter(DroppingReferences::new).asStreamReader());
    List<String> theirs = woodstoxTranscript(xml);
    for (int i = 0; i < theirs.size(); i++) {
      assertEquals(theirs.get(i), ours.get(i), name);
    }
  }

  /** It refuses a document whose entities are declared in a DTD that is not there. */
  private static boolean woodstoxReads(byte[] xml) {
    try {
      return !woodstoxTranscript(xml).isEmpty();
    } catch (XMLStreamException e) {
      return false;
    }
  }

  private static List<String> woodstoxTranscript(byte[] xml) throws XMLStreamException {
    XMLInputFactory woodstox = Providers.staxInput("woodstox");
    woodstox.setProperty("com.ctc.wstx.lazyParsing", false);
    return transcript(woodstox.createXMLStreamReader(new ByteArrayInputStream(xml)));
  }

  /** Asks every question at every event. Woodstox splits text, so adjacent pieces are joined. */
  private static List<String> transcript(XMLStreamReader reader) throws XMLStreamException {
    List<String> lines = new ArrayList<>();
    StringBuilder text = new StringBuilder();
    int textType = 0;
    while (true) {
      int type = reader.getEventType();
      boolean isText =
          type == XMLStreamConstants.CHARACTERS
              || type == XMLStreamConstants.CDATA
              || type == XMLStreamConstants.SPACE;
      if (type != textType && !text.isEmpty()) {
        lines.add(text.toString());
        text.setLength(0);
      }
      if (!isText || type != textType) {
        lines.add(type + " " + answers(reader));
      }
      if (isText || type == XMLStreamConstants.COMMENT) {
        text.append(textOf(reader));
      }
      textType = isText ? type : 0;
      if (!reader.hasNext()) {
        return lines;
      }
      reader.next();
    }
  }

  private static String textOf(XMLStreamReader reader) throws XMLStreamException {
    String text = reader.getText();
    assertEquals(
        text,
        new String(reader.getTextCharacters(), reader.getTextStart(), reader.getTextLength()));
    char[] tail = new char[4];
    int start = Math.max(0, text.length() - 2);
    assertEquals(
        text.substring(start), new String(tail, 1, reader.getTextCharacters(start, tail, 1, 3)));
    return text;
  }

  private static List<Object> answers(XMLStreamReader reader) {
    List<Object> answers = new ArrayList<>();
    Collections.addAll(
        answers,
        reader.isStartElement(),
        reader.isEndElement(),
        reader.isCharacters(),
        reader.hasName(),
        reader.hasText(),
        reader.isStandalone());
    Collections.addAll(
        answers,
        ask(reader::getName),
        ask(reader::getLocalName),
        ask(reader::getAttributeCount),
        ask(reader::getNamespaceCount));
    if (reader.getEventType() == XMLStreamConstants.PROCESSING_INSTRUCTION) {
      Collections.addAll(answers, reader.getPITarget(), reader.getPIData());
    }
    if (reader.hasName()) {
      Collections.addAll(
          answers,
          reader.getPrefix(),
          reader.getNamespaceURI(),
          reader.getNamespaceURI("p"),
          reader.getNamespaceURI(""));
      answers.add(reader.getNamespaceContext().getNamespaceURI(reader.getPrefix()));
      Map<String, String> declared = new TreeMap<>();
      for (int i = 0; i < reader.getNamespaceCount(); i++) {
        declared.put(reader.getNamespacePrefix(i), reader.getNamespaceURI(i));
      }
      answers.add(declared);
    }
    Map<String, Object> attributes = new TreeMap<>();
    for (int i = 0; reader.isStartElement() && i < reader.getAttributeCount(); i++) {
      String uri = reader.getAttributeNamespace(i);
      attributes.put(
          reader.getAttributeName(i).toString(),
          List.of(
              reader.getAttributePrefix(i),
              reader.getAttributeType(i),
              reader.isAttributeSpecified(i),
              reader.getAttributeValue(i),
              reader.getAttributeValue(uri, reader.getAttributeLocalName(i))));
    }
    answers.add(attributes);
    return answers;
  }

  private static Object ask(Supplier<?> question) {
    try {
      return question.get();
    } catch (IllegalStateException e) {
      return "refused";
    }
  }

  private static final class DroppingReferences extends ProxyReceiver {
    DroppingReferences(Receiver next) {
      super(next);
    }

    @Override
    public void entityReference(String name) {}
  }
}
