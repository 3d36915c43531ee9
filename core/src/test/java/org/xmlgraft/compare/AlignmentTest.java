package org.xmlgraft.compare;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.FutureTask;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.xmlgraft.Xml;
import org.xmlgraft.compare.Difference.Kind;
import org.xmlgraft.compare.record.HashFunction;

/** Seeded properties of the pairing of siblings. */
class AlignmentTest {
  private static final int SEEDS = Integer.getInteger("xmlgraft.seeds", 150);
  private static final CompareOptions IN_ORDER = CompareOptions.defaults();
  private static final CompareOptions ANY_ORDER = IN_ORDER.ignoringElementOrder();

  @ParameterizedTest
  @CsvSource({"MISSING, true", "UNEXPECTED, true", "RENAMED, true", "MOVED, false"})
  void oneEditIsOneDifference(Kind edit, boolean showsInAnyOrder) {
    for (int seed = 0; seed < SEEDS; seed++) {
      Random random = new Random(seed);
      boolean mixed = seed % 3 == 0;
      String indentation = seed % 3 == 1 ? "\n" : "";
      RandomElement root = tree(random, mixed);
      String before = root.toXml(indentation);
      edit(root, edit, random);
      String after = root.toXml(indentation);
      // An element that passes nothing but a space is told as a change of whitespace.
      if (!before.replace(" ", "").equals(after.replace(" ", ""))) {
        String message = before + "\n" + after;
        assertEquals(List.of(edit), kinds(before, after, IN_ORDER), message);
        List<Kind> inAnyOrder = showsInAnyOrder ? List.of(edit) : List.of();
        assertEquals(inAnyOrder, kinds(before, after, ANY_ORDER), message);
      }
    }
  }

  @Test
  void aMoveToAnotherParentIsOneDifference() {
    for (int seed = 0; seed < SEEDS; seed++) {
      Random random = new Random(seed);
      RandomElement root = tree(random, false);
      List<RandomElement> all = root.descendantsOrSelf();
      IntStream.range(0, all.size()).forEach(i -> all.get(i).attributes += " id='" + i + "'");
      String before = root.toXml("\n");
      RandomElement from = parentIn(root, random);
      RandomElement moved = pick(from.elements(), random);
      from.children.remove(moved);
      pick(root.descendantsOrSelf(), random).children.add(moved);
      String after = root.toXml("\n");
      if (!before.equals(after)) {
        assertEquals(List.of(Kind.MOVED), kinds(before, after, IN_ORDER), before + "\n" + after);
      }
    }
  }

  @Test
  void theSameOnlyIfEqualEvenWhenAllHashesCollide() {
    for (int seed = 0; seed < SEEDS; seed++) {
      Random random = new Random(seed);
      RandomElement root = tree(random, true);
      String before = root.toXml("");
      String sortedBefore = root.sorted();
      for (int edits = random.nextInt(4); edits > 0 && !root.elements().isEmpty(); edits--) {
        edit(root, pick(List.of(Kind.values()), random), random);
      }
      String after = root.toXml("");
      String message = before + "\n" + after;
      boolean sameWhenSorted = sortedBefore.equals(root.sorted());
      assertEquals(before.equals(after), Xml.compare(before, after).isSame(), message);
      assertEquals(sameWhenSorted, Xml.compare(before, after, ANY_ORDER).isSame(), message);
      for (int mask : new int[] {0, 3}) {
        assertEquals(before.equals(after), isSame(before, after, IN_ORDER, mask), message);
        assertTrue(sameWhenSorted || !isSame(before, after, ANY_ORDER, mask), message);
      }
    }
  }

  @Test
  void shufflingEveryLevelChangesNothingInAnyOrder() {
    for (int seed = 0; seed < SEEDS; seed++) {
      Random random = new Random(seed);
      RandomElement root = tree(random, false);
      String before = root.toXml("\n");
      root.descendantsOrSelf().forEach(element -> Collections.shuffle(element.children, random));
      assertEquals(List.of(), kinds(before, root.toXml("\n"), ANY_ORDER), before);
    }
  }

  @Test
  void insertionsAmongRowsThatAllChangedDoNotShiftTheRest() {
    String row = "<row id='%d' at='%s' kind='k'/><hr/>";
    List<String> after = rows(500, i -> row.formatted(i, "later" + i));
    after.add(400, row.formatted(-1, "new"));
    after.add(100, row.formatted(-2, "newer"));
    List<Kind> kinds = kinds(join(rows(500, i -> row.formatted(i, i))), join(after), IN_ORDER);
    assertEquals(500, Collections.frequency(kinds, Kind.CHANGED));
    assertEquals(4, Collections.frequency(kinds, Kind.UNEXPECTED));
    assertEquals(504, kinds.size());
  }

