package org.xmlgraft.it.contract;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;
import org.xmlgraft.Xml;
import org.xmlgraft.XmlSource;
import org.xmlgraft.event.Builder;
import org.xmlgraft.event.Loss;
import org.xmlgraft.it.support.Item;
import org.xmlgraft.it.support.Refusals;
import org.xmlgraft.it.support.TestFiles;
import org.xmlgraft.it.support.TestModel;

/** What every conversion from one model to another keeps. */
@ParameterizedClass
@MethodSource(TestModel.PAIRS)
class ConversionContractTest {
  @Parameter(0)
  TestModel from;

  @Parameter(1)
  TestModel to;

  @Test
  void keepsContentAndCdata() {
    String xml =
        "<!--a--><p:r xmlns:p='urn:p' xmlns:u='urn:unused' xmlns='urn:d' p:a='&#9;&lt;' xml:lang='en'>"
            + "t&#13;<![CDATA[]]><![CDATA[c]]><p:e xmlns=''><n/></p:e><?q d?>😀</p:r><?z?>";
    assertEquals(
        "<!--a--><p:r{urn:p} xmlns=urn:d xmlns:p=urn:p xmlns:u=urn:unused @p:a{urn:p}=\t<"
            + " @xml:lang{http://www.w3.org/XML/1998/namespace}=en>"
            + "\"t\r\"[\"\"][\"c\"]<p:e{urn:p} xmlns=><n></></><?q d?>\"😀\"</><?z ?>",
        to.outline(convert(Xml.parse(xml))));
  }

  @Test
  void keepsTheDocType() {
    Item docType = to.children(convert(Xml.read(TestFiles.caseFile("doctype-to-dom.xml")))).get(0);
    assertEquals("leaflet", docType.name());
    assertEquals("-//Example//DTD Leaflet//EN|absent-leaflet.dtd|", docType.value());
  }

  @Test
  void keepsAnEmptySystemId() {
    String written = Xml.from(convert(Xml.parse("<!DOCTYPE r SYSTEM ''><r/>"))).asString();
    assertTrue(written.contains("<!DOCTYPE r SYSTEM \"\">"), written);
  }

  @Test
  void keepsTheBaseUri() {
    Path file = TestFiles.caseFile("split-text.xml");
    assertEquals(Optional.of(file.toUri().toString()), Xml.baseUriOf(convert(Xml.read(file))));
  }

  @Test
  void keepsAttributeOrderWhereBothCan() {
    Assumptions.assumeTrue(
        from.keeps(Loss.Kind.ATTRIBUTE_ORDER) && to.keeps(Loss.Kind.ATTRIBUTE_ORDER));
    Item root = to.element(convert(Xml.parse("<r z='' b='' m=''/>")), "r");
    assertEquals(
        List.of("z", "b", "m"), root.attributes().stream().map(Item.Attribute::name).toList());
  }

  @Test
  void anElementTakesAlongTheNamespacesInScope() {
    Object document =
        from.parse(
            "<a xmlns='urn:d' xmlns:k='urn:old' xmlns:p='urn:p'><b xmlns:k='urn:k'><p:c t='k:v'/></b></a>");
    Object element = Xml.from(from.element(document, "p:c").node()).to(to.elementType);
    assertEquals(
        "<p:c{urn:p} xmlns=urn:d xmlns:k=urn:k xmlns:p=urn:p @t=k:v></>", to.outline(element));
  }

  @Test
  void aGraftedElementStaysInNoNamespace() {
    XmlSource depot = Xml.read(TestFiles.caseFile("graft-no-namespace.xml"));
    Object target = to.document(depot);
    Optional<Builder<?>> under = to.builderUnder(to.element(target, "van").node());
    Assumptions.assumeTrue(under.isPresent(), "immutable");
    Xml.from(from.element(from.document(depot), "p:parcel").node()).build(under.get());
    for (Object tree : List.of(target, to.parse(Xml.from(target).asString()))) {
      assertEquals(
          "<van{urn:example:van} xmlns=urn:example:van @id=dst><seat xmlns=></>"
              + "<p:parcel{urn:example:parcel} xmlns= xmlns:p=urn:example:parcel @id=src><label>\"fragile\"</></></>",
          to.outline(to.element(tree, "van").node()));
    }
  }

  @Test
  void anUnreadEntityIsKeptOrRefusedWithItsPath() {
    Assumptions.assumeTrue(from.holds(TestModel.Content.ENTITY_REFERENCES));
    XmlSource source = Xml.parse("<!DOCTYPE r SYSTEM 'r.dtd'><r><e/><e>&sku;</e></r>");
    if (to.holds(TestModel.Content.ENTITY_REFERENCES)) {
      assertEquals("<r><e></><e>&sku;</></>", to.outline(convert(source)));
    } else {
      assertEquals(
          "/r/e[2]", Refusals.assertRefused(() -> convert(source), "&sku;").location().path());
    }
  }

  @Test
  void finishesADeepTreeOnASmallStack() throws Exception {
    FutureTask<String> trip =
        new FutureTask<>(
            () -> Xml.from(convert(Xml.read(TestFiles.caseFile("deep-nesting.xml")))).asString());
    new Thread(null, trip, "small stack", 256 << 10).start();
    assertTrue(trip.get().endsWith(Files.readString(TestFiles.caseFile("deep-nesting.xml"))));
  }

  private Object convert(XmlSource source) {
    return to.document(Xml.from(from.document(source)));
  }
}
