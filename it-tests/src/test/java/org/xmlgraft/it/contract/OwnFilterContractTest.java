package org.xmlgraft.it.contract;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import javax.xml.XMLConstants;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.xmlgraft.Xml;
import org.xmlgraft.XmlSource;
import org.xmlgraft.event.Name;
import org.xmlgraft.event.ProxyReceiver;
import org.xmlgraft.event.Receiver;
import org.xmlgraft.event.TextKind;
import org.xmlgraft.event.XmlException;
import org.xmlgraft.filter.Filter;
import org.xmlgraft.filter.RepairOptions;
import org.xmlgraft.filter.StartTagBuffer;
import org.xmlgraft.it.support.TestModel;
import org.xmlgraft.read.ReadOptions;

/** Filters that users write, and the policy for the forbidden characters that they may send. */
@ParameterizedClass
@MethodSource(TestModel.ALL)
class OwnFilterContractTest {
  @Parameter TestModel model;

  @Test
  void aProxyReceiverOfAFewLinesIsRepairedAfterwards() {
    Filter moveToNamespace =
        next ->
            new ProxyReceiver(next) {
              @Override
              public void startElement(Name name) {
                super.startElement(Name.of("urn:n", name.localName(), "n"));
              }
            };
    BothSources.of(model, "<r><e/></r>")
        .filter(moveToNamespace)
        .assertOutline("<n:r{urn:n} xmlns:n=urn:n><n:e{urn:n}></></>");
  }

  @Test
  void aPlainBufferChangesNothing() {
    String xml = "<r xmlns:u='urn:u' b='1'>t<u:e xmlns='urn:d' u:a='2'><!--c--><?p?></u:e></r>";
    BothSources.of(model, xml)
        .filter(StartTagBuffer::new)
        .assertOutline(model.outline(model.parse(xml)));
  }

  @Test
  void aBufferDropsAnElementByItsAttribute() {
    Filter withoutDrafts =
        next ->
            new StartTagBuffer(next) {
              @Override
              protected void onStartTag() {
                if (!isDiverting() && attributeValue(Name.of("draft")).isPresent()) {
                  divert(new Receiver() {});
                } else {
                  super.onStartTag();
                }
              }
            };
    BothSources.of(model, "<r>a<e draft=''>x<e draft=''/></e>b<e/></r>")
        .filter(withoutDrafts)
        .assertOutline("<r>\"ab\"<e></></>");
  }

  @Test
  void aBufferIsANamespaceContext() {
    List<String> seen = new ArrayList<>();
    Filter observer =
        next ->
            new StartTagBuffer(next) {
              @Override
              protected void onStartTag() {
                Set<String> prefixes = new TreeSet<>();
                getPrefixes("urn:a").forEachRemaining(prefixes::add);
                seen.add(
                    "%s %s p=%s %s"
                        .formatted(
                            elementName(),
                            new TreeSet<>(prefixesInScope()),
                            getNamespaceURI("p"),
                            prefixes));
                assertEquals("xml", getPrefix(XMLConstants.XML_NS_URI));
                assertEquals("", getNamespaceURI("unbound"));
                assertNull(getPrefix("urn:unbound"));
                assertThrows(IllegalArgumentException.class, () -> getPrefix(null));
                assertThrows(IndexOutOfBoundsException.class, () -> attributeValue(0));
                super.onStartTag();
              }
            };
    String xml = "<r xmlns:p='urn:a' xmlns:q='urn:a'><e xmlns:p='urn:b'/><f/></r>";
    for (XmlSource source : BothSources.of(model, xml).filter(observer).sources()) {
      seen.clear();
      model.document(source);
      assertEquals(
          List.of("r [p, q] p=urn:a [p, q]", "e [p, q] p=urn:b [q]", "f [p, q] p=urn:a [p, q]"),
          seen);
    }
  }

  @Test
  void forbiddenCharactersOfAHandBuiltTreeAreRefusedDroppedOrReplaced() {
    Document document = Xml.parse("<v><w/></v>").to(Document.class);
    Element v = document.getDocumentElement();
    v.appendChild(document.createTextNode("a\u0003b\uD800"));
    XmlException refusal =
        assertThrows(XmlException.class, () -> model.document(Xml.from(document)));
    assertTrue(refusal.problem().contains("U+0003"), refusal.problem());
    assertEquals("/v", refusal.location().path());

    v.setAttribute("n", "\uFFFE1");
    v.appendChild(document.createComment("\u0000c"));
    v.appendChild(document.createProcessingInstruction("p", "d\u0001"));
    v.appendChild(document.createCDATASection("]]\u0002"));
    v.getFirstChild().setTextContent("\u0004");
    RepairOptions repairs = RepairOptions.defaults();
    assertEquals(
        "<v @n=1><w></>\"ab\"<!--c--><?p d?>[\"]]\"]</>",
        repaired(document, repairs.droppingForbiddenCharacters()));
    assertEquals(
        "<v @n=_1><w>\"_\"</>\"a_b_\"<!--_c--><?p d_?>[\"]]_\"]</>",
        repaired(document, repairs.replacingForbiddenCharacters("_")));
  }

  @Test
  void droppingCannotMakeIllFormedMarkup() {
    Document document = Xml.parse("<v/>").to(Document.class);
    document.getDocumentElement().appendChild(document.createComment("-\u0001-x"));
    RepairOptions drop = RepairOptions.defaults().droppingForbiddenCharacters();
    assertThrows(XmlException.class, () -> repaired(document, drop));
  }

  @Test
  void thePolicyCoversWhatAFilterSends() {
    Filter bell =
        next ->
            new ProxyReceiver(next) {
              @Override
              public void characters(String text, TextKind kind) {
                super.characters(text + '\u0007', kind);
              }
            };
    BothSources.of(model, "<r>a</r>").filter(bell).assertRefused("U+0007");
    ReadOptions lenient =
        ReadOptions.defaults()
            .withRepairs(RepairOptions.defaults().replacingForbiddenCharacters("?"));
    assertEquals("a?", model.text(model.document(Xml.parse("<r>a</r>", lenient).filter(bell))));
  }

  private String repaired(Document document, RepairOptions repairs) {
    return model.outline(
        model.document(Xml.from(document, ReadOptions.defaults().withRepairs(repairs))));
  }
}
