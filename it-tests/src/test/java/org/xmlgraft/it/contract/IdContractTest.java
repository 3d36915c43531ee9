package org.xmlgraft.it.contract;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javax.xml.XMLConstants;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;
import org.w3c.dom.Document;
import org.xmlgraft.Xml;
import org.xmlgraft.XmlSource;
import org.xmlgraft.event.Builder;
import org.xmlgraft.event.BuilderMonitor;
import org.xmlgraft.event.NodeKind;
import org.xmlgraft.event.XmlException;
import org.xmlgraft.filter.Filters;
import org.xmlgraft.filter.IdFilter;
import org.xmlgraft.it.support.TestFiles;
import org.xmlgraft.it.support.TestModel;

/** Extracting by ID, naming ID attributes and expecting a root. */
@ParameterizedClass
@MethodSource(TestModel.ALL)
class IdContractTest {
  @Parameter TestModel model;

  private static final Path LEDGER = TestFiles.caseFile("id-attributes.xml");

  @Test
  void theSubtreeBindsAPrefixThatOnlyAValueUses() {
    String xsi = XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI;
    BothSources.of(model, TestFiles.caseFile("subtree-qname-value.xml"))
        .filter(IdFilter.of("b1").withIdAttributes("id"))
        .map(source -> Xml.parse(source.asString()))
        .assertOutline(
            "<boat{urn:example:fleet} xmlns=urn:example:fleet xmlns:k=urn:example:kinds xmlns:xsi=%s @id=b1 @xsi:type{%s}=k:Ferry></>"
                .formatted(xsi, xsi));
  }

  @Test
  void findsEachKindOfId() {
    BothSources ledger = BothSources.of(model, LEDGER);
    ledger.filter(IdFilter.of("e1")).assertOutline("<entry @key=e1></>");
    ledger
        .filter(IdFilter.of("e2"))
        .assertOutline("<entry @xml:id{" + XMLConstants.XML_NS_URI + "}=e2></>");
    ledger.filter(IdFilter.of("e3")).assertRefused("No element has the ID \"e3\"", "attribute ID");
    ledger
        .map(source -> source.withIdAttributes("ID"))
        .filter(IdFilter.of("e3"))
        .assertOutline("<entry @ID=e3></>");
  }

  @Test
  void keepsAllInsideAndNothingOutside() {
    BothSources.of(model, "<!--o--><r>x<a id='1'>t<!--c--><b><?p?></b></a>y<a id='2'/></r>")
        .filter(IdFilter.of("1").withIdAttributes("id"))
        .assertOutline("<a @id=1>\"t\"<!--c--><b><?p ?></></>");
  }

  @Test
  void aSecondMatchIsRefusedEvenInsideTheFirst() {
    for (String xml : List.of("<r><a id='1'/><b id='1'/></r>", "<r id='1'><b id=' 1'/></r>")) {
      BothSources.of(model, xml)
          .filter(IdFilter.of("1").withIdAttributes("id"))
          .assertRefused("A second element", "The first is at");
    }
  }

  @Test
  void anElementCanBeSearchedToo() {
    XmlSource element = Xml.from(Xml.parse("<r><a id='1'/></r>").to(model.elementType));
    assertEquals(
        "<a id=\"1\"/>", element.filter(IdFilter.of("1").withIdAttributes("id")).asString());
    assertThrows(XmlException.class, () -> element.filter(IdFilter.of("2")).asString());
  }

  @Test
  void theSubtreeKeepsItsBaseUri() {
    String xml = "<r xml:base='http://example.org/a/'><b xml:base='b/' xml:id='x'><c/></b></r>";
    for (XmlSource source : BothSources.of(model, xml).filter(IdFilter.of("x")).sources()) {
      for (Class<?> type : List.of(model.documentType, model.elementType)) {
        Object inner = model.element(source.to(type), "c").node();
        assertEquals(Optional.of("http://example.org/a/b/"), Xml.baseUriOf(inner));
      }
    }
  }

  @Test
  void aDomFindsElementsById() {
    for (XmlSource source : BothSources.of(model, LEDGER).sources()) {
      Document plain = source.to(Document.class);
      assertEquals("entry", plain.getElementById("e1").getTagName());
      assertEquals("e2", plain.getElementById("e2").getAttribute("xml:id"));
      assertNull(plain.getElementById("e3"));
      Document named = source.withIdAttributes("ID").to(Document.class);
      assertEquals("e3", named.getElementById("e3").getAttribute("ID"));
      assertNotNull(named.getElementById("e1"));
    }
  }

  @Test
  void anIdAttributeMayHaveANamespace() {
    String xml = "<r xmlns:u='urn:u'><a u:Id='x'/><b Id='y'/></r>";
    for (XmlSource source : BothSources.of(model, xml).sources()) {
      Document document = source.withIdAttributes("{urn:u}Id").to(Document.class);
      assertEquals("a", document.getElementById("x").getTagName());
      assertNull(document.getElementById("y"));
    }
  }

  @Test
  void theExpectedRootPassesWithItsProlog() {
    BothSources.of(model, "<!--a--><?p?><r xmlns='urn:r'><!--b--><s/></r>")
        .filter(Filters.expectingRoot("{urn:r}r"))
        .assertOutline("<!--a--><?p ?><r{urn:r} xmlns=urn:r><!--b--><s{urn:r}></></>");
  }

  @Test
  void anotherRootIsRefusedBeforeAnythingIsBuilt() {
    BothSources wrong =
        BothSources.of(model, "<!--a--><r xmlns='urn:r'/>").filter(Filters.expectingRoot("r"));
    wrong.assertRefused("is {urn:r}r, but r was expected");
    for (XmlSource source : wrong.sources()) {
      Builder<?> builder = model.documentBuilder();
      BuilderMonitor.Mark mark = BuilderMonitor.of(builder).markNext(NodeKind.DOCUMENT);
      assertThrows(XmlException.class, () -> source.build(builder));
      assertEquals(Optional.empty(), mark.node(Object.class));
    }
  }
}
