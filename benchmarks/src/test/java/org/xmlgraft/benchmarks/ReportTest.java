package org.xmlgraft.benchmarks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.LongFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.xmlgraft.xpath.XmlPath;

class ReportTest {
  @TempDir Path folder;

  @Test
  void givesMediansAndTheSpreadOfTheRatio() {
    assertHasLine(
        "| compare two DOMs | XMLUnit | 80 | 20 | **4.00** | ± 25% |", table(Group.COMPARE, 40));
    assertHasLine("| read JDOM2 | 1250.00 | 100.00 | **12.50** | ± 25% |", table(Group.SIZE, 0.8));
  }

  @Test
  void marksAJobThatFailed() {
    String table = Tables.of(Group.COMPARE.layout, Group.COMPARE.rows(), Map.of());
    assertHasLine("| compare two DOMs | XMLUnit |  |  | failed |  |", table);
    String chart = Chart.of(report(Group.COMPARE, "", table));
    assertTrue(XmlPath.of("//*[. = 'failed']").isTrue(chart));
  }

  @Test
  void takesTheGeometricMeanOfHeapShares() {
    String table =
        Tables.ofHeap(
            List.of(
                new Footprint("a|b.xml", 1000, 100, 10, 1000), new Footprint("c", 100, 40, 4, 25)));
    assertHasLine("| `a\\|b.xml` | 0.0 | 10.0% | 1.0% | 100.0% |", table);
    assertHasLine("| Geometric mean |  | 20.0% | 2.0% | 50.0% |", table);
  }

  @Test
  void drawsBarsFromTheLineOfEqualSpeed() {
    assertEquals(List.of("400", "400"), bar(40));
    assertEquals(List.of("400", "200"), bar(5));
  }

  @Test
  void replacesOnlyTheGroupsThatWereMeasured() throws IOException {
    String frame = "before\n" + ManualPage.START + "old\n" + ManualPage.END + "after\n";
    Path page = Files.writeString(folder.resolve("performance.md"), frame);
    new ManualPage(page).write(report(Group.COMPARE, "one", table(Group.COMPARE, 40)));
    new ManualPage(page).write(report(Group.PARSE, "one", table(Group.PARSE, 20)));
    assertHasLine("- Measured with one.", Files.readString(page));
    new ManualPage(page).write(report(Group.PARSE, "two", table(Group.PARSE, 30)));
    String text = Files.readString(page);
    assertTrue(text.startsWith("before\n") && text.endsWith("after\n") && !text.contains("old"));
    assertHasLine("- `parse`: measured with two.", text);
    assertHasLine("- `compare`: measured with one.", text);
    assertEquals(
        List.of("3.00", "4.00"),
        XmlPath.of("/*/*[. > 0]").strings(folder.resolve("performance.svg")));
  }

  @Test
  void driftThatSlowsBothJobsLeavesTheRatio() throws IOException {
    long[] clock = {0};
    LongFunction<Race.Runner> costing =
        cost ->
            nanos -> {
              long passes = nanos / (cost * (1 + clock[0] / 1_000_000_000));
              clock[0] += nanos;
              return new Turn(passes, nanos, 0);
            };
    Measurement measured = Race.FULL.measure(costing.apply(1000), costing.apply(3000), 1);
    assertEquals(3, measured.speedUp(), 0.1);
    List<Measurement.Round> rounds = measured.rounds();
    assertTrue(rounds.get(0).subject() > 3 * rounds.get(Race.ROUNDS - 1).subject());
  }

  @Test
  void refusesAPageWithoutMarksAndAcceptsTheManuals() throws IOException {
    Path page = Files.writeString(folder.resolve("performance.md"), "no marks");
    assertThrows(IOException.class, () -> new ManualPage(page));
    String manual = Files.readString(Path.of("../docs/performance.md"));
    assertTrue(manual.contains(ManualPage.START) && manual.contains(ManualPage.END));
  }

  @Test
  void leavesOutFilesThatAreNotXml() throws IOException {
    Path documents = Files.createDirectory(folder.resolve("documents"));
    Files.writeString(documents.resolve("notes.txt"), "words");
    Workspace workspace = new Workspace(folder.resolve("workspace"));
    List<String> warnings = new ArrayList<>();
    assertThrows(IOException.class, () -> workspace.copyDocuments(documents, warnings::add));
    assertTrue(warnings.get(0).contains("notes.txt"), warnings.get(0));
    Files.writeString(documents.resolve("good.xml"), "<r/>");
    workspace.copyDocuments(documents, warnings::add);
    assertEquals(4, workspace.bytes(Input.DOCUMENTS));
  }

  /** Gives the group's first row three rounds, in which the peer makes ten passes a second. */
  private static String table(Group group, double passes) {
    List<Row> rows = group.rows().subList(0, 1);
    List<Measurement.Round> rounds =
        Stream.of(1.25, 0.75, 1.0).map(share -> new Measurement.Round(share * passes, 10)).toList();
    return Tables.of(group.layout, rows, Map.of(rows.get(0), new Measurement(rounds, 2_000_000)));
  }

  private static Report report(Group group, String setting, String table) {
    Report report = new Report();
    report.put(group, setting, table);
    return report;
  }

  private static void assertHasLine(String line, String text) {
    assertTrue(text.lines().anyMatch(line::equals), text);
  }

  /** Returns the left edge and width of the one bar. */
  private static List<String> bar(double passes) {
    String chart = Chart.of(report(Group.COMPARE, "", table(Group.COMPARE, passes)));
    XmlPath path = XmlPath.of("/svg/rect[last()]/@*[name() = $name]");
    return Stream.of("x", "width")
        .map(
            name ->
                path.withDefaultNamespace("http://www.w3.org/2000/svg")
                    .withVariable("name", name)
                    .string(chart))
        .toList();
  }
}
