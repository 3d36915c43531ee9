package org.xmlgraft.it.libraries;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import javax.xml.transform.Source;
import javax.xml.transform.Transformer;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.stream.StreamResult;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;
import org.xmlgraft.Xml;
import org.xmlgraft.event.Builder;
import org.xmlgraft.event.XmlException;
import org.xmlgraft.it.support.DomTestModel;
import org.xmlgraft.it.support.Jdom2TestModel;
import org.xmlgraft.it.support.Providers;
import org.xmlgraft.it.support.TestFiles;
import org.xmlgraft.it.support.TestModel;
import org.xmlgraft.read.ReceivingContentHandler;

/** Our sources and results under the JDK's XSLT processor and Saxon. */
@Tag(Providers.TAG)
@ParameterizedClass
@MethodSource("org.xmlgraft.it.support.Providers#transformers")
class XsltTest {
  private static final String ORDER =
      "<?keep me?><order xmlns='urn:o' xmlns:t='urn:t'><!--soon--><item t:rate='7'>tea &amp;"
          + " <![CDATA[<milk>]]></item><item t:rate='19'>pot</item></order>";
  private static final String TO_BILL =
      """
      <xsl:template match='/' xmlns:o='urn:o' xmlns:t='urn:t'>
        <xsl:copy-of select='processing-instruction()'/>
        <bill xmlns='urn:b' t:sum='{sum(//@t:rate)}'>
          <xsl:copy-of select='//comment()'/>
          <line xmlns=''><xsl:value-of select='//o:item[1]'/></line>
          <xsl:copy-of select='//o:item[2]'/>
        </bill>
      </xsl:template>
      """;
  private static final String BILL =
      "<?keep me?><bill xmlns='urn:b' xmlns:o='urn:o' xmlns:t='urn:t' t:sum='26'><!--soon-->"
          + "<line xmlns=''>tea &amp; &lt;milk></line>"
          + "<item xmlns='urn:o' t:rate='19'>pot</item></bill>";

  private final TestModel dom = new DomTestModel();

  @Parameter TransformerFactory factory;

  @Test
  void transformsFromEachModelToEachOther() throws Exception {
    Transformer transformer = compile(TO_BILL);
    for (TestModel from : TestModel.all()) {
      Source order = Xml.from(from.parse(ORDER)).asSource();
      for (TestModel to : TestModel.all()) {
        assertEquals(
            to.outline(to.parse(BILL)),
            to.outline(transform(transformer, order, to)),
            from + " to " + to);
      }
    }
  }

  @Test
  void copiesWithoutTakingTheRemarksOfADtdForContent() throws Exception {
    String content = "<!--kept--><p:r xmlns:p='urn:p' xmlns='urn:d' a='1'>t<e xmlns=''/></p:r>";
    String xml = "<!DOCTYPE p:r [<!--remark--><?remark?><!ENTITY e 'v'>]>" + content;
    Transformer copying =
        compile("<xsl:template match='/'><xsl:copy-of select='node()'/></xsl:template>");
    for (Transformer transformer : List.of(factory.newTransformer(), copying)) {
      Object copy = transform(transformer, Xml.parse(xml).asSource(), dom);
      assertEquals(dom.outline(dom.parse(content)), dom.outline(copy));
    }
  }

  @Test
  void writesAnElementAloneAsText() throws Exception {
    Object item = dom.elements(dom.parse(ORDER), "item").get(1).node();
    StringWriter text = new StringWriter();
    factory.newTransformer().transform(Xml.from(item).asSource(), new StreamResult(text));
    assertEquals(
        "<item{urn:o} xmlns=urn:o xmlns:t=urn:t @t:rate{urn:t}=19>\"pot\"</>",
        dom.outline(dom.parse(text.toString())));
  }

  @Test
  void passesIdsAndUnparsedEntitiesOn() throws Exception {
    String xml =
        "<!DOCTYPE r [<!ATTLIST e k ID #IMPLIED><!NOTATION n SYSTEM 'n'>"
            + "<!ENTITY pic SYSTEM 'urn:pic' NDATA n>]><r><e k='a'>one</e><e k='b'>two</e></r>";
    Transformer transformer =
        compile(
            "<xsl:template match='/'><o><xsl:value-of select=\"concat(id('b'), ' ',"
                + " unparsed-entity-uri('pic'))\"/></o></xsl:template>");
    Source tree = Xml.from(new Jdom2TestModel().parse(xml)).asSource();
    assertEquals("two urn:pic", dom.text(transform(transformer, tree, dom)));
  }

  @Test
  void resolvesIncludesAgainstTheSourcesOwnPlace(@TempDir Path folder) throws Exception {
    Files.writeString(
        folder.resolve("part.xsl"), stylesheet("<xsl:template match='/'><part/></xsl:template>"));
    Path main =
        Files.writeString(folder.resolve("main.xsl"), stylesheet("<xsl:include href='part.xsl'/>"));
    Source filtered = Xml.read(main).filter(next -> next).asSource();
    for (Source source : List.of(filtered, Xml.from(dom.document(Xml.read(main))).asSource())) {
      Object result = transform(factory.newTransformer(source), Xml.parse("<a/>").asSource(), dom);
      assertEquals("<part></>", dom.outline(result));
    }
  }

  @Test
  void refusesAnUnexpandedReferenceRatherThanLoseIt() {
    Source unread = Xml.read(TestFiles.caseFile("unread-entity.xml")).asSource();
    assertFailsNaming("&press;", () -> transform(factory.newTransformer(), unread, dom));
  }

  @Test
  void refusesOutputThatIsNoDocument() throws Exception {
    Transformer twoRoots = compile("<xsl:template match='/'><a/><b/></xsl:template>");
    assertFailsNaming(
        "after the root element", () -> transform(twoRoots, Xml.parse("<r/>").asSource(), dom));
  }

  /** Each processor wraps or unwraps an exception in its own way. */
  private static void assertFailsNaming(String problem, Executable work) {
    Throwable thrown = assertThrows(Exception.class, work);
    assertTrue(
        Stream.iterate(thrown, Objects::nonNull, Throwable::getCause)
            .anyMatch(e -> e instanceof XmlException ours && ours.problem().contains(problem)),
        thrown::toString);
  }

  private Transformer compile(String templates) throws TransformerException {
    return factory.newTransformer(Xml.parse(stylesheet(templates)).asSource());
  }

  private static Object transform(Transformer transformer, Source source, TestModel to)
      throws TransformerException {
    Builder<?> builder = to.documentBuilder();
    transformer.transform(source, new ReceivingContentHandler(builder).asResult());
    return builder.result();
  }

  private static String stylesheet(String templates) {
    return "<xsl:stylesheet version='1.0' xmlns:xsl='http://www.w3.org/1999/XSL/Transform'>"
        + templates
        + "</xsl:stylesheet>";
  }
}
