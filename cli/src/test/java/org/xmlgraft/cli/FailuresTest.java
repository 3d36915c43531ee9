package org.xmlgraft.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the command does when the system, and not the document, gives trouble. */
class FailuresTest {
  @TempDir Path folder;

  @Test
  void anyUnexpectedFailureIsOneLineAndTrouble() {
    assertTrue(failWith(new StackOverflowError()).contains("java -Xss64m -jar"));
    assertTrue(failWith(new NoClassDefFoundError("a\nb")).contains("NoClassDefFoundError"));
    assertEquals(
        "xmlgraft: Out of memory. Give Java more, as in java -Xmx4g -jar xmlgraft.jar.",
        failWith(new OutOfMemoryError()));
  }

  @Test
  void aRegularExpressionThatExhaustsTheStackIsNoDifference() throws IOException {
    Path expected = Files.writeString(folder.resolve("a.xml"), "<a>${matchesRegex((.|\\n)*)}</a>");
    Run.withInput("<a>" + "x".repeat(500_000) + "</a>", "compare", "--placeholders", expected, "-")
        .trouble();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "<a/><a/> | --quiet | split --several-documents",
        "<html><p>a<br></html> | --quiet | Save it as XHTML",
        "<?xml version='1.0' encoding='x'?><a/> | --quiet | --input-encoding",
        "<!DOCTYPE a SYSTEM 'a.dtd'><a>&e;</a> | --via=xom | --catalog or --local-dtds",
        "<?xml version='1.1'?><a>&#1;</a> | --via=dom4j | --xml-version 1.1",
        "<a key='k'/> | --id=k | --id-attribute",
        "<include xmlns='http://www.w3.org/2001/XInclude' href='a.xml'/> | --xinclude | --catalog"
      })
  void aRemedyNamesFlagsAndNoJavaMethod(String xml, String flag, String remedy) {
    String line = Run.withInput(xml, "convert", flag, "-").trouble();
    assertTrue(line.contains(remedy), line);
    assertFalse(line.contains("Options.") || line.contains("XmlSource"), line);
  }

  @Test
  void bidirectionalControlsAreSpelledOut() {
    String xml = "<a xmlns='x\u202Ey\u2066'/>";
    for (String said :
        List.of(
            Run.withInput(xml, "convert", "--via", "xom", "-").trouble(),
            Run.withInput(xml, "check", "--models", "xom", "-").out())) {
      assertTrue(said.contains("x\\u202Ey\\u2066"), said);
      assertFalse(said.contains("\u202E"), said);
    }
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aFullDiskIsReportedWithTheNameOfTheOutput() throws IOException {
    String xml = "<a>" + "<b/>\n".repeat(10_000) + "</a>";
    String line = Run.withInput(xml, "convert", "-o", "/dev/full", "-").trouble();
    assertTrue(line.startsWith("/dev/full: The file cannot be written ("), line);
    Path input = Files.writeString(folder.resolve("a.xml"), xml);
    try (OutputStream full = Files.newOutputStream(Path.of("/dev/full"))) {
      line = troubleOf(InputStream.nullInputStream(), full, "convert", input.toString());
    }
    assertTrue(line.startsWith("<stdout>: The output cannot be written ("), line);
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void writingToDevStdoutAddsToALog() throws Exception {
    Path input = Files.writeString(folder.resolve("a.xml"), "<a/>");
    File log = Files.writeString(folder.resolve("log"), "earlier\n").toFile();
    Process process =
        command("convert", "-o", "/dev/stdout", input.toString())
            .redirectOutput(Redirect.appendTo(log))
            .start();
    assertEquals(0, process.waitFor());
    assertEquals(
        "earlier\n<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<a/>\n",
        Files.readString(log.toPath()));
  }

  @Test
  @Timeout(120)
  @EnabledOnOs(OS.LINUX)
  void aSignalLeavesTheOldFileAndNoDraft() throws Exception {
    Path output = Files.writeString(folder.resolve("out.xml"), "old");
    Process process = command("convert", "-o", output.toString(), "-").start();
    try {
      while (process.isAlive() && folder.toFile().list().length < 2) {
        Thread.sleep(20);
      }
      // Process.destroy would also close the input, and so end the work in another way.
      process.toHandle().destroy();
      assertEquals(128 + 15, process.waitFor());
    } finally {
      process.destroyForcibly();
    }
    assertEquals(Set.of("out.xml"), Set.of(folder.toFile().list()));
    assertEquals("old", Files.readString(output));
  }

  private static String failWith(Error error) {
    InputStream failing =
        new InputStream() {
          @Override
          public int read() {
            throw error;
          }
        };
    return troubleOf(failing, OutputStream.nullOutputStream(), "convert", "-");
  }

  private static String troubleOf(InputStream in, OutputStream out, String... arguments) {
    StringWriter err = new StringWriter();
    int status = Main.run(new Terminal(in, out, new PrintWriter(err)), arguments);
    return new Run(status, new byte[0], err.toString()).trouble();
  }

  private static ProcessBuilder command(String... arguments) {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    List<String> words =
        new ArrayList<>(
            List.of(
                java,
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
    words.addAll(List.of(arguments));
    return new ProcessBuilder(words);
  }
}
