package org.xmlgraft.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MainTest {
  @Test
  void helpShowsExamples() {
    assertTrue(Run.of("--help").out().contains("Examples:"));
    assertEquals(Run.of("convert", "--help").out(), Run.of("help", "convert").out());
    assertTrue(Run.of("convert", "--help").out().contains("xmlgraft convert --indent"));
  }

  @Test
  void printsItsVersion() {
    assertTrue(Run.of("--version").out().startsWith("xmlgraft "));
  }

  @Test
  void needsACommand() {
    assertTrue(Run.of().trouble().contains("--help"));
  }

  @Test
  void namesTheLocaleAsTheCauseOfAnImpossibleFileName() {
    // No encoding has half a surrogate pair, as ASCII has no accents.
    String message = Run.of("convert", "caf\uD800.xml").trouble();
    assertTrue(message.contains("LC_ALL=C.UTF-8"), message);
  }

  @Test
  void leavesNoPlainTextUnderAGzipName(@TempDir Path folder) {
    Path target = folder.resolve("a.xml.gz");
    assertTrue(Run.withInput("<a/>", "convert", "-o", target, "-").trouble().contains("gzip"));
    assertFalse(Files.exists(target));
  }

  @ParameterizedTest
  @ValueSource(strings = {"convert -", "check -", "--help", "--version", "completion"})
  void isSilentAboutAClosedPipeOnly(String command) throws IOException {
    Pipe pipe = Pipe.open();
    pipe.source().close();
    try (OutputStream closedPipe = Channels.newOutputStream(pipe.sink())) {
      assertEquals("", messageWhenOutputFails(command, closedPipe));
    }
    OutputStream fullDisk =
        new OutputStream() {
          @Override
          public void write(int next) throws IOException {
            throw new IOException("No space left");
          }
        };
    assertTrue(messageWhenOutputFails(command, fullDisk).contains("cannot be written"));
  }

  private static String messageWhenOutputFails(String command, OutputStream out) {
    StringWriter err = new StringWriter();
    InputStream in = new ByteArrayInputStream("<a/>".getBytes(StandardCharsets.UTF_8));
    assertEquals(2, Main.run(new Terminal(in, out, new PrintWriter(err)), command.split(" ")));
    return err.toString();
  }

  @Test
  void completionKnowsFlagsAndModels() {
    String script = Run.of("completion").out();
    assertTrue(script.contains("--via") && script.contains("\"jdom2\""), script);
  }
}
