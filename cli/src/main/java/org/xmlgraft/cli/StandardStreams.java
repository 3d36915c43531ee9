package org.xmlgraft.cli;

import java.io.Console;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Finds out what this process's standard streams lead to. */
final class StandardStreams {
  private StandardStreams() {}

  /** Whether standard error is a terminal. The first call takes some milliseconds. */
  static boolean errIsTerminal() {
    return Probe.IS_TERMINAL;
  }

  /** Whether standard output is a terminal whose user has not turned colour off. */
  static boolean outShowsColor() {
    return ColorProbe.SHOWS_COLOR;
  }

  /** Whether standard output is known to be a file, so that it cannot share the screen. */
  static boolean outIsFile() {
    return Files.isRegularFile(Path.of("/dev/stdout"));
  }

  private static final class ColorProbe {
    static final boolean SHOWS_COLOR =
        System.getenv().getOrDefault("NO_COLOR", "").isEmpty()
            && !"dumb".equals(System.getenv("TERM"))
            && isTerminal(1);
  }

  private static final class Probe {
    static final boolean IS_TERMINAL = isTerminal(2);
  }

  /** Java can tell only about standard input and output, and only about both at once. */
  private static boolean isTerminal(int descriptor) {
    try {
      ProcessBuilder test = new ProcessBuilder("/bin/sh", "-c", "test -t " + descriptor);
      test.redirectOutput(ProcessBuilder.Redirect.INHERIT);
      return test.redirectError(ProcessBuilder.Redirect.INHERIT).start().waitFor() == 0;
    } catch (IOException noShell) {
      return hasConsole();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    }
  }

  /** Some JDKs from 22 on have a console in a pipe too, and a new method to tell. */
  @SuppressWarnings("SystemConsoleNull") // Older ones answer with null.
  private static boolean hasConsole() {
    Console console = System.console();
    try {
      return console != null && (boolean) Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException olderJdk) {
      return true;
    }
  }
}
