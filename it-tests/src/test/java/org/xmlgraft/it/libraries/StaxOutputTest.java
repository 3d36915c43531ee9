package org.xmlgraft.it.libraries;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.io.StringWriter;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import javax.xml.transform.dom.DOMResult;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.xmlgraft.Xml;
import org.xmlgraft.XmlSource;
import org.xmlgraft.event.Loss;
import org.xmlgraft.event.XmlException;
import org.xmlgraft.it.support.Jdom2TestModel;
import org.xmlgraft.it.support.Providers;
import org.xmlgraft.it.support.TestFiles;
import org.xmlgraft.it.support.TestModel;
import org.xmlgraft.write.StaxOutput;

/** What goes through a StAX writer reads back the same, or is refused. */
@Tag(Providers.TAG)
@ParameterizedClass
@CsvSource({"jdk, false", "jdk, true", "woodstox, false", "woodstox, true"})
class StaxOutputTest {
  private final TestModel model = new Jdom2TestModel();

  @Parameter(0)
  String provider;

  @Parameter(1)
  boolean repairing;

  @Test
  void keepsTheDocTypeCdataAndReferences() throws Exception {
    for (String name :
        List.of(
            "internal-subset.xml",
            "defaulted-attributes.xml",
            "unread-entity.xml",
            "cdata-adjacent.xml",
            "plain-attr-default-ns.xml",
            "lookalike-attribute.xml")) {
      XmlSource source = Xml.read(TestFiles.caseFile(name));
      String back = Xml.parse(write(source)).asString();
      assertEquals(source.asString(), back, name);
    }
  }

  @Test
  void keepsAnElementOutOfTheDefaultNamespaceAroundIt() throws Exception {
    StringWriter text = new StringWriter();
    XMLStreamWriter writer = factory().createXMLStreamWriter(text);
    writer.writeStartElement("", "host", "urn:h");
    writer.writeDefaultNamespace("urn:h");
    Xml.from(Xml.parse("<a><b/></a>").to(model.elementType)).sendTo(new StaxOutput(writer));
    writer.writeEndElement();
    writer.close();
    assertEquals(
        "<host{urn:h} xmlns=urn:h><a xmlns=><b></></></>",
        model.outline(model.parse(text.toString())));
  }

  @Test
  void keepsEveryElementOfAFragmentOutOfThatNamespace() throws Exception {
    StringWriter text = new StringWriter();
    XMLStreamWriter writer = factory().createXMLStreamWriter(text);
    writer.writeStartElement("", "host", "urn:h");
    writer.writeDefaultNamespace("urn:h");
    Xml.parse("<r><p:a xmlns:p='urn:p'/>t<b/></r>").children().sendTo(new StaxOutput(writer));
    writer.writeEndElement();
    writer.close();
    assertEquals("", model.element(model.parse(text.toString()), "b").uri());
    assertEquals(2, text.toString().split("xmlns=\"\"").length - 1, text.toString());
  }

  @Test
  void neverChangesTheWhitespaceOfAnAttribute() throws Exception {
    XmlSource source = Xml.parse("<r a='1&#10;2'/>");
    if (provider.equals("jdk")) {
      String problem = assertThrows(XmlException.class, () -> write(source)).problem();
      assertTrue(problem.contains("U+000A"), problem);
    } else {
      assertEquals("<r @a=1\n2></>", model.outline(model.parse(write(source))));
    }
  }

