package org.xmlgraft.compare;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.xmlgraft.Xml;
import org.xmlgraft.event.XmlException;

/** Each option forgives what it names, and no more. */
class CompareOptionsTest {
  private static final CompareOptions DEFAULTS = CompareOptions.defaults();

  @Test
  void ignoredCommentsAndInstructionsJoinTheirNeighbours() {
    forgives(DEFAULTS.ignoring(Aspect.COMMENT), "<r>a<!--c-->b</r>", "<r>ab</r>", "<r>a<?p?>b</r>");
    forgives(
        DEFAULTS.ignoring(Aspect.PROCESSING_INSTRUCTION),
        "<r>a<?p?>b</r>",
        "<r>ab</r>",
        "<r>ab<!----></r>");
  }

  @Test
  void indentationIsNotTheSpaceBetweenWords() {
    CompareOptions options = DEFAULTS.ignoringIndentation();
    forgives(options, "<r>\n <a>\n</a> <b/></r>", "<r><a/><b/></r>", "<r><a> </a><b/></r>");
    forgives(options, "<p>a<b/> <i/>\n</p>", "<p>a<b/> <i/></p>", "<p>a<b/><i/></p>");
    forgives(
        options,
        "<r> <p xml:space='preserve'><q> <b/></q></p></r>",
        "<r><p xml:space='preserve'><q> <b/></q></p></r>",
        "<r><p xml:space='preserve'><q><b/></q></p></r>");
  }

  @Test
  void pairsByTheUsersOwnRule() {
    String expected = "<r><i id='a'>1</i><i id='b'>2</i></r>";
    String actual = "<r><i id='B'>1</i><i id='A'>2</i></r>";
    KeyRule anyCase = parts -> parts.get(0).orElse("").toLowerCase(Locale.ROOT);
    CompareOptions options = DEFAULTS.ignoringElementOrder().withKey("i", anyCase, "@id");
    assertEquals(
        List.of("a>A", "1>2", "b>B", "2>1"),
        Xml.compare(expected, actual, options).differences().stream()
            .map(each -> each.expected().value() + '>' + each.actual().value())
            .toList());
  }

  @Test
  void trimsAndCollapses() {
    forgives(DEFAULTS.withTrimmedText(), "<r> a b\n</r>", "<r>a b</r>", "<r>a  b</r>");
    forgives(
        DEFAULTS.withCollapsedText(), "<r> a\n b <e/> </r>", "<r>a b<e/></r>", "<r>ab<e/></r>");
  }

  @Test
  void ignoresOrderEverywhereOrUnderAPath() {
    String expected = "<r><a><x/><y/></a><b><x/><y/></b></r>";
    forgives(
        DEFAULTS.ignoringElementOrder(),
        expected,
        "<r><b><y/><x/></b><a><y/><x/></a></r>",
        "<r><a><x/><x/></a><b><y/><y/></b></r>");
    forgives(
        DEFAULTS.ignoringElementOrderUnder("/r/a"),
        expected,
        "<r><a><y/><x/></a><b><x/><y/></b></r>",
        "<r><a><x/><y/></a><b><y/><x/></b></r>");
    forgives(DEFAULTS.ignoringElementOrder(), "<p>a<x/>b</p>", "<p><x/>ab</p>", "<p>b<x/>a</p>");
  }

