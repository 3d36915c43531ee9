package org.xmlgraft.it.contract;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.stream.Collectors;
import javax.xml.XMLConstants;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;
import org.xmlgraft.XmlSource;
import org.xmlgraft.event.Loss;
import org.xmlgraft.filter.CommentStripper;
import org.xmlgraft.filter.Stripper;
import org.xmlgraft.it.support.Item;
import org.xmlgraft.it.support.TestFiles;
import org.xmlgraft.it.support.TestModel;

/** Stripping whitespace and comments, from text and from trees. */
@ParameterizedClass
@MethodSource(TestModel.ALL)
class StripContractTest {
  @Parameter TestModel model;

  private static final String NAMES =
      "<r xmlns:p='urn:p' xmlns:q='urn:q'><a> </a><b> </b><p:a> </p:a><p:b> </p:b><q:a> </q:a></r>";

  @Test
  void xmlSpaceIsInheritedAndObeyed() {
    BothSources.of(model, TestFiles.caseFile("xml-space.xml"))
        .filter(Stripper.none().stripping("*"))
        .assertOutline(
            "<poem><verse @SPACE=preserve>\" \"<gap>\"  \"</>\" \"<plain @SPACE=default><dot></></>\" \"</><end><dot></></></>"
                .replace("SPACE", "xml:space{" + XMLConstants.XML_NS_URI + "}"));
  }

  @Test
  void spacesBetweenReferencesAreNotWhitespaceOnlyText() {
    BothSources.of(model, TestFiles.caseFile("split-text.xml"))
        .filter(Stripper.all())
        .assertOutline("<rule>\"two < x & x < nine\"</>");
  }

  @Test
  void eachKindOfNameTest() {
    assertStrips("a", Stripper.none().stripping("a"));
    assertStrips("a p:a q:a", Stripper.none().stripping("*:a"));
    assertStrips("p:a p:b", Stripper.none().stripping("p:*"));
    assertStrips("b p:b q:a", Stripper.none().stripping(" {urn:q}*\np:b {}b"));
    assertStrips("q:a", Stripper.none().stripping("p:*").withNamespace("p", "urn:q"));
    assertStrips("b p:b", Stripper.where(name -> name.localName().equals("b")));
  }

  @Test
  void theMoreSpecificRuleWinsInAnyOrder() {
    assertStrips("a b p:b q:a", Stripper.none().stripping("p:b *").preserving("p:*"));
    assertStrips("a b p:b q:a", Stripper.none().preserving("p:*").stripping("* p:b"));
    assertStrips("b p:a p:b q:a", Stripper.all().preserving("a"));
  }

  @Test
  void aTieIsAnErrorOrGoesToTheLast() {
    Stripper tied = Stripper.none().stripping("*:a").preserving("p:*");
    BothSources.of(model, NAMES)
        .filter(tied)
        .assertRefused("strip *:a", "preserve p:*", "{urn:p}a");
    assertStrips("a q:a", tied.withLastRuleWinning());
    assertStrips("a p:a q:a", tied.stripping("p:a"));
  }

  @Test
  void aRuleCanOverrideXmlSpace() {
    for (XmlSource source :
        BothSources.of(model, "<r xml:space='preserve'><a> <b> </b></a></r>").sources()) {
      Object document = model.document(source.filter(Stripper.all().alwaysStripping("a")));
      assertEquals("<a><b>\" \"</></>", model.outline(model.element(document, "a").node()));
    }
  }

  @Test
  void onlyTheFourXmlCharactersAreWhitespace() {
    BothSources.of(model, "<r><a> &#9;&#10;&#13;</a><b>&#160;</b><c>&#x2003;</c></r>")
        .filter(Stripper.all())
        .assertOutline("<r><a></><b>\"\u00A0\"</><c>\"\u2003\"</></>");
  }

  @Test
  void textAndCdataThatTouchAreJudgedTogether() {
    BothSources.of(model, "<r><a> <![CDATA[ ]]> </a><b> <![CDATA[x]]> </b></r>")
        .filter(Stripper.all())
        .assertOutline("<r><a></><b>\" \"[\"x\"]\" \"</></>");
  }

  @Test
  void whitespaceBesideAnUnreadEntityStays() {
    assumeTrue(model.holds(TestModel.Content.ENTITY_REFERENCES));
    BothSources.of(model, "<!DOCTYPE r SYSTEM 'r.dtd'><r> &e; <a/> </r>")
        .filter(Stripper.all())
        .assertOutline("<r>\" \"&e;\" \"<a></></>");
  }

  @Test
  void ignorableWhitespaceIsWhatTheDtdSays() {
    assumeTrue(model.keeps(Loss.Kind.INTERNAL_SUBSET));
    BothSources.of(
            model,
            "<!DOCTYPE r [<!ELEMENT r (a,b)><!ELEMENT a (#PCDATA|b)*>]><r> <a> </a> <b> </b></r>")
        .filter(Stripper.ignorable())
        .assertOutline("<r><a>\" \"</><b>\" \"</></>");
  }

  @Test
  void commentsAndInstructionsGoAndTheTextIsJoined() {
    BothSources xml = BothSources.of(model, "<!--o--><r>a<!--c-->b<?p d?>c<![CDATA[d]]></r><?z?>");
    xml.filter(CommentStripper.COMMENTS).assertOutline("<r>\"ab\"<?p d?>\"c\"[\"d\"]</><?z ?>");
    xml.filter(CommentStripper.INSTRUCTIONS)
        .assertOutline("<!--o--><r>\"a\"<!--c-->\"bc\"[\"d\"]</>");
    xml.filter(CommentStripper.BOTH).assertOutline("<r>\"abc\"[\"d\"]</>");
  }

  @Test
  void theOrderOfTheTwoMatters() {
    BothSources xml = BothSources.of(model, "<r>a<!--c--> <b/></r>");
    xml.filter(CommentStripper.BOTH).filter(Stripper.all()).assertOutline("<r>\"a \"<b></></>");
    xml.filter(Stripper.all()).filter(CommentStripper.BOTH).assertOutline("<r>\"a\"<b></></>");
  }

  private void assertStrips(String expected, Stripper stripper) {
    for (XmlSource source : BothSources.of(model, NAMES).filter(stripper).sources()) {
      assertEquals(
          expected,
          model.children(source.to(model.elementType)).stream()
              .filter(child -> model.childNodes(child.node()).isEmpty())
              .map(Item::name)
              .collect(Collectors.joining(" ")));
    }
  }
}
