package org.xmlgraft.compare;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.FutureTask;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.xmlgraft.Xml;

/** Where one element may fit several, a pairing without differences is found if there is one. */
class LenientPairingTest {
  private static final int SEEDS = Integer.getInteger("xmlgraft.seeds", 300);
  private static final CompareOptions CONTAINS = CompareOptions.defaults().allowingExtraNodes();
  private static final CompareOptions CONTAINS_IN_ANY_ORDER = CONTAINS.ignoringElementOrder();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          <r><a/></r>               | <r k='1'> <b/> <a n='1'><c/></a> <b/> </r> | ""
          <r>text</r>               | <r> text <b>more</b> </r>       | ""
          <r><a>2</a></r>           | <r><a>1</a><a>2</a><a>3</a></r> | ""
          <r><a k='1'/></r>         | <r><b/><a k='2' n='3'/></r>     | CHANGED /r/a/@k
          <r><a k='1'/></r>         | <r><a n='3'/></r>               | MISSING /r/a/@k
          <r><a>1</a></r>           | <r><b>1</b></r>                 | MISSING /r/a
          <r><a/><b/></r>           | <r><b/><c/><a/></r>             | MOVED /r/a
          <r><a/></r>               | <r><a>text</a><b/></r>          | UNEXPECTED /r/a
          <r><a/></r>               | <r><a/><b/><!--c--></r>         | UNEXPECTED /r
          <r>a b</r>                | <r>ab<x/></r>                   | CHANGED /r/text()
          <r><a/><a/></r>           | <r><a/></r>                     | MISSING /r/a[2]
          <r><a/></r>               | <s><a/><b/></s>                 | RENAMED /r
          <r><s/><a>1</a><s/></r>   | <r><x/><s/><a>2</a><s/><a>3</a></r> | CHANGED /r/a/text()
          """)
  void extrasAreForgivenAndNothingElse(String expected, String actual, String differences) {
    assertEquals(
        differences,
        Xml.compare(expected, actual, CONTAINS).differences().stream()
            .map(each -> each.kind() + " " + each.expected().path())
            .collect(Collectors.joining(", ")));
  }

  @Test
  void containsAgreesWithASearchOfAllPairings() {
    int contained = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      Random random = new Random(seed);
      RandomElement actual = RandomElement.of(random, 3, false);
      RandomElement expected = partOf(actual, random);
      String message = expected.toXml("") + "\n" + actual.toXml("");
      for (boolean inOrder : List.of(true, false)) {
        boolean contains = contains(expected, actual, inOrder);
        CompareOptions options = inOrder ? CONTAINS : CONTAINS_IN_ANY_ORDER;
        assertEquals(
            contains, Xml.compare(expected.toXml(""), actual.toXml(""), options).isSame(), message);
        contained += contains ? 1 : 0;
      }
    }
    assertTrue(
        contained > SEEDS / 2 && contained < 2 * SEEDS - SEEDS / 4, "contained " + contained);
  }

  @Test
  void aToleranceFindsItsPairingInNestedShuffledGroups() {
    CompareOptions options = CompareOptions.defaults().ignoringElementOrder().withTolerance(1);
    for (int seed = 0; seed < SEEDS / 10; seed++) {
      Random random = new Random(seed);
      List<String> groups = new ArrayList<>();
      List<String> otherGroups = new ArrayList<>();
      for (int group = 0; group < 12; group++) {
        int[] numbers = random.ints(6, 0, 8).toArray();
        groups.add(shuffled("g", Arrays.stream(numbers).mapToObj(n -> "<n>" + n + "</n>"), random));
        Stream<String> near =
            Arrays.stream(numbers).mapToObj(n -> "<n>" + (n + random.nextInt(3) - 1) + "</n>");
        otherGroups.add(shuffled("g", near, random));
      }
      String expected = shuffled("r", groups.stream(), random);
      String actual = shuffled("r", otherGroups.stream(), random);
      assertEquals(List.of(), Xml.compare(expected, actual, options).differences());
    }
  }

  @Test
  void aChainOfExchangesMayRunThroughAllTheStatedLookalikes() {
    Random random = new Random(1);
    String expected =
        shuffled("r", IntStream.range(0, 256).mapToObj("<n>%d</n>"::formatted), random);
    String actual = shuffled("r", IntStream.range(1, 257).mapToObj("<n>%d</n>"::formatted), random);
    CompareOptions options = CompareOptions.defaults().ignoringElementOrder().withTolerance(1);
    assertTrue(Xml.compare(expected, actual, options).isSame());
  }

  @Test
  void aFewElementsAreFoundAmongManyExtras() {
    Stream<String> rows =
        IntStream.range(0, 5000).mapToObj("<i k='x'><id>%d</id><v/></i>"::formatted);
    String actual = shuffled("r", rows, new Random(1));
    String expected = "<r><i><id>4000</id></i><i k='x'/><i k='x'><id>7</id></i></r>";
    assertTrue(Xml.compare(expected, actual, CONTAINS_IN_ANY_ORDER).isSame());
    assertFalse(
        Xml.compare(expected.replace(">7<", ">-7<"), actual, CONTAINS_IN_ANY_ORDER).isSame());
  }

  @Test
  void fittingADeepDocumentNeedsNoStack() throws Exception {
    String expected = "<e>".repeat(9000) + "1" + "</e>".repeat(9000);
    String actual = "<e k='1'><x/>".repeat(9000) + "2" + "</e>".repeat(9000);
    FutureTask<Comparison> task =
        new FutureTask<>(() -> Xml.compare(expected, actual, CONTAINS_IN_ANY_ORDER));
    new Thread(null, task, "small stack", 256 * 1024).start();
    assertEquals(1, task.get().differences().size());
  }

  private static String shuffled(String name, Stream<String> children, Random random) {
    List<String> all = children.collect(Collectors.toCollection(ArrayList::new));
    Collections.shuffle(all, random);
    return '<' + name + '>' + String.join("", all) + "</" + name + '>';
  }

  /** Returns a part of an element, now and then with a change that it does not contain. */
  private static RandomElement partOf(RandomElement whole, Random random) {
    RandomElement part = new RandomElement(whole.name);
    part.attributes =
        random.nextInt(20) == 0 ? " k='0'" : random.nextBoolean() ? "" : whole.attributes;
    for (Object child : whole.children) {
      if (child instanceof String || random.nextInt(4) > 0) {
        part.children.add(child instanceof RandomElement inner ? partOf(inner, random) : child);
      }
    }
    if (random.nextInt(6) == 0) {
      Collections.shuffle(part.children, random);
    }
    return part;
  }

  private static boolean contains(RandomElement part, RandomElement whole, boolean inOrder) {
    return part.name.equals(whole.name)
        && (part.attributes.isEmpty() || part.attributes.equals(whole.attributes))
        && textOf(part).equals(textOf(whole))
        && canPlace(part.elements(), whole.elements(), inOrder);
  }

  private static boolean canPlace(
      List<RandomElement> parts, List<RandomElement> places, boolean inOrder) {
    for (int i = 0; i < places.size() && !parts.isEmpty(); i++) {
      List<RandomElement> rest = new ArrayList<>(places);
      rest.subList(inOrder ? 0 : i, i + 1).clear();
      if (contains(parts.get(0), places.get(i), inOrder)
          && canPlace(parts.subList(1, parts.size()), rest, inOrder)) {
        return true;
      }
    }
    return parts.isEmpty();
  }

  private static List<Object> textOf(RandomElement element) {
    return element.children.stream().filter(String.class::isInstance).toList();
  }
}