  @Test
  void keysDecideWhatIsPaired() {
    String expected = "<r><i k='1'><n>a</n></i><i k='2'><n>b</n></i></r>";
    String actual = "<r><i k='2'><n>a</n></i><i k='1'><n>b</n></i></r>";
    CompareOptions anyOrder = DEFAULTS.ignoringElementOrder();
    assertEquals(
        List.of("/r/i[1]/n/text()", "/r/i[2]/n/text()"),
        paths(expected, actual, anyOrder.withKey("i", "@k")));
    assertEquals(
        List.of("/r/i[1]/@k", "/r/i[2]/@k"), paths(expected, actual, anyOrder.withKey("i", "n")));
    assertEquals(3, paths(expected, actual, DEFAULTS.withKey("i", "@k")).size());
    for (CompareOptions options : List.of(DEFAULTS, anyOrder)) {
      assertEquals(
          List.of(
              "/r/i: missing element <i k=\"1\">a</i>",
              "/r/i: unexpected element <i k=\"3\">a</i>"),
          DifferenceTest.descriptions(
              Xml.compare(
                  "<r><i k='1'>a</i></r>",
                  "<r><i k='3'>a</i></r>",
                  options.withKey("i", "@k", "text()"))));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          @id             | /r/a[1]/text() /r/a[2]/@p:id /r/p:b/a/text()
          @*              | /r/a[1]/text() /r/p:b/a/text()
          @p:id           | /r/a[1]/@id /r/a[1]/text() /r/p:b/a/text()
          @{urn:p/q}id    | /r/a[1]/@id /r/a[1]/text() /r/p:b/a/text()
          /r/a            | /r/p:b/a/text()
          /r/a[1]         | /r/a[2]/@p:id /r/p:b/a/text()
          b//text()       | /r/a[1]/@id /r/a[1]/text() /r/a[2]/@p:id
          /r/p:*          | /r/a[1]/@id /r/a[1]/text() /r/a[2]/@p:id
          {}b             | /r/a[1]/@id /r/a[1]/text() /r/a[2]/@p:id /r/p:b/a/text()
          //a/text()      | /r/a[1]/@id /r/a[2]/@p:id
          """)
  void ignoresPathsAndStillCountsIgnoredSiblings(String ignored, String left) {
    String doc = "<r xmlns:p='urn:p/q'><a id='#'>#</a><a p:id='#'/><p:b><a>#</a></p:b></r>";
    assertEquals(
        List.of(left.split(" ")),
        paths(doc.replace('#', '1'), doc.replace('#', '2'), DEFAULTS.ignoringPaths(ignored)));
  }

  @Test
  void pathsCountTextThatWasIgnored() {
    assertEquals(
        List.of("/r/text()[2]"),
        paths("<r>\n<a/>x</r>", "<r><a/>y</r>", DEFAULTS.ignoringIndentation()));
  }

  @Test
  void aBoundPrefixServesBothWays() {
    String doc = "<r xmlns='urn:r'><a>#</a><b>#</b></r>";
    CompareOptions options = DEFAULTS.ignoringPaths("o:a").withNamespace("o", "urn:r");
    assertEquals(
        List.of("/o:r/o:b/text()"), paths(doc.replace('#', '1'), doc.replace('#', '2'), options));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "/",
        "a/",
        "a///b",
        "@a/b",
        "a[@b=1]",
        "a[@b and]",
        "a[not(@b]",
        "@a[.]",
        "a[1][@b]",
        "a[0]",
        "a b",
        "{u",
        "../a"
      })
  void refusesPathsThatItCannotFollow(String path) {
    String message =
        assertThrows(IllegalArgumentException.class, () -> DEFAULTS.ignoringPaths(path))
            .getMessage();
    assertTrue(message.startsWith("The path \"" + path + "\" cannot be understood"), message);
  }

  @Test
  void refusesOptionsThatMakeNoSense() {
    assertThrows(IllegalArgumentException.class, () -> DEFAULTS.ignoringElementOrderUnder("@a"));
    assertThrows(IllegalArgumentException.class, () -> DEFAULTS.withQNameValues("a"));
    assertThrows(IllegalArgumentException.class, () -> DEFAULTS.withKey("a", "/b"));
    assertThrows(IllegalArgumentException.class, () -> DEFAULTS.withTolerance(Double.NaN));
    assertThrows(IllegalArgumentException.class, () -> DEFAULTS.withMaxDifferences(0));
    assertThrows(IllegalArgumentException.class, () -> DEFAULTS.ignoring(Aspect.ELEMENT));
  }

  @Test
  void comparesNamedValuesAsQualifiedNames() {
    String doc = "<r xmlns:#='urn:%s' t='#:x'>#:y</r>";
    forgives(
        DEFAULTS.withQNameValues("@t", "r/text()"),
        doc.formatted("u").replace('#', 'a'),
        doc.formatted("u").replace('#', 'b'),
        doc.formatted("v").replace('#', 'a'));
  }

  @Test
  void toleranceIsDecimalAndInclusive() {
    forgives(
        DEFAULTS.withTolerance(0.1),
        "<r a='1.0'>2</r>",
        "<r a='1.1'> 19e-1</r>",
        "<r a='1.11'>2</r>");
    forgives(DEFAULTS.withTolerance(0), "<r>1</r>", "<r>1.00</r>", "<r>1e99999999</r>");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ${isNumber}                 | -1.5e3               | 1x
          ${xmlunit.isNumber}         | 7                    | ''
          ${isDateTime}               | 2026-02-28T10:00:00Z | 2026-02-30
          ${isDateTime(dd.MM.yyyy)}   | 28.02.2026           | 2026-02-28
          ${isDateTime(dd.MM.yyyy)}   | 29.02.2024           | 31.02.2024
          ${isDateTime(dd.MM.uuuu)}   | 30.04.2024           | 31.04.2024
          ${isDateTime(HH:mm)}        | 23:59                | 25:00
          ${matchesRegex((a){2}b?)}   | aab                  | aabb
          """)
  void placeholdersTakeTheirKindOfValue(String placeholder, String good, String bad) {
    for (String doc : List.of("<r>%s</r>", "<r a='%s'/>")) {
      forgives(
          DEFAULTS.withPlaceholders(),
          doc.formatted(placeholder),
          doc.formatted(good),
          doc.formatted(bad));
    }
  }

  @Test
  void placeholdersWorkInTheExpectedSideOnly() {
    CompareOptions options = DEFAULTS.withPlaceholders();
    forgives(options, "<r>${ignore}</r>", "<r/>", "<r><e/></r>");
    assertFalse(Xml.compare("<r>x</r>", "<r>${ignore}</r>", options).isSame());
    assertFalse(Xml.compare("<r>${version}</r>", "<r>1</r>", options).isSame());
    assertFalse(Xml.compare("<r a='${ignore}'/>", "<r/>", options).isSame());
  }

  @Test
  void takesOwnPlaceholdersAndDelimiters() {
    forgives(
        DEFAULTS.withPlaceholders("[[", "]").withPlaceholder("from", String::startsWith),
        "<r>[[from(ab)]</r>",
        "<r>abc</r>",
        "<r>cab</r>");
  }

  @Test
  void aBadPatternIsAnErrorWithItsPlace() {
    XmlException error =
        assertThrows(
            XmlException.class,
            () -> Xml.compare("<r>\n${matchesRegex([)}</r>", "<r/>", DEFAULTS.withPlaceholders()));
    assertEquals(2, error.location().line());
  }

  @Test
  void lenientValuesDoNotPassForMoves() {
    assertTrue(
        Xml.compare(
                "<r><v>${ignore}</v><v>a</v></r>",
                "<r><v>a</v><v>a</v></r>",
                DEFAULTS.withPlaceholders())
            .isSame());
    assertTrue(
        Xml.compare(
                "<r><v>1.1</v><v>1.0</v></r>",
                "<r><v>1.1</v><v>1.2</v></r>",
                DEFAULTS.withTolerance(0.1).ignoringElementOrder())
            .isSame());
  }

  @Test
  void theLimitCountsWhatEveryJudgeCounts() {
    CompareOptions judged =
        DEFAULTS
            .withJudge(difference -> !difference.expected().path().endsWith("@a"))
            .withJudge(difference -> !difference.expected().path().endsWith("@b"));
    String expected = "<r a='' b='' c='' d=''/>";
    assertEquals(List.of("/r/@c"), paths(expected, "<r/>", judged.withMaxDifferences(1)));
    assertTrue(Xml.compare(expected, "<r/>", judged.withMaxDifferences(1)).isTruncated());
    assertFalse(Xml.compare(expected, "<r/>", judged.withMaxDifferences(2)).isTruncated());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "p[@n='time']",
        "p[@n=\"time\"]",
        "p[ @n != 'a]/b' ]",
        "p[@u]",
        "p[not(@n='a]/b')]",
        "p[@n and @u='s'][1]",
        "p[@n='x' or starts-with(@n, 'ti')]",
        "p[not(contains(@n,'/'))]",
        "p[k='now']",
        "p[k/@f]",
        "p[k/text()='now']/v",
        "r[p]/p[starts-with(., 'now')]/v/text()"
      })
  void predicatesChooseAmongNamesakes(String path) {
    String xml =
        "<r><p n='a]/b'><k>x</k><v>%s</v></p><p n='time' u='s'><k f=''>n<![CDATA[ow]]></k><v>%s</v></p></r>";
    forgives(
        DEFAULTS.ignoringPaths(path),
        xml.formatted(1, 1),
        xml.formatted(1, 2),
        xml.formatted(2, 1));
  }