  @Test
  void declaresTheEncodingThatItIsTold() throws Exception {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    XMLStreamWriter writer = factory().createXMLStreamWriter(bytes, "ISO-8859-1");
    Xml.parse("<r>crème €</r>").sendTo(new StaxOutput(writer, StandardCharsets.ISO_8859_1));
    assertEquals("crème €", model.text(model.document(Xml.read(bytes.toByteArray()))));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<r><!--€--></r>",
        "<r><?p €?></r>",
        "<ł/>",
        "<r ł=''/>",
        "<r xmlns:ł='u'/>",
        "<!DOCTYPE r SYSTEM '€'><r/>"
      })
  void refusesWhatTheEncodingLacksWhereNoReferenceIsAllowed(String xml) throws Exception {
    for (Charset charset : List.of(StandardCharsets.ISO_8859_1, Charset.forName("ISO-8859-4"))) {
      XMLStreamWriter writer = writerTo(new ByteArrayOutputStream(), charset);
      assertThrows(XmlException.class, () -> Xml.parse(xml).sendTo(new StaxOutput(writer)));
      StaxOutput told = new StaxOutput(writerTo(new ByteArrayOutputStream(), charset), charset);
      XmlException e = assertThrows(XmlException.class, () -> Xml.parse(xml).sendTo(told));
      assertEquals(XmlException.Kind.UNWRITABLE, e.kind());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"ISO-8859-1", "US-ASCII", "Shift_JIS", "windows-1251", "UTF-16"})
  void textAndCdataReadBackInAnyEncoding(Charset charset) throws Exception {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    Xml.parse("<!DOCTYPE r [<!ENTITY e '€'>]><r>é¥😀&#13;<![CDATA[€]]></r>")
        .sendTo(new StaxOutput(writerTo(bytes, charset), charset));
    XmlSource back = Xml.read(bytes.toByteArray());
    assertEquals("é¥😀\r€", model.text(model.document(back)));
    assertTrue(back.asString().contains("<!ENTITY e \"€\">"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"ISO-8859-1", "ISO-8859-4", "US-ASCII"})
  void findsOutTheEncodingOfADocument(String encoding) throws Exception {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    Xml.parse("<r>é<![CDATA[€]]></r>")
        .sendTo(new StaxOutput(factory().createXMLStreamWriter(bytes, encoding)));
    assertEquals("é€", model.text(model.document(Xml.read(bytes.toByteArray()))));
  }

  @Test
  void findsOutTheEncodingThroughTheWritersProperties() throws Exception {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    Xml.parse("<r>é<![CDATA[€]]></r>")
        .sendTo(new StaxOutput(writerTo(bytes, Charset.forName("ISO-8859-4"))));
    assertEquals("é€", model.text(model.document(Xml.read(bytes.toByteArray()))));
  }

  @Test
  void refusesAValueThatTheWriterWouldMisspell() throws Exception {
    Charset charset = Charset.forName("Shift_JIS");
    StaxOutput out = new StaxOutput(writerTo(new ByteArrayOutputStream(), charset), charset);
    XmlException e = assertThrows(XmlException.class, () -> Xml.parse("<r a='¥'/>").sendTo(out));
    assertTrue(e.problem().contains("U+00A5"), e.problem());
  }

  @Test
  void fillsADomResultAndReportsThatTheDocTypeIsLost() throws Exception {
    Document dom = DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().newDocument();
    List<Loss.Kind> lost = new ArrayList<>();
    String deep = "<d>".repeat(50) + "x&#13;" + "</d>".repeat(50);
    Xml.parse("<!DOCTYPE r [<!ATTLIST r a CDATA 'b'>]><r n='&#10;'>" + deep + "</r>")
        .onLoss(loss -> lost.add(loss.kind()))
        .sendTo(new StaxOutput(factory().createXMLStreamWriter(new DOMResult(dom))));
    Element root = dom.getDocumentElement();
    assertEquals("r", root.getLocalName());
    assertEquals("b", root.getAttributeNS(null, "a"));
    assertEquals("\n", root.getAttribute("n"));
    assertEquals("x\r", root.getTextContent());
    assertTrue(lost.contains(Loss.Kind.INTERNAL_SUBSET), lost.toString());
  }

  @Test
  void reportsThatStandaloneIsLost() throws Exception {
    List<Loss.Kind> lost = new ArrayList<>();
    write(Xml.parse("<?xml version='1.0' standalone='yes'?><r/>").onLoss(l -> lost.add(l.kind())));
    assertEquals(List.of(Loss.Kind.STANDALONE), lost);
  }

  private String write(XmlSource source) throws XMLStreamException {
    StringWriter text = new StringWriter();
    source.sendTo(new StaxOutput(wrapped(factory().createXMLStreamWriter(text))));
    return text.toString();
  }

  private XMLStreamWriter writerTo(OutputStream out, Charset charset) throws XMLStreamException {
    return wrapped(factory().createXMLStreamWriter(out, charset.name()));
  }

  /** Hides the writer's class, as a framework's indenting or logging writer does. */
  private static XMLStreamWriter wrapped(XMLStreamWriter writer) {
    InvocationHandler delegate =
        (proxy, method, arguments) -> {
          try {
            return method.invoke(writer, arguments);
          } catch (InvocationTargetException e) {
            throw e.getCause();
          }
        };
    Class<?>[] types = {XMLStreamWriter.class};
    return (XMLStreamWriter)
        Proxy.newProxyInstance(StaxOutputTest.class.getClassLoader(), types, delegate);
  }

  private XMLOutputFactory factory() {
    XMLOutputFactory factory = Providers.staxOutput(provider);
    factory.setProperty(XMLOutputFactory.IS_REPAIRING_NAMESPACES, repairing);
    return factory;
  }
}
