package org.xmlgraft.it.contract;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.xmlgraft.it.support.Refusals.assertRefused;

import java.io.ByteArrayOutputStream;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.Schema;
import javax.xml.validation.SchemaFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;
import org.xml.sax.SAXException;
import org.xmlgraft.Xml;
import org.xmlgraft.XmlSource;
import org.xmlgraft.event.XmlException.Kind;
import org.xmlgraft.filter.RepairOptions;
import org.xmlgraft.it.support.TestModel;
import org.xmlgraft.read.Limit;
import org.xmlgraft.read.ReadOptions;
import org.xmlgraft.tree.TinyDocument;
import org.xmlgraft.write.StaxOutput;

/** An option that is given with a tree applies, or is refused. */
@ParameterizedClass
@MethodSource(TestModel.ALL)
class TreeOptionsContractTest {
  private static final ReadOptions DEFAULTS = ReadOptions.defaults();
  private static final String XSD =
      "<schema xmlns='http://www.w3.org/2001/XMLSchema'><element name='r'><complexType>"
          + "<attribute name='n' type='int' default='5'/></complexType></element></schema>";

  @Parameter TestModel model;

  @Test
  void aSchemaValidatesAndAddsDefaults() throws SAXException {
    Schema schema =
        SchemaFactory.newDefaultInstance().newSchema(new StreamSource(new StringReader(XSD)));
    ReadOptions options = DEFAULTS.withSchema(schema);
    for (Object invalid : inputsOf("<r n='x'/>")) {
      assertEquals(
          Kind.INVALID, assertRefused(() -> Xml.from(invalid, options).asString(), "/r").kind());
    }
    for (Object valid : inputsOf("<r/>")) {
      assertEquals("<r @n=5></>", model.outline(model.document(Xml.from(valid, options))));
    }
  }

  @Test
  void aLimitThatWasSetApplies() {
    for (Object input : inputsOf("<a><b><c/></b></a>")) {
      XmlSource limited = Xml.from(input, DEFAULTS.withLimit(Limit.DEPTH, 2));
      assertEquals(Optional.of(Limit.DEPTH), assertRefused(limited::asString).limit());
    }
  }

  @Test
  void ignorableWhitespaceIsDropped() {
    for (Object input : inputsOf("<!DOCTYPE r [<!ELEMENT r (e)>]><r> <e> </e> </r>")) {
      XmlSource source = Xml.from(input, DEFAULTS.withoutIgnorableWhitespace());
      assertEquals("<e> </e>", source.children().asString());
    }
  }

  @Test
  void optionsThatNeedTheTextAreRefused() {
    for (Object input : inputsOf("<r/>")) {
      assertRefused(
          () -> Xml.from(input, DEFAULTS.withDtdValidation()), "withDtdValidation", "Xml.parse");
      assertRefused(() -> Xml.from(input, DEFAULTS.withoutNamespaces()), "withoutNamespaces");
    }
    ReadOptions latin = DEFAULTS.withEncoding(StandardCharsets.ISO_8859_1);
    assertRefused(
        () -> Xml.from(Xml.read(new byte[0]), latin), "withEncoding", "where that source is made");
    assertRefused(
        () -> Xml.from(Xml.parse("<r/>").asStreamReader(), latin), "withEncoding", "StAX");
  }

  @Test
  void trustedCharactersAreNotCheckedButNeverWritten() {
    ReadOptions trusting = DEFAULTS.withRepairs(RepairOptions.defaults().assumingLegalCharacters());
    for (String forbidden : List.of("\u0000", "\u0001", "\uFFFE", "\uD800", "\uDC00a")) {
      List<org.dom4j.Element> trees =
          Stream.generate(() -> org.dom4j.DocumentHelper.createElement("r")).limit(5).toList();
      trees.get(0).addText(forbidden);
      trees.get(1).addAttribute("a", forbidden);
      trees.get(2).addCDATA(forbidden);
      trees.get(3).addComment(forbidden);
      trees.get(4).addProcessingInstruction("p", "d" + forbidden);
      for (org.dom4j.Element tree : trees) {
        assertRefused(() -> model.document(Xml.from(tree)));
        XmlSource trusted = Xml.from(tree, trusting);
        for (XmlSource source : List.of(trusted, Xml.from(trusted.to(TinyDocument.class)))) {
          assertRefused(source::asString);
          assertRefused(() -> source.write(new ByteArrayOutputStream()));
          assertRefused(
              () ->
                  source.sendTo(
                      new StaxOutput(
                          XMLOutputFactory.newDefaultFactory()
                              .createXMLStreamWriter(new StringWriter()))));
        }
      }
    }
  }

  /** Returns a tree, a source of that tree, and for DOM its JAXP source. */
  private List<Object> inputsOf(String xml) {
    Object tree = model.parse(xml);
    return tree instanceof org.w3c.dom.Node node
        ? List.of(tree, Xml.from(tree), new DOMSource(node))
        : List.of(tree, Xml.from(tree));
  }
}
