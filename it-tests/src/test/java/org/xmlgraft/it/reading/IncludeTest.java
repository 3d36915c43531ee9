package org.xmlgraft.it.reading;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import org.jdom2.Element;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.xmlgraft.Xml;
import org.xmlgraft.XmlSource;
import org.xmlgraft.compare.CompareOptions;
import org.xmlgraft.event.Location;
import org.xmlgraft.event.XmlException;
import org.xmlgraft.event.XmlException.Kind;
import org.xmlgraft.it.support.Providers;
import org.xmlgraft.it.support.TestModel;
import org.xmlgraft.read.ExternalAccess;
import org.xmlgraft.read.Limit;
import org.xmlgraft.read.ReadOptions;
import org.xmlgraft.write.WriteOptions;

/** XInclude, behind both parsers. */
@ParameterizedClass
@ValueSource(strings = {"xmlgraft", "jdk"})
class IncludeTest {
  private static final String XI = " xmlns:i=\"http://www.w3.org/2001/XInclude\"";

  @Parameter String parser;
  @TempDir Path outer;
  private Path folder;
  private ReadOptions options;

  @BeforeEach
  void writeTheParts() throws IOException {
    folder = outer.resolve("book");
    options =
        ReadOptions.defaults()
            .withParser(parser)
            .withXInclude()
            .withExternalAccess(ExternalAccess.INPUT_FOLDER);
    write(
        "sub/p.xml",
        "<!DOCTYPE p [<!ATTLIST b k ID #IMPLIED>]><!--c--><p><a xml:id='x'><c/></a><b k='y'><d/><e>t</e></b></p>");
    write("sub/n.xml", "<n" + XI + "><i:include href='p.xml' xpointer='x'/></n>");
    write("t.txt", "\uFEFFa<\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "<i:include href='sub/p.xml' xpointer='x'/> | <a xml:id='x' xml:base='sub/p.xml'><c/></a>",
        "<i:include href='sub/p.xml' xpointer='element(y/2)'/> | <e xml:base='sub/p.xml'>t</e>",
        "<i:include href='sub/p.xml' xpointer='element(/1/2/1)'/> | <d xml:base='sub/p.xml'/>",
        "<i:include href='sub/p.xml' xpointer='xpointer(f(^))) element(x/2) element(x/1)'/> | <c xml:base='sub/p.xml'/>",
        "<i:include href='sub/n.xml' xpointer='element(/1/1/1)'/> | <c xml:base='sub/p.xml'/>",
        "<s xml:base='sub/x/'><i:include href='../p.xml' xpointer='element(x/1)'/></s> | <s xml:base='sub/x/'><c xml:base='../p.xml'/></s>",
        "<s xmlns='urn:s' xml:lang='de'><i:include href='sub/p.xml' xpointer='element(x/1)'/></s> | <s xmlns='urn:s' xml:lang='de'><c xmlns='' xml:base='sub/p.xml' xml:lang=''/></s>",
        "<s xml:id='s'>u</s><i:include xpointer='element(s)'/> | <s xml:id='s'>u</s><s xml:id='s'>u</s>",
        "<i:include href='no.xml'>x<i:fallback xmlns:q='urn:q'>f<g a='q:v'/></i:fallback></i:include> | f<g xmlns:q='urn:q' a='q:v'/>",
        "<i:include href='sub/p.xml' xpointer='z'><i:fallback/></i:include>. | .",
        "<i:include href='no'><i:fallback><i:include href='sub/p.xml' xpointer='element(x/1)'/></i:fallback></i:include> | <c xml:base='sub/p.xml'/>",
        "<i:include href='sub/p.xml' xpointer='element(x/1)'><i:fallback><i:include href='no'/></i:fallback></i:include> | <c xml:base='sub/p.xml'/>"
      })
  void replacesAnInclude(String content, String expected) throws IOException {
    String text = book(content).asString(WriteOptions.defaults().withoutDeclaration());
    assertEquals("<r" + XI + ">" + expected.replace('\'', '"') + "</r>\n", text);
  }

