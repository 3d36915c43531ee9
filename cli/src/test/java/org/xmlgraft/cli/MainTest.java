package org.xmlgraft.cli;

import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;

class MainTest {
  @Test
  void helpShowsExamples() {
    assertTrue(Run.of("--help").out().contains("Examples:"));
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
  void completionKnowsFlagsAndModels() {
    String script = Run.of("completion").out();
    assertTrue(script.contains("--via") && script.contains("\"jdom2\""), script);
  }
}
