package org.xmlgraft.read.parser;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.xmlgraft.Xml;
import org.xmlgraft.XmlSource;
import org.xmlgraft.event.XmlException;
import org.xmlgraft.read.Limit;
import org.xmlgraft.read.ReadOptions;

/** What the parser remembers of earlier tags and documents never changes what it reads. */
class RememberedNamesTest {
  @Test
  void anAttributeMayDifferFromTheOneThatStoodThereBefore() {
    String xml = "<r><e ab=\"1\"/><e abc=\"2\"/><e ab=\"3\"/><e ax=\"4\"/><e a=\"5\"/></r>";
    assertEquals(xml, root(Xml.parse(xml)));
  }

  @Test
  void aKnownAttributeIsHeldToALowerLimit() {
    String xml = "<e lengthy=\"1\"/>";
    assertEquals(xml, root(Xml.parse(xml)));
    ReadOptions strict = ReadOptions.defaults().withLimit(Limit.NAME_LENGTH, 6);
    XmlException refusal = assertThrows(XmlException.class, Xml.parse(xml, strict)::asString);
    assertEquals(Optional.of(Limit.NAME_LENGTH), refusal.limit());
  }

  @Test
  void aPrefixMayBeBoundToAnotherUriAndBack() {
    String xml = "<r><p:e xmlns:p=\"u:a\"/><p:e xmlns:p=\"u:b\"/><p:e xmlns:p=\"u:a\"/></r>";
    assertEquals(xml, root(Xml.parse(xml)));
  }

  @Test
  void aDeclarationThatXml11AllowedIsStillRefusedInXml10() {
    Xml.parse("<?xml version='1.1'?><e xmlns:p=''/>").asString();
    assertThrows(XmlException.class, Xml.parse("<e xmlns:p=''/>")::asString);
  }

  @Test
  void aRefusedDeclarationIsRefusedAgain() {
    XmlSource source = Xml.parse("<e xmlns:xml='u:a'/>");
    assertThrows(XmlException.class, source::asString);
    assertThrows(XmlException.class, source::asString);
  }

  private static String root(XmlSource source) {
    return source.asString().lines().reduce((earlier, last) -> last).orElseThrow();
  }
}
