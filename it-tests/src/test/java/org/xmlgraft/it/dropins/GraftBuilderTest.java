package org.xmlgraft.it.dropins;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.xml.parsers.SAXParserFactory;
import nu.xom.Attribute;
import nu.xom.Builder;
import nu.xom.Comment;
import nu.xom.DocType;
import nu.xom.Document;
import nu.xom.Element;
import nu.xom.NodeFactory;
import nu.xom.Nodes;
import nu.xom.ParsingException;
import nu.xom.Text;
import nu.xom.ValidityException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.xml.sax.XMLReader;
import org.xmlgraft.Xml;
import org.xmlgraft.it.support.Providers;
import org.xmlgraft.read.ExternalAccess;
import org.xmlgraft.read.ReadOptions;
import org.xmlgraft.xom.GraftBuilder;

/** What only XOM's builder offers. */
class GraftBuilderTest {
  private static final String DOCTYPE = "<!DOCTYPE r [<!ELEMENT r EMPTY>]>\n";

  private interface Input {
    Document through(Builder builder) throws Exception;
  }

  @TempDir Path folder;

  @Test
  void everyInputGivesTheParentsTreeAndBaseUri() throws Exception {
    String xml = "<r>é</r>";
    Path file = Files.writeString(folder.resolve("a b+c.xml"), xml);
    String uri = file.toUri().toString();
    List<Input> inputs =
        List.of(
            builder -> builder.build(file.toFile()),
            builder -> builder.build(uri),
            builder -> builder.build(new ByteArrayInputStream(xml.getBytes(UTF_8))),
            builder -> builder.build(new ByteArrayInputStream(xml.getBytes(UTF_8)), uri),
            builder -> builder.build(new StringReader(xml)),
            builder -> builder.build(new StringReader(xml), "file:/a/../b.xml"),
            builder -> builder.build(xml, null));
    for (Input input : inputs) {
      Document expected = input.through(new Builder(resolvingParser()));
      Document actual = input.through(new GraftBuilder());
      assertEquals(expected.toXML(), actual.toXML());
      assertEquals(expected.getRootElement().getBaseURI(), actual.getRootElement().getBaseURI());
    }
    assertEquals("", new GraftBuilder().build(xml, "").getBaseURI());
  }

  @Test
  void validityExceptionHasTheDocumentAndEveryError() throws Exception {
    Builder builder = new GraftBuilder(true);
    ValidityException e =
        assertThrows(
            ValidityException.class, () -> builder.build(DOCTYPE + "<r a=''>\nt</r>", null));
    assertEquals("\nt", e.getDocument().getValue());
    assertEquals(2, e.getErrorCount());
    assertEquals(List.of(2, 3), List.of(e.getLineNumber(0), e.getLineNumber(1)));

    assertThrows(ParsingException.class, () -> builder.build(DOCTYPE + "<r a=''>", null));
    assertEquals("r", builder.build(DOCTYPE + "<r/>", null).getRootElement().getLocalName());
  }

  @Test
  void factoryTakesRecordsOutAsTheyAreRead() throws Exception {
    List<String> records = new ArrayList<>();
    NodeFactory streaming =
        new NodeFactory() {
          @Override
          public Nodes finishMakingElement(Element element) {
            if (element.getParent() instanceof Document) {
              return new Nodes(element);
            }
            records.add(element.getValue() + " of " + element.getParent().getChildCount());
            return new Nodes();
          }
        };
    Builder builder = new GraftBuilder(streaming);
    assertEquals("<r />", builder.build("<r><a>1</a><a>2</a></r>", null).getRootElement().toXML());
    assertEquals(List.of("1 of 1", "2 of 1"), records);
    assertSame(streaming, builder.getNodeFactory());
    assertNull(new GraftBuilder().getNodeFactory());
  }

  @Test
  void elementFromAnEntityHasItsBaseUri() throws Exception {
    Files.writeString(Files.createDirectory(folder.resolve("sub")).resolve("p.xml"), "<p/>");
    Path file =
        Files.writeString(
            folder.resolve("in.xml"), "<!DOCTYPE r [<!ENTITY p SYSTEM 'sub/p.xml'>]><r>&p;</r>");
    Document expected = new Builder(resolvingParser()).build(file.toFile());
    Document actual = new GraftBuilder(resolvingParser()).build(file.toFile());
    String base = actual.getRootElement().getChild(0).getBaseURI();
    assertTrue(base.endsWith("sub/p.xml"));
    assertEquals(expected.getRootElement().getChild(0).getBaseURI(), base);

    GraftBuilder allowed = new GraftBuilder();
    allowed.setReadOptions(ReadOptions.defaults().withExternalAccess(ExternalAccess.INPUT_FOLDER));
    assertEquals(base, allowed.build(file.toFile()).getRootElement().getChild(0).getBaseURI());
  }

  @Test
  void subsetIsSpelledAsByTheParent() throws Exception {
    String xml =
        "<!DOCTYPE r [<!--c--><!ENTITY e '<b a=\"&#37;&amp;\"/>'><!ATTLIST r a CDATA '&lt;\"%'>]><r/>";
    assertEquals(
        new Builder(resolvingParser()).build(xml, null).toXML(),
        new GraftBuilder().build(xml, null).toXML());
  }

