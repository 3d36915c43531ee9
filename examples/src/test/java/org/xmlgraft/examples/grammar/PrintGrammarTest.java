package org.xmlgraft.examples.grammar;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PrintGrammarTest {
  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  private final ByteArrayOutputStream err = new ByteArrayOutputStream();

  @Test
  void printsTheSample() {
    assertEquals(0, run("../samples/grammar.xml"));
    assertEquals(
        List.of(
            "# Simple sentences",
            "head features of S: [AGR, VFORM]",
            "head features of NP: [AGR]",
            "sentence: S -> NP[AGR=?a] *VP[AGR=?a, VFORM=finite]",
            "NP -> DET[AGR=?a] *N[AGR=?a]"),
        out.toString(UTF_8).lines().toList());
  }

  @Test
  void namesFileLineAndColumnOfAMistake(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("bad.xml"), "<Grammar>\n<Rule/></Grammar>");
    assertEquals(2, run(file.toString()));
    assertEquals("", out.toString(UTF_8));
    assertTrue(err.toString(UTF_8).startsWith(file + ":2:8: The rule is empty."), err::toString);
  }

  @Test
  void asksForAFile() {
    assertEquals(2, run());
    assertTrue(err.toString(UTF_8).startsWith("Usage"));
  }

  private int run(String... args) {
    return PrintGrammar.run(
        args, new PrintStream(out, true, UTF_8), new PrintStream(err, true, UTF_8));
  }
}
