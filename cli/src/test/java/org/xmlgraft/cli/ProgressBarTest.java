package org.xmlgraft.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;

class ProgressBarTest {
  private final StringWriter screen = new StringWriter();
  private long millis;

  @Test
  void appearsAfterASecondAndLeavesNothingBehind() {
    String half = "[" + "#".repeat(15) + "-".repeat(15) + "]  50%";
    try (ProgressBar bar = bar(true, 200)) {
      millis = 900;
      bar.advance(50);
      assertEquals("", screen.toString());
      millis = 1000;
      bar.advance(50);
      millis = 1100;
      bar.advance(50);
      assertEquals("\r" + half, screen.toString());
    }
    assertEquals("\r" + half + "\r" + " ".repeat(half.length()) + "\r", screen.toString());
  }

  @Test
  void staysFullIfTheInputGrows() {
    ProgressBar bar = bar(true, 10);
    millis = 1000;
    bar.advance(25);
    assertEquals("\r[" + "#".repeat(30) + "] 100%", screen.toString());
  }

  @Test
  void countsMegabytesWhereTheSizeIsUnknown() {
    ProgressBar bar = bar(true, 0);
    millis = 1000;
    bar.advance(2_500_000);
    assertEquals("\r2.5 MB read", screen.toString());
  }

  @Test
  void showsNothingInAPipe() {
    try (ProgressBar bar = bar(false, 200)) {
      millis = 5000;
      bar.advance(100);
    }
    assertEquals("", screen.toString());
  }

  private ProgressBar bar(boolean isTerminal, long total) {
    Terminal terminal =
        new Terminal(
            InputStream.nullInputStream(),
            OutputStream.nullOutputStream(),
            new PrintWriter(screen),
            () -> isTerminal,
            () -> false);
    return new ProgressBar(terminal, total, () -> millis * 1_000_000);
  }
}
