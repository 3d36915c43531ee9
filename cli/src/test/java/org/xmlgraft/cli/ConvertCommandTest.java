package org.xmlgraft.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConvertCommandTest {
  private static final String DECLARATION = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n";

  @TempDir Path folder;

  @Test
  void includesFilesFromTheInputsFolderOnRequest() throws IOException {
    Files.writeString(folder.resolve("part.xml"), "<part/>");
    Path book =
        Files.writeString(
            folder.resolve("book.xml"),
            "<b><include xmlns='http://www.w3.org/2001/XInclude' href='part.xml'/></b>");
    assertTrue(Run.of("convert", book).out().contains("<include "));
    String out = Run.of("convert", "--xinclude", book).out();
    assertTrue(out.endsWith("<b><part xml:base=\"part.xml\"/></b>\n"), out);
  }

  @Test
  void keepsTheLayoutOfAllThatNoFlagChanges() throws IOException {
    String xml = "<?xml version='1.0' encoding='latin1'?>\r\n<a  z='é' b='&#50;'><!--c--><e /></a>";
    Path file = Files.writeString(folder.resolve("a.xml"), xml, StandardCharsets.ISO_8859_1);
    Run run =
        Run.of(
            "convert", "--keep-layout", "--strip-comments", "--via", "xom,dom", "-o", file, file);
    assertEquals("", run.err());
    assertEquals(xml.replace("<!--c-->", ""), Files.readString(file, StandardCharsets.ISO_8859_1));
    assertEquals(
        "<a  k='1' />", Run.withInput("<a  k='1' />", "convert", "--keep-layout", "-").out());
    assertTrue(
        Run.of("convert", "--keep-layout", "--indent", file).trouble().contains("--keep-layout"));
  }

  @Test
  void writesInTheChosenStyle() {
    String xml = "<a><b/>\n\n<c/></a>";
    String flags =
        "convert --indent-tabs --keep-blank-lines --line-separator crlf --empty-tags spaced -";
    String out = Run.withInput(xml, (Object[]) flags.split(" ")).out();
    assertTrue(out.endsWith("?>\r\n<a>\r\n\t<b />\r\n\r\n\t<c />\r\n</a>\r\n"), out);
    out = Run.withInput(xml, "convert", "--indent-spaces", "3", "-").out();
    assertTrue(out.endsWith("?>\n<a>\n   <b/>\n   <c/>\n</a>\n"), out);
    assertEquals(
        "xmlgraft: Choose one of --indent-tabs and --indent-spaces.",
        Run.withInput(xml, "convert", "--indent-spaces", "3", "--indent-tabs", "-").trouble());
  }

  @Test
  void passesThroughEveryModel() {
    String xml = "<p:a xmlns:p=\"urn:p\" n=\"1\"><!--c--><![CDATA[<]]>é</p:a>\n";
    Run run = Run.withInput(xml, "convert", "--via", "jdom2,xom,dom4j,dom", "-");
    assertEquals(DECLARATION + xml, run.out());
    assertEquals("", run.err());
    assertEquals(0, run.status());
  }

  @Test
  void notesLostFormUnlessQuiet() {
    Run run = Run.withInput("<a z='1' b='2'/>", "convert", "--via", "dom", "-");
    assertEquals(
        "<stdin>:1:17: note: DOM does not keep the order of attributes.", run.err().strip());
    assertEquals(0, run.status());
    assertEquals("", Run.withInput("<a z='1' b='2'/>", "convert", "-q", "--via", "dom", "-").err());
  }

  @Test
  void indentsAndEncodes() {
    Run run = Run.withInput("<a><b>é€</b></a>", "convert", "--indent", "--encoding", "latin1", "-");
    assertEquals(
        "<?xml version=\"1.0\" encoding=\"ISO-8859-1\"?>\n<a>\n  <b>é&#x20AC;</b>\n</a>\n",
        new String(run.bytes(), StandardCharsets.ISO_8859_1));
  }

  @Test
  void badInputGivesOneLineAndLeavesTheOutputAlone() throws IOException {
    Path input =
        Files.writeString(folder.resolve("in.xml"), "<a>\n" + "<b/>".repeat(9000) + "\nR & D</a>");
    Path output = Files.writeString(folder.resolve("out.xml"), "old");
    String line = Run.of("convert", "-o", output, input).trouble();
    assertTrue(line.startsWith(input + ":3:4: A bare &"), line);
    assertEquals("old", Files.readString(output));
    try (Stream<Path> files = Files.list(folder)) {
      assertEquals(2, files.count());
    }
  }

  @Test
  void convertsAFileInPlace() throws IOException {
    Path file = Files.writeString(folder.resolve("a b.xml"), "<a><b/></a>");
    assertEquals(0, Run.of("convert", "--indent", "-o", file, file).status());
    assertEquals(DECLARATION + "<a>\n  <b/>\n</a>\n", Files.readString(file));
  }

  @Test
  void namesTheFileThatCannotBeOpened() {
    Path absent = folder.resolve("absent/a.xml");
    assertEquals(
        absent + ": The input cannot be read (no such file or folder).",
        Run.of("convert", absent).trouble());
    assertEquals(
        absent + ": The file cannot be written (no such file or folder).",
        Run.withInput("<a/>", "convert", "-o", absent, "-").trouble());
  }

  @Test
  void readsADtdOnlyWhenAllowed() throws IOException {
    Files.writeString(folder.resolve("menu.dtd"), "<!ENTITY eacute '&#233;'>");
    Path file =
        Files.writeString(
            folder.resolve("menu.xml"),
            "<!DOCTYPE a PUBLIC 'menu' 'menu.dtd'><a t='caf&eacute;'/>");
    Path catalog =
        Files.writeString(
            folder.resolve("catalog.xml"),
            "<catalog xmlns='urn:oasis:names:tc:entity:xmlns:xml:catalog'><public publicId='menu' uri='menu.dtd'/></catalog>");
    String line = Run.of("convert", file).trouble();
    assertTrue(line.contains("&eacute;") && line.contains("--catalog or --local-dtds"), line);
    assertTrue(Run.of("convert", "--local-dtds", file).out().contains("café"));
    assertTrue(Run.of("convert", "--catalog", catalog, file).out().contains("café"));
  }

  @Test
  void remediesAreFlagsThatWork() throws IOException {
    Path latin =
        Files.writeString(folder.resolve("l.xml"), "<a>é</a>", StandardCharsets.ISO_8859_1);
    assertTrue(Run.of("convert", latin).trouble().contains("--input-encoding"));
    assertTrue(Run.of("convert", "--input-encoding", "cp1252", latin).out().contains("é"));

    String deep = "<a><b/></a>";
    assertTrue(
        Run.withInput(deep, "convert", "--limit", "depth=1", "-")
            .trouble()
            .contains("--limit DEPTH=N"));

    String control = "<?xml version='1.1'?><a>&#1;</a>";
    assertTrue(
        Run.withInput(control, "convert", "--via", "dom4j", "-")
            .trouble()
            .contains("use --xml-version 1.1."));
    assertTrue(
        Run.withInput(control, "convert", "--via", "dom4j,dom", "--xml-version", "1.1", "-")
            .out()
            .contains("&#x1;"));
  }

  @Test
  void aDocumentCannotDriveTheTerminal() {
    String xml = "<?xml version='1.1'?><a xmlns='&#27;[2J&#10;'/>";
    assertTrue(
        Run.withInput(xml, "convert", "--via", "xom", "-").trouble().contains("\\u001B[2J\\n"));
  }

  @ParameterizedTest
  @CsvSource({
    "--via, sax, no model is called sax",
    "--encoding, klingon, no encoding called klingon",
    "--encoding, x-JIS0208, cannot be written in",
    "--xml-version, 2, expected 1.0 or 1.1",
    "--catalog, absent.xml, does not exist",
    "--limit, depth=0, at least 1"
  })
  void refusesABadFlag(String flag, String value, String problem) {
    String line = Run.withInput("<a/>", "convert", flag, value, "-").trouble();
    assertTrue(line.contains(problem), line);
  }
}