  @Test
  void everyModelGetsWhatTheJdkGivesWithPlacesAndBases() throws Exception {
    XmlSource book =
        book(
            "1<i:include href='t.txt' parse='text'/>2<i:include href='sub/p.xml'/><i:include href='sub/m.xml'/>");
    write("sub/m.xml", "<m" + XI + "><i:include href='deep/q.xml'/></m>");
    write("sub/deep/q.xml", "\n<q/>");
    DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
    factory.setNamespaceAware(true);
    factory.setXIncludeAware(true);
    DocumentBuilder jdk = factory.newDocumentBuilder();
    jdk.setEntityResolver(
        (publicId, systemId) -> systemId.startsWith("file:") ? null : Providers.text(""));
    Object expected = jdk.parse(folder.resolve("book.xml").toFile());
    for (TestModel model : TestModel.all()) {
      Object tree = model.document(book.withLocations());
      // The JDK makes a nested xml:base relative to the wrong file.
      CompareOptions exceptThat = CompareOptions.defaults().ignoringPaths("/r/m/q");
      assertEquals(List.of(), Xml.compare(expected, tree, exceptThat).differences(), model.name);
      assertEquals("1a<\n2", model.children(model.element(tree, "r").node()).get(0).value());
      Object q = model.element(tree, "q").node();
      String uri = folder.resolve("sub/deep/q.xml").toUri().toString();
      assertEquals(Optional.of(uri), Xml.baseUriOf(q));
      Location place = Xml.locationOf(q).orElseThrow();
      assertEquals(uri + ":2", place.systemId() + ":" + place.line());
    }
  }

