package org.xmlgraft.cli;

import java.nio.file.Path;
import org.xmlgraft.Xml;
import org.xmlgraft.XmlSource;
import org.xmlgraft.read.ReadOptions;

/**
 * A file as the user named it.
 *
 * @param argument a path, or {@code -} for standard input
 */
record Input(String argument) {
  boolean isStandardInput() {
    return argument.equals("-");
  }

  /** Returns the name for messages. */
  String name() {
    return isStandardInput() ? "<stdin>" : argument;
  }

  /** Whether this is the file that has this system id. */
  boolean isAt(String systemId) {
    return !isStandardInput() && Path.of(argument).toUri().toString().equals(systemId);
  }

  XmlSource read(Terminal terminal, ReadOptions options) {
    return isStandardInput()
        ? Xml.read(terminal.in(), options)
        : Xml.read(Path.of(argument), options);
  }
}
