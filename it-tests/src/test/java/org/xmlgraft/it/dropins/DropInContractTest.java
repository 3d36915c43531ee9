package org.xmlgraft.it.dropins;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayInputStream;
import java.io.FileNotFoundException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.xml.XMLConstants;
import org.dom4j.DocumentException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xmlgraft.event.Loss;
import org.xmlgraft.event.Name;
import org.xmlgraft.event.NodeKind;
import org.xmlgraft.event.ProxyReceiver;
import org.xmlgraft.filter.Filter;
import org.xmlgraft.it.dropins.TestDropIn.Reading;
import org.xmlgraft.it.dropins.TestDropIn.Setup;
import org.xmlgraft.it.support.Item;
import org.xmlgraft.it.support.Providers;
import org.xmlgraft.read.Limit;
import org.xmlgraft.read.ReadOptions;
import org.xmlgraft.read.XmlParser;

/** What every drop-in adds to its parent, keeps, and throws. */
@ParameterizedClass
@EnumSource(TestDropIn.class)
class DropInContractTest {
  @Parameter TestDropIn library;

  @Test
  void keepsWhatTheParentsDropOrCorrupt() throws Exception {
    String xml =
        "<!DOCTYPE r [<!ELEMENT r (b)*><!NOTATION n SYSTEM 'n.exe'><!ENTITY e 'a\uD83D\uDE00'>]>"
            + "<r xmlnsfoo='1'> <b>&e;<![CDATA[]]><!----></b></r>";
    for (Setup setup : List.of(new Setup(), new Setup(DropInOption.FEW_EXPANSIONS))) {
      Object document = read(setup, xml);
      assertEquals(
          "<r @xmlnsfoo=1>\" \"<b>\"a\uD83D\uDE00\"[\"\"]<!----></></>",
          library.model.outline(document));
      Item docType = library.model.children(document).get(0);
      assertEquals(NodeKind.DOCTYPE, docType.kind());
      assertTrue(docType.value().matches("(?s).*<!ELEMENT r.*<!NOTATION n SYSTEM .n.exe.>.*"));
    }
  }

  @Test
  void filtersRunInOrder() throws Exception {
    Setup setup = new Setup();
    setup.extras =
        dropIn -> {
          dropIn.addFilter(appending("1"));
          dropIn.addFilter(appending("2"));
        };
    assertEquals("<r12></>", library.model.outline(read(setup, "<r/>")));
    setup.resolver = Providers.LOCAL;
    assertEquals("<r12></>", library.model.outline(read(setup, "<r/>")));
  }

  @Test
  void lossesAreReported() throws Exception {
    List<Loss.Kind> lost = new ArrayList<>();
    Setup setup = new Setup();
    setup.extras = dropIn -> dropIn.addLossListener(loss -> lost.add(loss.kind()));
    read(setup, "<?xml version='1.0' standalone='yes'?><r z='1' a='2'/>");
    assertEquals(
        List.of(library == TestDropIn.DOM ? Loss.Kind.ATTRIBUTE_ORDER : Loss.Kind.STANDALONE),
        lost);
  }

  @Test
  void ourOwnRefusalHasThePlaceAndReachesTheErrorHandler() {
    Setup setup = new Setup(DropInOption.ERROR_HANDLER);
    setup.extras =
        dropIn -> dropIn.setReadOptions(ReadOptions.defaults().withLimit(Limit.DEPTH, 1));
    Exception refusal = assertThrows(library.refusal, () -> read(setup, "<r>\n <b/></r>"));
    assertEquals(List.of(2, 6), TestDropIn.placeOf(refusal));
    assertTrue(refusal.getMessage().contains("Limit.DEPTH"), refusal.getMessage());
    assertEquals(List.of("fatal at 2"), setup.heard);
  }

  @Test
  void illFormedInputHasTheParentsPlaceAndOurExplanation() throws Exception {
    String xml = "<r>\n<b>this & that</b></r>";
    Setup parents = new Setup(DropInOption.ERROR_HANDLER);
    parents.resolver = Providers.LOCAL;
    Reading parent = library.open(false, parents);
    Exception expected = assertThrows(library.refusal, () -> parent.read(input(xml)));
    Exception actual = assertThrows(library.refusal, () -> read(new Setup(), xml));
    assertEquals(2, TestDropIn.placeOf(actual).get(0));
    assertEquals(TestDropIn.placeOf(expected), TestDropIn.placeOf(actual));
    assertTrue(actual.getMessage().contains("Write &amp;"), actual.getMessage());
  }