  @Test
  void elementsHeldBackForAPredicateKeepTheirLocations() {
    String xml = "<r>\n<p>\n<k>a</k>\n<v>%d</v></p></r>";
    Comparison comparison =
        Xml.compare(xml.formatted(1), xml.formatted(2), DEFAULTS.ignoringPaths("p[k='b']"));
    assertEquals(4, comparison.differences().get(0).actual().location().line());
    assertEquals(
        Xml.compare(xml.formatted(1), xml.formatted(2)).differences(), comparison.differences());
  }

  @Test
  void aKeyMayBeChosenByAPredicate() {
    String item = "<i><f n='x'>%s</f><f n='id'>%s</f></i>";
    String expected = "<r>" + item.formatted("a", 1) + item.formatted("b", 2) + "</r>";
    String actual = "<r>" + item.formatted("a", 2) + item.formatted("b", 1) + "</r>";
    assertEquals(
        List.of("/r/i[1]/f[1]/text()", "/r/i[2]/f[1]/text()"),
        paths(expected, actual, DEFAULTS.ignoringElementOrder().withKey("i[f]", "f[@n='id']")));
  }

  @Test
  void attributeValuesMayBeTrimmedOrCollapsed() {
    forgives(DEFAULTS.withTrimmedAttributes(), "<r a='x y'/>", "<r a=' x y '/>", "<r a='x  y'/>");
    forgives(
        DEFAULTS.withCollapsedAttributes().withTrimmedAttributes(),
        "<r a='x y'>t</r>",
        "<r a='x  y '>t</r>",
        "<r a='x y'>t </r>");
  }

