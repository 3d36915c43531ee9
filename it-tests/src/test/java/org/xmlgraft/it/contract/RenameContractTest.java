package org.xmlgraft.it.contract;

import static org.junit.jupiter.api.Assertions.assertEquals;

import javax.xml.XMLConstants;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;
import org.xmlgraft.Xml;
import org.xmlgraft.XmlSource;
import org.xmlgraft.filter.Renamer;
import org.xmlgraft.it.support.TestModel;

/** Renaming namespaces and prefixes. Results are compared as outlines of the expected text. */
@ParameterizedClass
@MethodSource(TestModel.ALL)
class RenameContractTest {
  @Parameter TestModel model;

  private static final String XSI =
      " xmlns:i='" + XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI + "'";

  @Test
  void aNamespaceMovesInNamesDeclarationsAndSchemaLocations() {
    String xml =
        "<r xmlns='URI' xmlns:p='URI'%s i:schemaLocation='urn:x urn:a URI a.xsd'><p:e p:a='1' b='urn:a'/></r>"
            .formatted(XSI);
    assertRenames(
        xml.replace("URI", "urn:a"),
        Renamer.namespace("urn:a", "urn:b"),
        xml.replace("URI", "urn:b"));
  }

  @Test
  void elementsEnterANamespaceAndAttributesDoNot() {
    assertRenames(
        "<r a='1'><p:e xmlns:p='urn:p'><f/></p:e></r>",
        Renamer.namespace("", "urn:b"),
        "<r xmlns='urn:b' a='1'><p:e xmlns:p='urn:p'><f/></p:e></r>");
  }

  @Test
  void namesLeaveTheirNamespace() {
    assertRenames(
        "<p:r xmlns:p='urn:a' xmlns='urn:d'" + XSI + " p:a='1' i:type='p:T'><e><p:f/></e></p:r>",
        Renamer.namespace("urn:a", ""),
        "<r" + XSI + " a='1' i:type='T'><e xmlns='urn:d'><f xmlns=''/></e></r>");
  }

  @Test
  void aValueMayFollowACommentOrStandInACdataSection() {
    String xml =
        "<r xmlns:Q='urn:a'><c><!--x--><?y?>Q:x</c><c>Q:x <![CDATA[Q:y]]></c><dKEPT> <![CDATA[/old:z]]></d></r>";
    assertRenames(
        xml.replace("KEPT", "").replace("Q", "old"),
        Renamer.prefix("old", "new").withQNameValues("c"),
        xml.replace("KEPT", " xmlns:old='urn:a'").replace("Q", "new"));
  }

  @Test
  void aPrefixChangesInXsiTypeAndNamedValues() {
    String xml =
        "<P:r xmlns:P='urn:a'" + XSI + " P:a='1' i:type='P:T' of='P:a  b'><c>P:x</c></P:r>";
    assertRenames(
        xml.replace("P", "old"),
        Renamer.prefix("old", "new").withQNameValues("of c"),
        xml.replace("P", "new"));
  }

  @Test
  void otherValuesStayAndKeepTheirPrefixDeclared() {
    assertRenames(
        "<p:r xmlns:p='urn:a'><a test='x/p:y'/><b>p:Server</b><c>http://up:a</c></p:r>",
        Renamer.prefix("p", "q"),
        "<q:r xmlns:q='urn:a'><a xmlns:p='urn:a' test='x/p:y'/><b xmlns:p='urn:a'>p:Server</b><c>http://up:a</c></q:r>");
  }

  @Test
  void theDefaultNamespaceGetsAPrefix() {
    assertRenames(
        "<r xmlns='urn:a'" + XSI + " a='1' i:type='T'><e xmlns='' i:type='U'/></r>",
        Renamer.prefix("", "p"),
        "<p:r xmlns:p='urn:a'" + XSI + " a='1' i:type='p:T'><e i:type='U'/></p:r>");
  }

  @Test
  void aPrefixBecomesTheDefaultWhereItCan() {
    assertRenames(
        "<p:r xmlns:p='urn:a'" + XSI + " i:type='p:T'><p:e p:a='1'/><f i:type='p:T'/></p:r>",
        Renamer.prefix("p", ""),
        "<r xmlns='urn:a'"
            + XSI
            + " i:type='T'><e xmlns:p='urn:a' p:a='1'/>"
            + "<f xmlns='' xmlns:p='urn:a' i:type='p:T'/></r>");
  }

  @Test
  void theInternalSubsetFollows() {
    String xml =
        "<!DOCTYPE P:r [<!ELEMENT P:r (P:e|P:f)*><!ATTLIST P:e xmlns:P CDATA 'URI' P:a CDATA 'd'>]>"
            + "<P:r xmlns:P='URI'><P:e/></P:r>";
    String expected = xml.replace("P:", "q:").replace(":P", ":q").replace("URI", "urn:b");
    XmlSource renamed =
        Xml.parse(xml.replace("URI", "urn:a"))
            .filter(Renamer.prefix("P", "q"))
            .filter(Renamer.namespace("urn:a", "urn:b"));
    assertEquals(
        Xml.from(model.parse(expected)).asString(), Xml.from(model.document(renamed)).asString());
  }

  @Test
  void whatWouldChangeMeaningIsRefused() {
    BothSources xml = BothSources.of(model, "<r xmlns:p='urn:a' xmlns:q='urn:b' p:a='1' q:a='2'/>");
    xml.filter(Renamer.prefix("p", "q")).assertRefused("means urn:b here");
    xml.filter(Renamer.namespace("urn:a", "urn:b")).assertRefused("two attributes");
    BothSources.of(model, "<r xmlns='urn:d' xmlns:p='urn:a'" + XSI + " i:type='p:T'/>")
        .filter(Renamer.namespace("urn:a", ""))
        .assertRefused("p:T would fall into the default namespace");
  }

  private void assertRenames(String xml, Renamer renamer, String expected) {
    BothSources.of(model, xml).filter(renamer).assertOutline(model.outline(model.parse(expected)));
  }
}
