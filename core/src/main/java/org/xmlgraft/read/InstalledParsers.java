package org.xmlgraft.read;

import java.util.Comparator;
import java.util.List;
import java.util.ServiceLoader;
import org.xmlgraft.event.XmlException;
import org.xmlgraft.read.sax.SaxParser;

/** Looks the parser services up once, and picks one. */
final class InstalledParsers {
  private static final List<XmlParser> ALL =
      ServiceLoader.load(XmlParser.class, XmlParser.class.getClassLoader()).stream()
          .map(ServiceLoader.Provider::get)
          .sorted(Comparator.comparing(XmlParser::name))
          .toList();

  private InstalledParsers() {}

  static XmlParser choose(ReadOptions options) {
    String name = options.parserName().orElse(null);
    if (options.parserSupplier().isPresent() || SaxParser.NAME.equals(name)) {
      return SaxParser.INSTANCE;
    }
    for (XmlParser parser : ALL) {
      if (name == null || parser.name().equals(name)) {
        return parser;
      }
    }
    // Programs written for release 0.1.0 ask for the fast parser by the name aalto.
    if (name == null || name.equals(BuiltInParser.INSTANCE.name()) || name.equals("aalto")) {
      return BuiltInParser.INSTANCE;
    }
    if (name.contains(".")) {
      return SaxParser.INSTANCE;
    }
    throw new XmlException(
        XmlException.Kind.USAGE,
        "No parser is called " + name + ".",
        "Use xmlgraft, jdk or the class name of a SAX parser.");
  }
}