  @Test
  void missingFileIsNotFound(@TempDir Path folder) throws Exception {
    Reading reading = library.open(true, new Setup());
    InputSource missing = new InputSource(folder.resolve("gone.xml").toUri().toString());
    Exception thrown = assertThrows(Exception.class, () -> reading.read(missing));
    assertInstanceOf(
        FileNotFoundException.class,
        thrown instanceof DocumentException ? thrown.getCause() : thrown);
    assertTrue(thrown.getMessage().contains("gone.xml"));
  }

  @Test
  void exceptionOfAResolverComesBack() {
    SAXException own = new SAXException("not today");
    Setup setup = new Setup(DropInOption.LOADING_DTD);
    setup.resolver =
        (publicId, systemId) -> {
          throw own;
        };
    Exception thrown =
        assertThrows(Exception.class, () -> read(setup, "<!DOCTYPE r SYSTEM 'r.dtd'><r/>"));
    assertEquals(own, library == TestDropIn.DOM ? thrown : thrown.getCause());
  }

  @Test
  void streamIsClosedAsTheParentsCloseIt() throws Exception {
    List<String> closed = new ArrayList<>();
    Reading reading = library.open(true, new Setup());
    reading.read(closing("<r/>", closed));
    assertThrows(library.refusal, () -> reading.read(closing("<r>", closed)));
    assertEquals(List.of("<r/>", "<r>"), closed);
  }

  @Test
  void limitInASystemPropertyHolds() {
    String name = "jdk.xml.elementAttributeLimit";
    System.setProperty(name, "2");
    try {
      // JDOM2's own factory may have read the properties long ago.
      Setup setup =
          library == TestDropIn.JDOM2 ? new Setup(DropInOption.FEW_EXPANSIONS) : new Setup();
      assertThrows(library.refusal, () -> read(setup, "<r a='' b='' c=''/>"));
    } finally {
      System.clearProperty(name);
    }
  }

  @Test
  void depthLimitOfTheParserCanRaiseOurs() throws Exception {
    String deep = "<r>".repeat(10_001) + "</r>".repeat(10_001);
    assertThrows(library.refusal, () -> read(new Setup(), deep));
    Setup setup = new Setup();
    setup.moreProperties.put("jdk.xml.maxElementDepth", "20000");
    assertEquals(10_001, library.model.elements(read(setup, deep), "r").size());
  }

  /** The JDK's parser refuses this name, which the fifth edition of XML allows. */
  @Test
  void ownParserServesResolversHandlersAndTheUsualFeatures() throws Exception {
    assumeTrue(library != TestDropIn.XOM, "XOM takes these only through a parser of the user's");
    assumeTrue(XmlParser.of(ReadOptions.defaults()).equals(XmlParser.builtIn()));
    for (DropInOption option :
        List.of(
            DropInOption.ERROR_HANDLER, DropInOption.LOADING_DTD, DropInOption.NOT_LOADING_DTD)) {
      Setup setup = new Setup(option);
      setup.resolver = Providers.LOCAL;
      setup.moreFeatures.put(XMLConstants.FEATURE_SECURE_PROCESSING, true);
      setup.moreProperties.put(XMLConstants.ACCESS_EXTERNAL_DTD, "file");
      assertEquals(
          "<r></>", library.model.outline(read(setup, "<!DOCTYPE r [<!ENTITY \u0219 ''>]><r/>")));
    }
  }

  @Test
  void includedFileIsReadAsWellAsAnyOther(@TempDir Path folder) throws Exception {
    assumeTrue(library != TestDropIn.XOM, "XOM takes this only through a parser of the user's");
    assumeTrue(XmlParser.of(ReadOptions.defaults()).equals(XmlParser.builtIn()));
    Path part =
        Files.writeString(
            folder.resolve("part.xml"), "<!DOCTYPE p [<!ENTITY e '\uD83D\uDE00'>]><p>&e;</p>");
    Setup setup = new Setup(DropInOption.XINCLUDE);
    setup.moreFeatures.put(XMLConstants.FEATURE_SECURE_PROCESSING, true);
    String xml = "<r xmlns:x='http://www.w3.org/2001/XInclude'><x:include href='%s'/></r>";
    assertEquals("\uD83D\uDE00", library.model.text(read(setup, xml.formatted(part.toUri()))));
  }

  private Object read(Setup setup, String xml) throws Exception {
    return library.open(true, setup).read(input(xml));
  }

  static InputSource input(String xml) {
    return new InputSource(new ByteArrayInputStream(xml.getBytes(UTF_8)));
  }

  private static InputSource closing(String xml, List<String> closed) {
    return new InputSource(
        new ByteArrayInputStream(xml.getBytes(UTF_8)) {
          @Override
          public void close() {
            closed.add(xml);
          }
        });
  }

  private static Filter appending(String suffix) {
    return next ->
        new ProxyReceiver(next) {
          @Override
          public void startElement(Name name) {
            super.startElement(Name.of(name.localName() + suffix));
          }
        };
  }
}
