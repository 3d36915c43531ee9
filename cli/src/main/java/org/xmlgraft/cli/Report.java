package org.xmlgraft.cli;

import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import org.xmlgraft.event.XmlException;

/** Writes a command's findings to standard output, as lines or as JSON. */
final class Report {
  /** How a line looks on a terminal. */
  enum Style {
    PLAIN(""),
    BOLD("1"),
    RED("31"),
    GREEN("32"),
    YELLOW("33");

    private final String code;

    Style(String code) {
      this.code = code;
    }
  }

  private final Terminal terminal;
  private final PrintWriter out;

  Report(Terminal terminal) {
    this.terminal = terminal;
    this.out = new PrintWriter(terminal.out(), false, StandardCharsets.UTF_8);
  }

  /** Returns a count and its noun, as in "1 file" and "2 files". */
  static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  /** Writes a document's own text as it is, and a line end. */
  void verbatim(String text) {
    out.println(text);
  }

  /** Writes one line, whatever control characters the text has. */
  void line(Style style, String text) {
    String safe = Terminal.printable(text);
    boolean isStyled = style != Style.PLAIN && terminal.showsColor().getAsBoolean();
    out.println(isStyled ? "\033[" + style.code + 'm' + safe + "\033[0m" : safe);
  }

  void json(Json object) {
    object.writeTo(out::print);
    out.println();
  }

  void finish() {
    if (out.checkError()) {
      throw new XmlException(XmlException.Kind.OUTPUT, "Standard output cannot be written.", "");
    }
  }
}