  @Test
  void shuffledPointsAreFoundWithinTheTolerance() {
    Random random = new Random(1);
    IntFunction<String> point =
        i ->
            "<p x='%s' y='%s'/>"
                .formatted(i % 30 + random.nextDouble() / 1e4, i / 30 - random.nextDouble() / 1e4);
    List<String> shuffled = rows(900, point);
    Collections.shuffle(shuffled, random);
    assertEquals(
        List.of(), kinds(join(rows(900, point)), join(shuffled), ANY_ORDER.withTolerance(1e-4)));
  }

  @Test
  void rowsThatOnlyACombinationTellsApartAreFoundFarFromTheirPlaces() {
    String row = "<p x='%d' y='%d' at='%s'/>";
    List<String> actual = rows(6400, i -> row.formatted(i % 80, i / 80, "noon"));
    Collections.rotate(actual, 80 * 14 + 14);
    String expected = join(rows(6400, i -> row.formatted(i % 80, i / 80, "${ignore}")));
    assertEquals(List.of(), kinds(expected, join(actual), ANY_ORDER.withPlaceholders()));
  }

  @Test
  void shuffledRowsFindTheirPlaceholders() {
    String row = "<row kind='%d'><at>%s</at></row>";
    List<String> actual = rows(1000, i -> row.formatted(i % 3, i));
    Collections.shuffle(actual, new Random(1));
    String expected = join(rows(1000, i -> row.formatted(i % 3, "${isNumber}")));
    assertEquals(List.of(), kinds(expected, join(actual), ANY_ORDER.withPlaceholders()));
  }

  @Test
  void aDifferenceAtEveryLevelOfADeepDocumentNeedsNoStack() throws Exception {
    String deep = "<e a='#'>".repeat(9000) + "</e>".repeat(9000);
    FutureTask<Comparison> task =
        new FutureTask<>(
            () -> Xml.compare(deep.replace('#', '1'), deep.replace('#', '2'), ANY_ORDER));
    new Thread(null, task, "small stack", 256 * 1024).start();
    Difference last = task.get().differences().get(8999);
    assertEquals("/e".repeat(9000) + "/@a", last.expected().path());
    assertTrue(last.toString().length() < 120, last::toString);
  }

  private static RandomElement tree(Random random, boolean mixed) {
    RandomElement root = RandomElement.of(random, 3, mixed);
    root.children.removeIf(child -> !mixed && child instanceof String);
    root.children.add(RandomElement.of(random, 2, mixed));
    return root;
  }

  private static void edit(RandomElement root, Kind edit, Random random) {
    RandomElement parent = parentIn(root, random);
    RandomElement child = pick(parent.elements(), random);
    switch (edit) {
      case MISSING -> parent.children.remove(child);
      case UNEXPECTED -> insert(parent, RandomElement.of(random, 1, false), random);
      case RENAMED -> child.name = child.name.equals("a") ? "b" : "z";
      case CHANGED -> child.children.add("!");
      case MOVED -> {
        parent.children.remove(child);
        insert(parent, child, random);
      }
    }
  }

  private static void insert(RandomElement parent, RandomElement child, Random random) {
    parent.children.add(random.nextInt(parent.children.size() + 1), child);
  }

  private static RandomElement parentIn(RandomElement root, Random random) {
    return pick(
        root.descendantsOrSelf().stream().filter(each -> !each.elements().isEmpty()).toList(),
        random);
  }

  private static <T> T pick(List<T> choices, Random random) {
    return choices.get(random.nextInt(choices.size()));
  }

  private static List<Kind> kinds(String expected, String actual, CompareOptions options) {
    return Xml.compare(expected, actual, options).differences().stream()
        .map(Difference::kind)
        .toList();
  }

  private static boolean isSame(String one, String other, CompareOptions options, long hashMask) {
    return Comparison.of(
            Xml.parse(one)::sendTo,
            Xml.parse(other)::sendTo,
            options,
            new HashFunction(1, hashMask))
        .isSame();
  }

  private static List<String> rows(int count, IntFunction<String> row) {
    return IntStream.range(0, count).mapToObj(row).collect(Collectors.toCollection(ArrayList::new));
  }

  private static String join(List<String> rows) {
    return "<r>" + String.join("", rows) + "</r>";
  }
}