  @Test
  void aFileReadsTheSameIncludedAsAlone() throws IOException {
    write("emoji.xml", "<!DOCTYPE e [<!ENTITY s '😀'>]><e>&s;</e>");
    assertTrue(book("<i:include href='emoji.xml'/>").asString().contains(">😀</e>"));
    write("sub/cafe.xml", "<!DOCTYPE e SYSTEM '../e.dtd'><e a='caf&eacute;'/>");
    assertRefused(Kind.UNREAD_ENTITY, "cafe.xml:1", "<i:include href='sub/cafe.xml'/>");
    write("e.dtd", "<!ENTITY eacute 'é'>");
    assertTrue(book("<i:include href='sub/cafe.xml'/>").asString().contains("café"));
    Files.write(folder.resolve("bad.xml"), "<e>\né</e>".getBytes(StandardCharsets.ISO_8859_1));
    assertRefused(
        Kind.ENCODING, "bad.xml:2", "<i:include href='bad.xml'><i:fallback/></i:include>");
    write("bell.txt", "\n\n\7");
    assertRefused(Kind.ILL_FORMED, "bell.txt:3", "<i:include href='bell.txt' parse='text'/>");
    assertRefused(Kind.ILL_FORMED, "bad.xml:2", "<i:include href='bad.xml' parse='text'/>");
    assertTrue(
        book("<i:include href='bad.xml' parse='text' encoding='latin1'/>")
            .asString()
            .contains("é"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "INPUT | no such file | <i:include href='no.xml'/>",
        "INPUT | matches no element | <i:include href='sub/p.xml' xpointer='element(x/1/1)'/>",
        "ILL_FORMED | loop | <i:include href='sub/../book.xml'><i:fallback/></i:include>",
        "ILL_FORMED | loop | <s xml:id='s'><i:include xpointer='s'/></s>",
        "ILL_FORMED | element() | <i:include href='sub/p.xml' xpointer='xpointer(//a)'/>",
        "ILL_FORMED | fragment | <i:include href='sub/p.xml#x'/>",
        "ILL_FORMED | html | <i:include href='t.txt' parse='html'/>",
        "ILL_FORMED | neither | <i:include/>",
        "ILL_FORMED | outside | <i:fallback/>",
        "ILL_FORMED | one xi:fallback | <i:include href='no'><i:fallback/><i:fallback/></i:include>"
      })
  void refusesWithThePlaceOfTheInclude(Kind kind, String words, String content) throws IOException {
    assertTrue(assertRefused(kind, words, content).startsWith(folder.resolve("book.xml") + ":1:"));
  }

  @Test
  void aRootMayBeAnIncludeOfOneElement() throws IOException {
    Path file =
        write("root.xml", "<i:include" + XI + " href='sub/p.xml' xpointer='element(y/2)'/>");
    assertTrue(Xml.read(file, options).asString().endsWith("\n<e xml:base=\"sub/p.xml\">t</e>\n"));
    write("root.xml", "<i:include" + XI + " href='t.txt' parse='text'/>");
    assertThrows(XmlException.class, Xml.read(file, options)::asString);
  }

  @Test
  void opensOnlyWhatTheOptionsAllowAndNoFallbackHidesThat() throws IOException {
    Path secret = Files.writeString(outer.resolve("secret.txt"), "secret");
    assertRefused(
        Kind.UNREAD_ENTITY,
        "folder",
        "<i:include href='../secret.txt' parse='text'><i:fallback/></i:include>");
    write("leak.xml", "<!DOCTYPE l [<!ENTITY s SYSTEM '" + secret.toUri() + "'>]><l>&s;</l>");
    assertRefused(Kind.UNREAD_ENTITY, "&s;", "<i:include href='leak.xml'/>");
    options = options.withExternalAccess(ExternalAccess.NONE);
    assertRefused(Kind.UNREAD_ENTITY, "may not be read", "<i:include href='sub/p.xml'/>");
    options = options.withEntityResolver((publicId, systemId) -> Providers.text("<given/>"));
    assertTrue(book("<i:include href='sub/p.xml'/>").asString().contains("<given "));
  }

  @Test
  void theLimitsBoundTheWhole() throws IOException {
    ReadOptions plain = options;
    write("big.xml", "<big>" + "x".repeat(5000) + "</big>");
    String big = "<i:include href='big.xml'/>";
    options = plain.withLimit(Limit.ENTITY_SIZE, 2000);
    assertFalse(book(big).asString().contains("include "));
    assertRefused(Kind.LIMIT, "ENTITY_SIZE", big + big.replace("big.", "%62ig."));
    assertRefused(Kind.LIMIT, "ENTITY_SIZE", "<i:include href='t.txt' parse='text'/>".repeat(6));
    options = plain.withLimit(Limit.INPUT_SIZE, 5050);
    assertRefused(Kind.LIMIT, "INPUT_SIZE", big);
    options = plain.withLimit(Limit.ENTITY_EXPANSIONS, 2);
    assertRefused(Kind.LIMIT, "ENTITY_EXPANSIONS", big.repeat(3));
    options = plain.withLimit(Limit.DEPTH, 3);
    assertRefused(Kind.LIMIT, "DEPTH", "<i:include href='sub/p.xml'/>");
    options = plain;
    for (int i = 0; i < 60; i++) {
      write(i + ".xml", "<i:include" + XI + " href='" + (i + 1) + ".xml'/>");
    }
    assertRefused(Kind.LIMIT, "nest", "<i:include href='0.xml'/>");
  }

  @Test
  void appliesToRecordsTreesFragmentsAndSeveralDocuments() throws IOException {
    String include = "<i:include" + XI + " href='sub/p.xml' xpointer='element(y/2)'/>";
    String included = "<e xml:base=\"sub/p.xml\">t</e>";
    try (Stream<Element> records = book(include + include).stream("e", Element.class)) {
      assertEquals(List.of("t", "t"), records.map(Element::getText).toList());
    }
    Object tree = Xml.read(folder.resolve("book.xml")).to(org.jdom2.Document.class);
    assertTrue(Xml.from(tree, options).asString().contains(included + included));
    ReadOptions builtIn = options.withParser("xmlgraft");
    assertEquals(
        "a" + included, Xml.read(write("f.xml", "a" + include), builtIn.asFragment()).asString());
    List<Boolean> found = new ArrayList<>();
    Xml.read(write("log.xml", include + include), builtIn)
        .forEachDocument(document -> found.add(document.asString().contains(included)));
    assertEquals(List.of(true, true), found);
  }

  @Test
  void aSchemaJudgesTheResult() throws Exception {
    options =
        options.withSchema(
            Providers.schema(
                "jdk",
                "<schema xmlns='http://www.w3.org/2001/XMLSchema'><element name='r' type='int'/></schema>"));
    write("one.txt", "1");
    assertTrue(book("<i:include href='one.txt' parse='text'/>").asString().contains(">1</r>"));
    assertRefused(Kind.INVALID, "a<", "<i:include href='t.txt' parse='text'/>");
  }

  /** Returns the message. */
  private String assertRefused(Kind kind, String words, String content) throws IOException {
    XmlException e = assertThrows(XmlException.class, book(content)::asString);
    assertTrue(e.getMessage().contains(words), e.getMessage());
    assertEquals(kind, e.kind(), e.getMessage());
    return e.getMessage();
  }

  private XmlSource book(String content) throws IOException {
    return Xml.read(write("book.xml", "<r" + XI + ">" + content + "</r>"), options);
  }

  private Path write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text);
  }
}
