package org.xmlgraft.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.xmlgraft.Xml;
import org.xmlgraft.XmlSource;
import org.xmlgraft.event.Location;
import org.xmlgraft.event.XmlException;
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

  byte[] readAllBytes(Terminal terminal) {
    try {
      return isStandardInput()
          ? terminal.in().readAllBytes()
          : Files.readAllBytes(Path.of(argument));
    } catch (IOException e) {
      throw unreadable(e);
    }
  }

  static XmlException unreadable(IOException e) {
    String reason = "The input cannot be read (" + e + ").";
    return new XmlException(XmlException.Kind.INPUT, reason, "", Location.UNKNOWN, e);
  }

  XmlSource read(Terminal terminal, ReadOptions options) {
    return isStandardInput()
        ? Xml.read(terminal.in(), options)
        : Xml.read(Path.of(argument), options);
  }
}
