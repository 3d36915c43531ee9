package org.xmlgraft.it.reading;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.xmlgraft.Xml;
import org.xmlgraft.XmlSource;
import org.xmlgraft.event.Receiver;
import org.xmlgraft.event.XmlException;
import org.xmlgraft.it.support.StreamLog;
import org.xmlgraft.it.support.TestFiles;
import org.xmlgraft.read.ExternalAccess;
import org.xmlgraft.read.ReadOptions;
import org.xmlgraft.read.XmlParser;

/** The W3C conformance suite, judged by its own verdicts and expected outputs. */
class ConformanceTest {
  /** A few cases name a DTD on the web. None of them needs it. */
  private static final ReadOptions LOCAL_FILES =
      ReadOptions.defaults()
          .withExternalAccess(ExternalAccess.ANY)
          .withEntityResolver(
              (publicId, uri) -> {
                if (!uri.startsWith("file:")) {
                  throw new IOException(uri + " is not local");
                }
                return null;
              });

  /** The output is null if the suite has none. */
  private record Case(Path file, boolean isWellFormed, boolean hasNamespaces, Path output) {
    XmlSource read() {
      return Xml.read(file, hasNamespaces ? LOCAL_FILES : LOCAL_FILES.withoutNamespaces());
    }
  }

  @Test
  void illFormedCasesAreRefused() throws IOException {
    for (Case bad : cases(each -> !each.isWellFormed)) {
      assertThrows(XmlException.class, () -> bad.read().sendTo(new Receiver() {}), bad::toString);
    }
  }

  @Test
  void wellFormedCasesHaveTheExpectedContent() throws IOException {
    for (Case good : cases(each -> each.output != null)) {
      assertEquals(
          CanonicalForm.ofRootIn(Files.readString(good.output)),
          CanonicalForm.ofRoot(good.read()),
          good::toString);
    }
  }

  @Test
  void wellFormedCasesReadBackWithTheSameContent() throws IOException {
    for (Case good : cases(Case::isWellFormed)) {
      ReadOptions options = ReadOptions.defaults();
      XmlSource again =
          Xml.parse(
              good.read().asString(), good.hasNamespaces ? options : options.withoutNamespaces());
      assertEquals(StreamLog.contentOf(good.read()), StreamLog.contentOf(again), good::toString);
    }
  }

  @Test
  void casesThatNeedNoOtherFileReadBackWithAllTheirForm() throws IOException {
    for (Case good : cases(each -> each.isWellFormed && each.hasNamespaces, Set.of("none"))) {
      XmlSource source = Xml.read(Files.readAllBytes(good.file));
      assertEquals(
          StreamLog.of(source), StreamLog.of(Xml.parse(source.asString())), good::toString);
    }
  }

  private static List<Case> cases(Predicate<Case> wanted) throws IOException {
    return cases(wanted, Set.of("none", "general", "parameter", "both"));
  }

  /** Our parser gets every case for the fifth edition. The JDK's gets those it is known to pass. */
  private static List<Case> cases(Predicate<Case> wanted, Set<String> entities) throws IOException {
    boolean isOurs = XmlParser.of(ReadOptions.defaults()).equals(XmlParser.builtIn());
    Path suite = TestFiles.corpus("xmlconf");
    List<String> rows = Files.readAllLines(suite.resolve("index.tsv"));
    List<String> columns = List.of(rows.get(0).split("\t"));
    List<Case> cases = new ArrayList<>();
    for (String row : rows.subList(1, rows.size())) {
      String[] cells = row.split("\t", -1);
      UnaryOperator<String> cell = column -> cells[columns.indexOf(column)];
      Case found =
          new Case(
              suite.resolve(cell.apply("path")),
              !cell.apply("type").equals("not-wf"),
              !cell.apply("namespace").equals("no"),
              cell.apply("output").isEmpty() ? null : suite.resolve(cell.apply("output")));
      if (hasAVerdict(cell)
          && entities.contains(cell.apply("entities"))
          && (isOurs || isWithinTheJdksReach(cell))
          && wanted.test(found)) {
        cases.add(found);
      }
    }
    assertFalse(cases.isEmpty());
    return cases;
  }

  /** Others are optional errors, or are meant for older editions or parsers without XML 1.1. */
  private static boolean hasAVerdict(UnaryOperator<String> cell) {
    return !cell.apply("type").equals("error")
        && (cell.apply("edition").isEmpty() || cell.apply("edition").contains("5"))
        && !(cell.apply("version").equals("1.0") && cell.apply("recommendation").contains("1.1"));
  }

  /** The three named cases are among those in {@link SpecificationTest}. */
  private static boolean isWithinTheJdksReach(UnaryOperator<String> cell) {
    return !(cell.apply("version") + cell.apply("recommendation")).contains("1.1")
        && (cell.apply("edition").isEmpty() || cell.apply("type").equals("not-wf"))
        && cell.apply("entities").equals("none")
        && !Set.of("valid-sa-068", "valid-sa-110", "rmt-e3e-13").contains(cell.apply("id"));
  }
}
