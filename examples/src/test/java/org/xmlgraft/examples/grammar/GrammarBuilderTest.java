package org.xmlgraft.examples.grammar;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.xmlgraft.Xml;
import org.xmlgraft.XmlSource;
import org.xmlgraft.event.XmlException;
import org.xmlgraft.model.ObjectModel;

/** Runs once on text, and once on a document and on an element of every model. */
@ParameterizedClass
@MethodSource("feeds")
class GrammarBuilderTest {
  private static final XmlSource SAMPLE = Xml.read(Path.of("../samples/grammar.xml"));

  /** The class of the tree that feeds the builder, or nothing for text. */
  @Parameter Optional<Class<?>> tree;

  private final GrammarBuilder builder = new GrammarBuilder();

  static Stream<Named<Optional<Class<?>>>> feeds() {
    List<String> names = ObjectModel.installed().stream().map(ObjectModel::name).toList();
    assertTrue(names.containsAll(List.of("axiom", "dom", "dom4j", "jdom2", "xom")));
    Stream<Named<Optional<Class<?>>>> trees =
        ObjectModel.installed().stream()
            .<Class<?>>flatMap(model -> Stream.of(model.documentType(), model.elementType()))
            .map(type -> Named.of(type.getName(), Optional.<Class<?>>of(type)));
    return Stream.concat(Stream.of(Named.of("text", Optional.<Class<?>>empty())), trees);
  }

  @Test
  void readsAHeadFeaturedGrammar() {
    Grammar grammar = read(SAMPLE);
    assertEquals(Optional.of("Simple sentences"), grammar.description());
    assertEquals(
        Map.of("S", List.of("AGR", "VFORM"), "NP", List.of("AGR")), grammar.headFeatures());
    Value a = new Value.Variable("a", 0);
    Constituent verb =
        new Constituent("VP", true, Map.of("AGR", a, "VFORM", new Value.Atom("finite")));
    assertEquals(
        new Rule(
            Optional.of("sentence"),
            new Constituent("S", false, Map.of()),
            List.of(new Constituent("NP", false, Map.of("AGR", a)), verb)),
        grammar.rules().get(0));
    assertEquals(Optional.of(verb), grammar.rules().get(0).head());
    assertEquals(2, grammar.rules().size());
  }

  @Test
  void sharesAVariableOnlyWithinItsRule() {
    List<Rule> rules = read(SAMPLE).rules();
    assertEquals(agreement(rules.get(1), 0), agreement(rules.get(1), 1));
    assertNotEquals(agreement(rules.get(0), 0), agreement(rules.get(1), 0));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          <Rule><S/><NP/><VP/></Rule>                                | S -> NP VP
          <Rule><GAP/></Rule>                                        | GAP ->
          <Rule><N><F> ?x </F></N><N><F>a<![CDATA[<]]>b</F></N></Rule> | N[F=?x] -> N[F=a<b]
          <Rule><Rule/><Grammar><Rule>r</Rule></Grammar></Rule>      | Rule -> Grammar[Rule=r]
          <HeadFeatures><V/></HeadFeatures><!--none-->               | head features of V: []
          """)
  void readsPlainAndAugmentedGrammars(String content, String printed) {
    assertEquals(printed, read(Xml.parse("<Grammar>" + content + "</Grammar>")).toString());
  }

  @Test
  void givesImmutableResultsThatOutliveTheBuildersNextUse() {
    Grammar first = read(SAMPLE);
    assertThrows(XmlException.class, () -> read(Xml.parse("<Rules/>")));
    assertEquals(new Grammar(Optional.empty(), Map.of(), List.of()), read(Xml.parse("<Grammar/>")));
    assertEquals(SAMPLE.build(new GrammarBuilder()), first);
    Rule rule = first.rules().get(0);
    for (Runnable change :
        List.<Runnable>of(
            first.rules()::clear,
            first.headFeatures()::clear,
            first.headFeatures().get("S")::clear,
            rule.daughters()::clear,
            rule.daughters().get(0).features()::clear)) {
      assertThrows(UnsupportedOperationException.class, change::run);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          <Lexicon/>                                      | 2 | 11 | <Lexicon> is misplaced
          <Rule><S/></Rule>~<Description/>                | 3 | 15 | <Description> is misplaced
          <HeadFeatures/><HeadFeatures/>                  | 2 | 31 | <HeadFeatures> is misplaced
          <Description>a <b/></Description>               | 2 | 20 | <Description> holds no elements
          <Rule><S><F><G/></F></S></Rule>                 | 2 | 17 | <F> holds no elements
          <Rule><S/>~  oops~<N/></Rule>                   | 3 |  3 | "oops" does not belong in <Rule>
          <HeadFeatures><S><F>x</F></S></HeadFeatures>    | 2 | 21 | "x" does not belong in <F>
          <Rule><S/><A HEAD=''/>~<B HEAD=''>~</B></Rule>  | 3 | 12 | <B> is the second head
          <Rule><S head='y'/></Rule>                      | 2 | 20 | the attribute head
          <Rule>~</Rule>                                  | 2 |  7 | The rule is empty
          <Rule><S><F>1</F><F>2</F></S></Rule>            | 2 | 21 | F is given twice
          <HeadFeatures><S/><S/></HeadFeatures>           | 2 | 23 | S is given twice
          <HeadFeatures><S><F/><F/></S></HeadFeatures>    | 2 | 26 | F is given twice
          <Rule><S><F>?</F></S></Rule>                    | 2 | 13 | The variable has no name
          """)
  void placesEachMistake(String content, int line, int column, String problem) {
    XmlSource source = Xml.parse("<Grammar>\n" + content.replace('~', '\n') + "</Grammar>");
    XmlException error = assertThrows(XmlException.class, () -> read(source.withLocations()));
    assertTrue(error.problem().contains(problem), error::getMessage);
    assertEquals(
        List.of(line, column), List.of(error.location().line(), error.location().column()));
  }

  @Test
  void givesThePathInATreeWithoutLocations() {
    XmlSource source = Xml.parse("<Grammar><Rule><S/></Rule><Rule>oops<S/></Rule></Grammar>");
    XmlException error = assertThrows(XmlException.class, () -> read(source));
    assertEquals(tree.isPresent() ? "/Grammar/Rule[2]" : null, error.location().path());
  }

  private Grammar read(XmlSource source) {
    return tree.map(type -> Xml.from(source.to(type))).orElse(source).build(builder);
  }

  private static Value agreement(Rule rule, int daughter) {
    return rule.daughters().get(daughter).features().get("AGR");
  }
}
