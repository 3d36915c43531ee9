package org.xmlgraft.it;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.CsvSource;
import org.xmlgraft.Xml;
import org.xmlgraft.XmlSource;
import org.xmlgraft.event.Loss;
import org.xmlgraft.event.XmlException;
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

  @Test
  void reportsThatStandaloneIsLost() throws Exception {
    List<Loss.Kind> lost = new ArrayList<>();
    write(Xml.parse("<?xml version='1.0' standalone='yes'?><r/>").onLoss(l -> lost.add(l.kind())));
    assertEquals(List.of(Loss.Kind.STANDALONE), lost);
  }

  private String write(XmlSource source) throws XMLStreamException {
    StringWriter text = new StringWriter();
    source.sendTo(new StaxOutput(factory().createXMLStreamWriter(text)));
    return text.toString();
  }

  private XMLOutputFactory factory() {
    XMLOutputFactory factory = Providers.staxOutput(provider);
    factory.setProperty(XMLOutputFactory.IS_REPAIRING_NAMESPACES, repairing);
    return factory;
  }
}
