package org.xmlgraft.cli;

import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.util.Locale;
import java.util.function.BooleanSupplier;

/**
 * The three standard streams of one run.
 *
 * @param in standard input
 * @param out standard output, for results; unlike {@code System.out} it reports failures
 * @param err standard error, for messages
 * @param showsProgress whether a {@link ProgressBar} may be drawn on standard error
 * @param showsColor whether standard output may be coloured
 */
record Terminal(
    InputStream in,
    OutputStream out,
    PrintWriter err,
    BooleanSupplier showsProgress,
    BooleanSupplier showsColor) {
  /** The line and paragraph separators, and the bidirectional controls, which reorder a line. */
  private static final String LAYOUT_CONTROLS =
      "\u2028\u2029\u061C\u200E\u200F\u202A\u202B\u202C\u202D\u202E\u2066\u2067\u2068\u2069";

  Terminal(InputStream in, OutputStream out, PrintWriter err) {
    this(in, out, err, () -> false, () -> false);
  }

  /** Returns the terminal for work whose results, as they come, may reach the same screen. */
  Terminal whileStreaming() {
    return new Terminal(
        in,
        out,
        err,
        () -> StandardStreams.outIsFile() && showsProgress.getAsBoolean(),
        showsColor);
  }

  /**
   * Prints one line, in which a document's text can neither break the line nor drive the terminal.
   */
  void message(String line) {
    err.println(printable(line));
    err.flush();
  }

  /** Returns the text with its control characters spelled out. */
  static String printable(String text) {
    StringBuilder safe = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '\n') {
        safe.append("\\n");
      } else if (Character.isISOControl(c) || LAYOUT_CONTROLS.indexOf(c) >= 0) {
        safe.append(String.format(Locale.ROOT, "\\u%04X", (int) c));
      } else {
        safe.append(c);
      }
    }
    return safe.toString();
  }
}