  @Test
  void factoryIsAskedAboutCommentsAndInstructionsInTheSubset() throws Exception {
    NodeFactory swapping =
        new NodeFactory() {
          @Override
          public Nodes makeComment(String data) {
            return new Nodes();
          }

          @Override
          public Nodes makeProcessingInstruction(String target, String data) {
            return new Nodes(target.equals("text") ? new Text(data) : new Comment(target));
          }
        };
    Builder builder = new GraftBuilder(swapping);
    Document document = builder.build("<!DOCTYPE r [<!--gone--><?kept?>]><r/>", null);
    assertEquals("  <!--kept-->\n", document.getDocType().getInternalDTDSubset());
    assertThrows(
        ParsingException.class, () -> builder.build("<!DOCTYPE r [<?text t?>]><r/>", null));
  }

  @Test
  void systemIdWithASpaceIsKeptWithThePublicId() throws Exception {
    DocType type =
        new GraftBuilder().build("<!DOCTYPE r PUBLIC 'p' 'my r.dtd'><r/>", null).getDocType();
    assertEquals(List.of("p", "my r.dtd"), List.of(type.getPublicID(), type.getSystemID()));
  }

  @Test
  void xmlIdIsNormalizedAsByTheParent() throws Exception {
    String xml = "<r xml:id=' a '/>";
    assertEquals(
        new Builder(resolvingParser()).build(xml, null).toXML(),
        new GraftBuilder().build(xml, null).toXML());
  }

  @Test
  void repeatedDeclarationIsKeptAndLetsThePrefixChange() throws Exception {
    String xml = "<a xmlns:p=\"urn:p\"><b xmlns:p=\"urn:p\"/></a>";
    Element root = new GraftBuilder().build(xml, null).getRootElement();
    assertEquals(xml, Xml.from(root).asString());
    root.getFirstChildElement("b").addAttribute(new Attribute("p:c", "urn:other", ""));
    assertEquals(
        "<a xmlns:p=\"urn:p\"><b xmlns:p=\"urn:other\" p:c=\"\"/></a>", Xml.from(root).asString());
  }

  @Test
  void remedyForADeclaredEntityIsToLetItBeRead() {
    String xml = "<!DOCTYPE r [<!ENTITY p SYSTEM 'p.xml'>]><r>&p;</r>";
    String message =
        assertThrows(ParsingException.class, () -> new GraftBuilder().build(xml, null))
            .getMessage();
    assertTrue(message.contains("Let p.xml be read"), message);
    assertFalse(message.contains("Declare"), message);
  }

  @Test
  void parserIsNotSwitchedToFetching() throws Exception {
    XMLReader parser = resolvingParser();
    parser.setFeature(TestDropIn.EXTERNAL_ENTITIES, false);
    new GraftBuilder(parser).build("<r/>", null);
    assertFalse(parser.getFeature(TestDropIn.EXTERNAL_ENTITIES));
  }

  @Test
  void whatXomCannotHoldHasAPlace() {
    ParsingException e =
        assertThrows(
            ParsingException.class,
            () -> new GraftBuilder().build("<r>\n<a xmlns='relative'/></r>", "urn:in"));
    assertEquals(2, e.getLineNumber());
    assertEquals("urn:in", e.getURI());
  }

  @Test
  void elementsDeepInAnEntityHaveItsBaseUri() throws Exception {
    Path sub = Files.createDirectory(folder.resolve("sub"));
    Files.writeString(sub.resolve("p.xml"), "<p><a><b xml:base='x/'><c/></b></a>&q;<d/></p>");
    Files.writeString(sub.resolve("q.xml"), "<q><e/></q>");
    String entities = "<!ENTITY p SYSTEM 'sub/p.xml'><!ENTITY q SYSTEM 'sub/q.xml'>";
    Path file =
        Files.writeString(
            folder.resolve("in.xml"),
            "<!DOCTYPE r [" + entities + "]><r xml:base='o/'>&p;<s/></r>");
    Nodes expected = new Builder(resolvingParser()).build(file.toFile()).query("//*");
    GraftBuilder allowed = new GraftBuilder();
    allowed.setReadOptions(ReadOptions.defaults().withExternalAccess(ExternalAccess.INPUT_FOLDER));
    Nodes actual = allowed.build(file.toFile()).query("//*");
    assertEquals(9, actual.size());
    for (int i = 0; i < actual.size(); i++) {
      assertEquals(expected.get(i).getBaseURI(), actual.get(i).getBaseURI(), actual.get(i).toXML());
    }
  }

  @Test
  void entityDeclaredAfterAnUnreadParameterEntityIsBlamedOnThat() {
    String xml = "<!DOCTYPE r [<!ENTITY % u SYSTEM 'u.ent'>%u;<!ENTITY e 'x'>]><r>&e;</r>";
    ParsingException e =
        assertThrows(ParsingException.class, () -> new GraftBuilder().build(xml, null));
    assertTrue(e.getMessage().contains("Let u.ent be read"), e.getMessage());
  }

  private static XMLReader resolvingParser() throws Exception {
    XMLReader parser = SAXParserFactory.newDefaultNSInstance().newSAXParser().getXMLReader();
    parser.setEntityResolver(Providers.LOCAL);
    return parser;
  }
}
