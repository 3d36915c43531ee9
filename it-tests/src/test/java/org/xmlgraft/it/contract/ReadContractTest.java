package org.xmlgraft.it.contract;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.xmlgraft.it.support.Refusals.assertRefused;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;
import org.xmlgraft.Xml;
import org.xmlgraft.XmlSource;
import org.xmlgraft.event.AttributeType;
import org.xmlgraft.event.Builder;
import org.xmlgraft.event.Loss;
import org.xmlgraft.event.Name;
import org.xmlgraft.event.Receiver;
import org.xmlgraft.event.StreamContext;
import org.xmlgraft.event.TextKind;
import org.xmlgraft.filter.Normalizer;
import org.xmlgraft.it.support.TestFiles;
import org.xmlgraft.it.support.TestModel;
import org.xmlgraft.read.ReadOptions;

/** What every model's builder makes of text. */
@ParameterizedClass
@MethodSource(TestModel.ALL)
class ReadContractTest {
  @Parameter TestModel model;

  @Test
  void keepsEveryKindOfNodeInOrder() {
    Object document = model.parse("<!--a--><?p d?><r>t<![CDATA[c]]><e/><!--b--><?q?></r><!--z-->");
    assertEquals(
        "<!--a--><?p d?><r>\"t\"[\"c\"]<e></><!--b--><?q ?></><!--z-->", model.outline(document));
  }

  @Test
  void keepsPrefixesAndUnusedDeclarations() {
    Object document =
        model.parse(
            "<p:r xmlns:p='urn:p' xmlns:q='urn:p' xmlns='urn:d' q:a='1'><p:e xmlns=''/></p:r>");
    assertEquals(
        "<p:r{urn:p} xmlns=urn:d xmlns:p=urn:p xmlns:q=urn:p @q:a{urn:p}=1><p:e{urn:p} xmlns=></></>",
        model.outline(document));
  }

  @Test
  void keepsCommentsOfTheDtdOutOfTheContent() {
    Object document =
        model.parse("<!--a--><!DOCTYPE r [<!--b--><?p?><!ELEMENT r ANY>]><!--c--><r/>");
    assertEquals("<!--a--><!--c--><r></>", model.outline(document));
  }

  @Test
  void keepsIgnorableWhitespaceUnlessToldOtherwise() {
    String xml = "<!DOCTYPE r [<!ELEMENT r (e)><!ELEMENT e ANY>]><r> <e> </e> </r>";
    assertEquals("<r>\" \"<e>\" \"</>\" \"</>", model.outline(model.parse(xml)));
    Object dropped =
        model.document(Xml.parse(xml, ReadOptions.defaults().withoutIgnorableWhitespace()));
    assertEquals("<r><e>\" \"</></>", model.outline(dropped));
  }

  @Test
  void buildsAnElementAndReportsWhatStoodOutsideIt() {
    List<Loss> losses = new ArrayList<>();
    Object element = Xml.parse("<!--c--><r a='1'>t</r>").onLoss(losses::add).to(model.elementType);
    assertEquals("<r @a=1>\"t\"</>", model.outline(element));
    assertEquals(List.of(Loss.Kind.OUTSIDE_ROOT), losses.stream().map(Loss::kind).toList());
  }

  @Test
  void wrapsAnElementInADocument() {
    Object inner = model.element(model.parse("<r><e>t</e></r>"), "e").node();
    assertEquals("<e>\"t\"</>", model.outline(model.document(Xml.from(inner))));
  }

  @Test
  void builderShowsItsRootAndLetsGoOfIt() {
    Builder<?> builder = model.documentBuilder();
    assertNull(builder.currentRoot());
    Object document = Xml.parse("<r/>").build(builder);
    assertEquals(document, builder.currentRoot());
    builder.reset();
    assertNull(builder.currentRoot());
    assertThrows(IllegalStateException.class, builder::result);
    assertEquals("<r></>", model.outline(document));
  }

  @Test
  void builderServesAgainAfterAFailure() {
    Builder<?> builder = model.documentBuilder();
    Object first = Xml.parse("<first/>").build(builder);
    assertRefused(() -> Xml.parse("<!--c--><a xmlns:p='urn:p'><b>").build(builder));
    assertNull(builder.currentRoot());
    assertEquals("<c>\"t\"</>", model.outline(Xml.parse("<c>t</c>").build(builder)));
    assertEquals("<first></>", model.outline(first));
  }

  @Test
  void buildersBaseUriReplacesTheSources() {
    for (Builder<?> builder : List.of(model.documentBuilder(), model.elementBuilder())) {
      XmlSource source = Xml.read(TestFiles.caseFile("split-text.xml"));
      builder.setSystemId("file:///named.xml");
      assertEquals(Optional.of("file:///named.xml"), Xml.baseUriOf(source.build(builder)));
      builder.setBaseUri("file:///base/");
      assertEquals(Optional.of("file:///base/"), Xml.baseUriOf(source.build(builder)));
    }
  }

  @Test
  void takesEventsSentByHand() {
    Builder<?> builder = model.elementBuilder();
    Receiver out = new Normalizer(builder);
    out.open(StreamContext.defaults());
    out.startElement(Name.of("urn:p", "r", "p"));
    out.attribute(Name.of("urn:q", "a", ""), "1", AttributeType.CDATA, true);
    out.startContent();
    out.characters("x", TextKind.PLAIN);
    out.characters("y", TextKind.PLAIN);
    out.endElement();
    out.close();
    assertEquals(
        "<p:r{urn:p} xmlns:ns1=urn:q xmlns:p=urn:p @ns1:a{urn:q}=1>\"xy\"</>",
        model.outline(builder.result()));
  }

  @Test
  void aFailureLeavesTheHostAsItWas() {
    Object document = model.parse("<r/>");
    Optional<Builder<?>> under = model.builderUnder(model.element(document, "r").node());
    Assumptions.assumeTrue(under.isPresent(), "immutable");
    assertRefused(() -> Xml.parse("<a><b/>").build(under.get()));
    assertEquals("<r></>", model.outline(document));
    Xml.parse("<a/>").build(under.get());
    Xml.parse("<b/>").build(under.get());
    assertEquals("<r><a></><b></></>", model.outline(document));
  }

  @Test
  void aListenerThatThrowsMakesLossesFatal() {
    XmlSource strict =
        Xml.parse("<!--c--><r/>")
            .onLoss(
                loss -> {
                  throw new IllegalStateException(loss.kind().name());
                });
    assertEquals(
        "OUTSIDE_ROOT",
        assertThrows(IllegalStateException.class, () -> strict.to(model.elementType)).getMessage());
  }
}
