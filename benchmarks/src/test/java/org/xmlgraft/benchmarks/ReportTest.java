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
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.xmlgraft.Xml;
import org.xmlgraft.event.Name;
import org.xmlgraft.tree.TinyElement;
import org.xmlgraft.tree.TreeElement;
import org.xmlgraft.tree.TreeNode;

class ReportTest {
  private static final Row REPLAY = Group.TINY.rows().get(0);

  @TempDir Path folder;

  @Test
  void worksOutSpeedAllocationAndRatio() {
    assertHasLine(
        "| tiny to JDOM2 | SAXBuilder | 80 ± 5% | 20 ± 10% | **4.00** | 3.0 | 4.5 |",
        results(Group.TINY, REPLAY, 40, 10));
  }

  @Test
  void showsGrowthAsTime() {
    assertHasLine(
        "| read JDOM2 | 10.0 | 125.0 | **12.50** |",
        results(Group.SIZE, Group.SIZE.rows().get(0), 8, 100));
  }

  @Test
  void marksAJobThatFailed() {
    Results results = new Results("", List.of(Group.TINY), Map.of(), List.of());
    assertHasLine("| tiny to JDOM2 | SAXBuilder | failed | failed |  | failed | failed |", results);
    assertTrue(Xml.parse(Chart.of(results)).to(TinyElement.class).value().contains("failed"));
  }

  @Test
  void takesTheGeometricMeanOfHeapShares() {
    List<Footprint> footprints =
        List.of(new Footprint("a|b.xml", 1000, 100, 10, 1000), new Footprint("c", 100, 40, 4, 25));
    Results results = new Results("", List.of(Group.HEAP), Map.of(), footprints);
    assertHasLine("| `a\\|b.xml` | 0.0 | 10.0% | 1.0% | 100.0% |", results);
    assertHasLine("| Geometric mean |  | 20.0% | 2.0% | 50.0% |", results);
  }

  @Test
  void drawsBarsFromTheLineOfEqualSpeed() {
    assertEquals(List.of("400", "400"), bar(results(Group.TINY, REPLAY, 40, 10)));
    assertEquals(List.of("400", "200"), bar(results(Group.TINY, REPLAY, 5, 10)));
  }

  @Test
  void replacesOnlyTheResultsOnThePage() throws IOException {
    String frame = "before\n" + ManualPage.START + "%s" + ManualPage.END + "after\n";
    Path page = Files.writeString(folder.resolve("performance.md"), frame.formatted("old\n"));
    new ManualPage(page).write("new\n", "<svg/>");
    assertEquals(
        frame.formatted("\nIMAGE\n\nnew\n\n"),
        Files.readString(page).replaceAll("!\\[.*", "IMAGE"));
    assertEquals("<svg/>", Files.readString(folder.resolve("performance.svg")));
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

  private static Results results(Group group, Row row, double subject, double baseline) {
    Map<String, Measurement> measurements =
        Map.of(
            row.subject().id(), new Measurement(subject, 0.05, 6e6, 2_000_000),
            row.baseline().id(), new Measurement(baseline, 0.1, 9e6, 2_000_000));
    return new Results("", List.of(group), measurements, List.of());
  }

  private static void assertHasLine(String line, Results results) {
    String tables = Tables.of(results);
    assertTrue(tables.lines().anyMatch(line::equals), tables);
  }

  /** Returns the left edge and width of the last rectangle. */
  private static List<String> bar(Results results) {
    List<TreeNode> shapes =
        new ArrayList<>(Xml.parse(Chart.of(results)).to(TinyElement.class).children());
    shapes.removeIf(node -> node.name() == null || !node.name().localName().equals("rect"));
    TreeElement bar = (TreeElement) shapes.get(shapes.size() - 1);
    return Stream.of("x", "width")
        .map(name -> bar.attribute(Name.of(name)).orElseThrow().value())
        .toList();
  }
}
