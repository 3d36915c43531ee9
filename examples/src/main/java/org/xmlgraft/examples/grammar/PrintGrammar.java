package org.xmlgraft.examples.grammar;

import java.io.PrintStream;
import java.nio.file.Path;
import org.xmlgraft.Xml;
import org.xmlgraft.event.XmlException;

/** Prints the grammar in a file. */
public final class PrintGrammar {
  private PrintGrammar() {}

  /** Takes the file's name, and exits with 2 if it holds no grammar. */
  public static void main(String[] args) {
    int status = run(args, System.out, System.err);
    if (status != 0) {
      System.exit(status);
    }
  }

  static int run(String[] args, PrintStream out, PrintStream err) {
    if (args.length != 1) {
      err.println("Usage: PrintGrammar FILE");
      return 2;
    }
    try {
      out.println(Xml.read(Path.of(args[0])).build(new GrammarBuilder()));
      return 0;
    } catch (XmlException e) {
      err.println(e.getMessage());
      return 2;
    }
  }
}
