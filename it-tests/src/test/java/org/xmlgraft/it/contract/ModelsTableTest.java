package org.xmlgraft.it.contract;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.xml.sax.InputSource;
import org.xmlgraft.Xml;
import org.xmlgraft.XmlSource;
import org.xmlgraft.event.Loss;
import org.xmlgraft.event.XmlException;
import org.xmlgraft.filter.RepairOptions;
import org.xmlgraft.it.support.StreamLog;
import org.xmlgraft.it.support.TestFiles;
import org.xmlgraft.it.support.TestModel;
import org.xmlgraft.read.ReadOptions;

/** Holds the table in docs/models.md true. */
class ModelsTableTest {
  private static final String XML_11 = "<?xml version='1.1'?>";

  /** A document with one feature, and the loss that stands for it, which is null for content. */
  private record Probe(String row, Loss.Kind form, String xml) {}

  private static final List<Probe> PROBES =
      List.of(
          new Probe("Reference to an unread entity", null, "<!DOCTYPE a SYSTEM 'a.dtd'><a>&e;</a>"),
          new Probe(
              "Relative or non-ASCII namespace URI", null, "<a xmlns='a/b' xmlns:p='urn:é'/>"),
          new Probe("Namespace URI that starts with a digit", null, "<a xmlns='1'/>"),
          new Probe("`xml:id` with spaces around it", null, "<a xml:id=' x '/>"),
          new Probe("XML 1.1 control character", null, XML_11 + "<a>&#1;</a>"),
          new Probe("XML 1.1 name", null, XML_11 + "<ሀ/>"),
          new Probe("XML 1.1 name beyond U+FFFF", null, XML_11 + "<𐐀/>"),
          new Probe(
              "XML 1.1 undeclared prefix", null, XML_11 + "<a xmlns:p='urn:p'><b xmlns:p=''/></a>"),
          new Probe("Unused namespace declaration", null, "<a xmlns:p='urn:p'/>"),
          new Probe(
              "Redundant namespace declaration",
              Loss.Kind.REDUNDANT_DECLARATION,
              "<a xmlns='urn:a'><b xmlns='urn:a'/></a>"),
          new Probe(
              "CDATA sections, also empty or adjacent",
              Loss.Kind.CDATA,
              "<a>t<![CDATA[]]><![CDATA[x]]><![CDATA[y]]></a>"),
          new Probe(
              "DOCTYPE identifiers", Loss.Kind.DOCTYPE_IDS, "<!DOCTYPE a PUBLIC 'p' 'a.dtd'><a/>"),
          new Probe(
              "System identifier that is no URI",
              Loss.Kind.DOCTYPE_IDS,
              "<!DOCTYPE a SYSTEM 'my é.dtd'><a/>"),
          new Probe("Place of the DOCTYPE", Loss.Kind.DOCTYPE_POSITION, "<!--c--><!DOCTYPE a><a/>"),
          new Probe(
              "Internal subset",
              Loss.Kind.INTERNAL_SUBSET,
              "<!DOCTYPE a [<!--c--><?p d?><!ENTITY % e '<!ELEMENT a ANY>'>%e;<!NOTATION n SYSTEM 'n'><!ATTLIST b c CDATA '&amp;&lt;'>]><a/>"),
          new Probe("Attribute order", Loss.Kind.ATTRIBUTE_ORDER, "<a z='1' b='2'/>"),
          new Probe(
              "Attribute type ID",
              Loss.Kind.ATTRIBUTE_TYPE,
              "<!DOCTYPE a [<!ATTLIST a b ID #IMPLIED>]><a b='x'/>"),
          new Probe(
              "Other attribute types",
              Loss.Kind.ATTRIBUTE_TYPE,
              "<!DOCTYPE a [<!ATTLIST a b (x|y) #IMPLIED>]><a b='x'/>"),
          new Probe(
              "Which attributes were defaulted",
              Loss.Kind.DEFAULTED_ATTRIBUTE,
              "<!DOCTYPE a [<!ATTLIST a b CDATA 'x'>]><a/>"),
          new Probe("Base URI", Loss.Kind.BASE_URI, "<a/>"),
          new Probe("XML version", Loss.Kind.XML_VERSION, XML_11 + "<a/>"),
          new Probe(
              "`standalone=\"yes\"`",
              Loss.Kind.STANDALONE,
              "<?xml version='1.0' standalone='yes'?><a/>"));

  @ParameterizedTest
  @MethodSource(TestModel.ALL)
  void columnIsTrue(TestModel model) throws IOException {
    List<List<String>> table =
        Files.readAllLines(TestFiles.PROJECT.resolve("docs/models.md")).stream()
            .dropWhile(line -> !line.startsWith("|"))
            .takeWhile(line -> line.startsWith("|"))
            .map(line -> Arrays.stream(line.substring(1).split("\\|")).map(String::strip).toList())
            .toList();
    int column = table.get(0).indexOf(model.name);
    assertTrue(column > 0, "The table has no column for " + model);
    List<String> documented =
        table.stream().skip(2).map(row -> row.get(0) + ": " + row.get(column)).toList();
    assertEquals(
        PROBES.stream().map(probe -> probe.row + ": " + outcome(model, probe)).toList(),
        documented);
  }

  private static String outcome(TestModel model, Probe probe) {
    Set<Loss.Kind> losses = EnumSet.noneOf(Loss.Kind.class);
    Object tree;
    try {
      tree = model.document(source(probe).onLoss(loss -> losses.add(loss.kind())));
    } catch (XmlException e) {
      return "refuses";
    }
    ReadOptions lenient =
        ReadOptions.defaults().withRepairs(RepairOptions.defaults().assumingXml11());
    if (!StreamLog.contentOf(source(probe)).equals(StreamLog.contentOf(Xml.from(tree, lenient)))) {
      return losses.isEmpty() ? "changes silently" : "normalizes";
    }
    if (probe.form == null) {
      return "keeps";
    }
    if (losses.contains(probe.form)) {
      return "loses";
    }
    return StreamLog.of(source(probe)).equals(StreamLog.of(Xml.from(tree)))
        ? "keeps"
        : "loses silently";
  }

  private static XmlSource source(Probe probe) {
    InputSource input = new InputSource(new StringReader(probe.xml));
    input.setSystemId("file:///orders/a.xml");
    return Xml.read(input);
  }
}
