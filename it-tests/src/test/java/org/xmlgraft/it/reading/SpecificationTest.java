package org.xmlgraft.it.reading;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.xmlgraft.it.support.Refusals.assertRefused;

import java.io.ByteArrayInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.xml.sax.InputSource;
import org.xmlgraft.Xml;
import org.xmlgraft.XmlSource;
import org.xmlgraft.it.support.Parsers;
import org.xmlgraft.it.support.StreamLog;
import org.xmlgraft.read.ReadOptions;

/** Where our parser and the JDK's differ, and what the specification says there. */
class SpecificationTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "2.3, names | <țară 𠀀='1'/> | <țară 𠀀=\"1\"/>",
        "2.3, names in the DTD | <!DOCTYPE d😀 [<!ELEMENT d😀 ANY>]><a/> | <a/>",
        "2.3, system identifiers | <!DOCTYPE a SYSTEM '😀.dtd'><a/> | <a/>",
        "2.8, later versions | <?xml version='1.7'?><a/> | <a/>",
        "2.11, no line end in a value | <!DOCTYPE a [<!ENTITY e '&#13;'>]><a>&e;</a> | <a>&#xD;</a>",
        "3.3.3, a space for each | <!DOCTYPE a [<!ENTITY e '&#13;&#10;'>]><a b='&e;'/> | <a b=\"  \"/>",
        "4.1, only invalid | <!DOCTYPE a [<!ENTITY % p ''>%p;]><a>&e;</a> | <a>&e;</a>",
        "5.1, not applied | <!DOCTYPE a [<!ENTITY % p SYSTEM 'p'>%p;<!ATTLIST a b CDATA 'c'>]><a/> | <a/>",
        "5.1, standalone | <?xml version='1.0' standalone='yes'?><!DOCTYPE a [<!ENTITY % p SYSTEM 'p'>%p;<!ENTITY e 'v'>]><a>&e;</a> | <a>v</a>",
        "XML 1.1, 2.7 | <?xml version='1.1'?><!DOCTYPE a [<!ENTITY e '<![CDATA[]]]>'>]><a>&e;</a> | <a><![CDATA[]]]></a>"
      })
  void wellFormed(String section, String xml, String root) {
    String written = Xml.parse(xml).asString();
    assertTrue(written.endsWith('\n' + root + '\n'), section + ": " + written);
    assertEquals(StreamLog.of(Xml.parse(xml)), StreamLog.of(Xml.parse(written)), section);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "2.6 | <?p never closed | the end of the instruction",
        "3.3 | <!ATTLIST a b CDATA 'c'd CDATA 'e'> | Expected > to end the declaration",
        "3.4 | <![IGNORE[ \1 ]]> | U+0001",
        "Namespaces, 7 | %p:q; | colon"
      })
  void illFormedDtd(String section, String dtd, String cause) {
    assertRefused(withDtd(dtd, ReadOptions.defaults())::asString, cause);
  }

  @Test
  void aParameterEntityReferenceAfterTheDocTypeIsRefused() {
    assertRefused(Xml.parse("<!DOCTYPE a [<!ENTITY % p ''>]>%p;<a/>")::asString, "before the root");
  }

  /** The JDK's parser takes it for a text declaration. Section 2.6 reserves only "xml" itself. */
  @Test
  void aDtdMayStartWithAnInstructionWhoseTargetStartsWithXml() {
    XmlSource source = withDtd("<?xmle x?><!ATTLIST a b CDATA 'c'>", ReadOptions.defaults());
    assertEquals("c", source.to(org.jdom2.Element.class).getAttributeValue("b"));
  }

  @Test
  void aDeclarationThatIsOverriddenStaysInTheSubset() {
    String subset =
        """
        <!ENTITY e "first">
        <!ENTITY e "second">
        <!ATTLIST a b CDATA "first">
        <!ATTLIST a b CDATA "second">
        """;
    XmlSource source = Xml.parse("<!DOCTYPE a [" + subset + "]><a>&e;</a>");
    assertTrue(source.asString().contains(subset));
    org.jdom2.Element root = source.to(org.jdom2.Element.class);
    assertEquals("first first", root.getText() + " " + root.getAttributeValue("b"));
  }

  /** The JDK's parser checks no character there, so it must not be fed for ever. */
  @ParameterizedTest
  @MethodSource(Parsers.BOTH)
  void aBadByteInAnIgnoredSectionIsRefused(ReadOptions options) {
    assertRefused(withDtd("<![IGNORE[ \u00FF ]]>", options)::asString, "0xFF is not valid UTF-8");
  }

  private static XmlSource withDtd(String latin1, ReadOptions options) {
    return Xml.parse(
        "<!DOCTYPE a SYSTEM 'a.dtd'><a/>",
        options.withEntityResolver(
            (id, uri) -> new InputSource(new ByteArrayInputStream(latin1.getBytes(ISO_8859_1)))));
  }
}