  @Test
  void identicalCountsPrefixesAndCdataButNotOrderOrDeclarations() {
    CompareOptions identical = CompareOptions.identical();
    String xml = "<p:r xmlns:p='u' a='1' b='2'>t</p:r>";
    String same = "<!DOCTYPE p:r><p:r b='2' a='1' xmlns:q='v' xmlns:p='u'>t</p:r>";
    assertTrue(Xml.compare(xml, same, identical).isSame());
    for (String other :
        List.of(
            xml.replace('p', 'q'),
            xml.replace(">t", "><![CDATA[t]]>"),
            "<?xml version='1.0' standalone='yes'?>" + xml)) {
      assertTrue(Xml.compare(xml, other).isSame());
      assertFalse(Xml.compare(xml, other, identical).isSame(), other);
    }
  }

  @Test
  void whitespaceIsNoIndentationWhereEitherSideDeclaresText() {
    String docType = "<!DOCTYPE r [<!ELEMENT r (p)*><!ELEMENT p (#PCDATA|b)*>]>";
    String xml = "<r><p><b>un</b><b>broken</b>\n<b>word</b></p></r>";
    CompareOptions options = DEFAULTS.ignoringIndentation();
    String indented = xml.replace("<r>", "<r>\n ");
    String broken = xml.replace("un</b>", "un</b> ");
    forgives(options, docType + xml, docType + indented, docType + broken);
    forgives(options, docType + xml, indented, broken);
    forgives(options, xml, docType + indented, docType + broken);
  }

  @Test
  void aRegularExpressionThatRunsOutOfStackIsAnErrorWithARemedy() {
    String actual = "<r>" + "x".repeat(500_000) + "</r>";
    CompareOptions options = DEFAULTS.withPlaceholders();
    XmlException e =
        assertThrows(
            XmlException.class,
            () -> Xml.compare("<r>${matchesRegex((.|\\n)*)}</r>", actual, options));
    assertTrue(e.remedy().contains("(?s).*"), e::getMessage);
    assertTrue(Xml.compare("<r>${matchesRegex((?s).*)}</r>", actual, options).isSame());
  }

  @Test
  void survivesSerialization() throws Exception {
    CompareOptions options =
        DEFAULTS
            .withKey("i[@k!='']", "@k")
            .withTolerance(1)
            .withPlaceholder("from", String::startsWith)
            .withJudge(difference -> difference.aspect() != Aspect.COMMENT);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(options);
    }
    Object copy = new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
    forgives(
        (CompareOptions) copy,
        "<r a='${from(x)}'>1</r>",
        "<r a='xy'>2<!----></r>",
        "<r a='xy'>3</r>");
  }

  private static void forgives(CompareOptions options, String expected, String near, String far) {
    assertFalse(Xml.compare(expected, near).isSame(), "the same even without the option");
    assertEquals(List.of(), Xml.compare(expected, near, options).differences());
    assertFalse(Xml.compare(expected, far, options).isSame(), "too much was forgiven");
  }

  private static List<String> paths(String expected, String actual, CompareOptions options) {
    return Xml.compare(expected, actual, options).differences().stream()
        .map(difference -> difference.expected().path())
        .toList();
  }
}
