package org.xmlgraft.read;

import org.xml.sax.InputSource;
import org.xmlgraft.event.Receiver;
import org.xmlgraft.event.StreamContext;
import org.xmlgraft.event.XmlException;
import org.xmlgraft.read.sax.SaxParser;

/**
 * The service through which a module adds a parser. An installed parser is used unless {@link
 * ReadOptions#withParser(String)} names another. One instance serves all threads.
 */
public interface XmlParser {
  /**
   * Returns xmlgraft's own parser, which honours every option. Others can hand it what they cannot
   * read.
   *
   * @since 0.2.0
   */
  static XmlParser builtIn() {
    return BuiltInParser.INSTANCE;
  }

  /** Returns the JDK's parser, behind guards against what it would drop or fetch. */
  static XmlParser jdk() {
    return SaxParser.INSTANCE;
  }

  /**
   * Returns the parser that these options ask for, with XInclude behind it if they ask for that.
   *
   * @throws XmlException if they name one that is not installed
   */
  static XmlParser of(ReadOptions options) {
    XmlParser parser = InstalledParsers.choose(options);
    return options.processesXInclude() ? new IncludingParser(parser) : parser;
  }

  /** Returns the name that selects this parser. */
  String name();

  /**
   * Sends one document as a whole, {@linkplain Receiver regular} stream. The input has a byte or
   * character stream, which the caller closes; the caller also aborts the receiver after a failure.
   *
   * @throws XmlException if the input cannot be read, is ill-formed or passes a limit
   */
  void parse(InputSource input, ReadOptions options, StreamContext context, Receiver out);
}
