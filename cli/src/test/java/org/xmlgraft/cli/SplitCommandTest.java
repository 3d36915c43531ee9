package org.xmlgraft.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.xmlgraft.event.XmlException;

class SplitCommandTest {
  private static final String FEED =
      "<feed xmlns='urn:f' xmlns:k='urn:k'><entry z='1' a='k:x'>é</entry><x/><entry> </entry></feed>";

  @TempDir Path folder;

  @Test
  void writesEachMatchOfAGzippedFileAsADocument() throws IOException {
    Path input = folder.resolve("my feed.xml.gz");
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(input))) {
      out.write(FEED.getBytes(StandardCharsets.UTF_8));
    }
    Path out = folder.resolve("new/pieces");
    Run run = Run.of("split", "--element", "/feed/entry", "--strip-space", "*", "-o", out, input);
    assertEquals("", run.err());
    assertEquals("2 files in " + out, run.out().strip());
    assertEquals(List.of("000001.xml", "000002.xml"), names(out));
    String start =
        "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<entry xmlns=\"urn:f\" xmlns:k=\"urn:k\"";
    assertEquals(
        start + " z=\"1\" a=\"k:x\">é</entry>\n", Files.readString(out.resolve("000001.xml")));
    assertEquals(start + "/>\n", Files.readString(out.resolve("000002.xml")));
  }

  @Test
  void everyPieceIsWholeInItsEncodingAndVersion() throws IOException {
    String xml = "<?xml version='1.1'?><r><e>&#1;</e><e>&#1;</e></r>";
    assertEquals(
        0,
        Run.withInput(xml, "split", "--element=e", "--encoding=UTF-16", "-o", folder, "-")
            .status());
    assertEquals(
        "<?xml version=\"1.1\" encoding=\"UTF-16\"?>\n<e>&#x1;</e>\n",
        Files.readString(folder.resolve("000002.xml"), StandardCharsets.UTF_16));
    assertEquals(-1, Files.mismatch(folder.resolve("000001.xml"), folder.resolve("000002.xml")));
  }

  @Test
  void readsSeveralDocumentsOnRequest() throws IOException {
    String log = "<?xml version='1.0'?><m n='1'/>\n<?xml version='1.0'?><m n='2'/>\n";
    assertEquals(2, Run.withInput(log, "split", "--element=/*", "-o", folder, "-").status());
    Run run = Run.withInput(log, "split", "--several-documents", "--element=/*", "-o", folder, "-");
    assertEquals("2 files in " + folder, run.out().strip());
    assertEquals(
        "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<m n=\"2\"/>\n",
        Files.readString(folder.resolve("000002.xml")));
  }

  @Test
  void badInputLeavesNothing() throws IOException {
    Path input = Files.writeString(folder.resolve("a 1.xml"), "<r><e/><e/>\n<e><oops></e></r>");
    String line = Run.of("split", "--element=e", "-o", folder.resolve("a/b"), input).trouble();
    assertTrue(line.startsWith(input + ":2:"), line);
    assertEquals(List.of("a 1.xml"), names(folder));
  }

  @Test
  void neverOverwritesOrMixesWithAnEarlierRun() throws IOException {
    Path old = Files.writeString(folder.resolve("000007.xml"), "old");
    assertTrue(split("entry", folder).trouble().contains("000007.xml exists already"));
    assertEquals(List.of("000007.xml"), names(folder));
    assertTrue(split("entry", old).trouble().contains("exists already"));
    assertEquals("old", Files.readString(old));
  }

  @Test
  void aFileThatAppearsMeanwhileUndoesTheRest() throws IOException {
    Terminal silent =
        new Terminal(
            InputStream.nullInputStream(),
            OutputStream.nullOutputStream(),
            new PrintWriter(Writer.nullWriter()));
    try (PieceFolder pieces = PieceFolder.open(folder)) {
      for (int i = 0; i < 3; i++) {
        pieces.startPiece();
        pieces.endPiece();
      }
      Files.writeString(folder.resolve("000002.xml"), "theirs");
      assertThrows(XmlException.class, () -> pieces.publish(silent));
    }
    assertEquals(List.of("000002.xml"), names(folder));
    assertEquals("theirs", Files.readString(folder.resolve("000002.xml")));
  }

  @Test
  void leavesOtherFilesAlone() throws IOException {
    Files.writeString(folder.resolve("notes.txt"), "mine");
    assertEquals(0, split("x", folder).status());
    assertEquals(List.of("000001.xml", "notes.txt"), names(folder));
  }

  @Test
  void noMatchOrABadPathIsTrouble() throws IOException {
    Path out = folder.resolve("out");
    assertTrue(split("/entry", out).trouble().startsWith("<stdin>: No element matches /entry."));
    assertTrue(split("entry[title]", out).trouble().contains("chosen at their start tags"));
    assertEquals(List.of(), names(folder));
  }

  @Test
  void anUnreadEntityNamesTheFlagsThatReadIt() {
    String xml = "<!DOCTYPE r SYSTEM 'r.dtd'><r><e>&own;</e></r>";
    String line = Run.withInput(xml, "split", "--element=e", "-o", folder, "-").trouble();
    assertTrue(line.contains("&own;") && line.contains("--local-dtds"), line);
  }

  private static Run split(String path, Path out) {
    return Run.withInput(FEED, "split", "--element", path, "-o", out, "-");
  }

  private static List<String> names(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.map(file -> file.getFileName().toString()).sorted().toList();
    }
  }
}
