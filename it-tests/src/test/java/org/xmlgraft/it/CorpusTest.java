package org.xmlgraft.it;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.xmlgraft.Xml;
import org.xmlgraft.XmlSource;
import org.xmlgraft.event.Receiver;
import org.xmlgraft.event.XmlException;

/** Real files and the W3C conformance suite. */
class CorpusTest {
  @Test
  void realFilesSurviveEveryModel() {
    List<TestModel> models = TestModel.all();
    for (Path file : TestFiles.corpusFiles("real")) {
      XmlSource source = Xml.read(file);
      List<String> content = StreamLog.contentOf(source);
      for (TestModel model : models) {
        try {
          source = Xml.from(model.document(source));
        } catch (XmlException e) {
          assertTrue(e.problem().contains(" cannot hold "), e::getMessage);
        }
      }
      assertEquals(content, StreamLog.contentOf(Xml.parse(source.asString())), file::toString);
    }
  }

  @Test
  void illFormedCasesOfTheW3cSuiteAreRefused() throws IOException {
    List<Path> cases =
        w3cCases("not-wf"::equals, edition -> edition.isEmpty() || edition.contains("5"));
    for (Path file : cases) {
      assertThrows(
          XmlException.class, () -> Xml.read(file).sendTo(new Receiver() {}), file::toString);
    }
  }

  @Test
  void wellFormedCasesOfTheW3cSuiteReadBackWithAllTheirForm() throws IOException {
    for (Path file : w3cCases(type -> type.endsWith("valid"), String::isEmpty)) {
      // The JDK's parser refuses this undeclared entity, which a parameter entity makes merely
      // invalid.
      if (file.endsWith("errata-3e/E13.xml")) {
        continue;
      }
      XmlSource source = Xml.read(Files.readAllBytes(file));
      assertEquals(
          StreamLog.of(source), StreamLog.of(Xml.parse(source.asString())), file::toString);
    }
  }

  /** Returns the cases of XML 1.0 with namespaces that need no external entity. */
  private static List<Path> w3cCases(Predicate<String> type, Predicate<String> edition)
      throws IOException {
    Path suite = TestFiles.corpus("xmlconf");
    List<String> rows = Files.readAllLines(suite.resolve("index.tsv"));
    List<String> columns = List.of(rows.get(0).split("\t"));
    List<Path> files = new ArrayList<>();
    for (String row : rows.subList(1, rows.size())) {
      String[] cells = row.split("\t", -1);
      UnaryOperator<String> cell = column -> cells[columns.indexOf(column)];
      boolean isXml10 = !(cell.apply("version") + cell.apply("recommendation")).contains("1.1");
      if (isXml10
          && type.test(cell.apply("type"))
          && edition.test(cell.apply("edition"))
          && cell.apply("entities").equals("none")
          && cell.apply("namespace").equals("yes")) {
        files.add(suite.resolve(cell.apply("path")));
      }
    }
    assertFalse(files.isEmpty());
    return files;
  }
}
