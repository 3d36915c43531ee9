package org.xmlgraft.read;

import org.xml.sax.InputSource;
import org.xmlgraft.event.Receiver;
import org.xmlgraft.event.StreamContext;
import org.xmlgraft.read.parser.DocumentParser;
import org.xmlgraft.read.sax.SchemaStage;

/** Our own parser as a service. It does not validate against a DTD, so the JDK's does that. */
final class BuiltInParser implements XmlParser {
  static final BuiltInParser INSTANCE = new BuiltInParser();

  private BuiltInParser() {}

  @Override
  public String name() {
    return "xmlgraft";
  }

  @Override
  public void parse(InputSource input, ReadOptions options, StreamContext context, Receiver out) {
    if (options.validatesDtd()) {
      XmlParser.jdk().parse(input, options, context, out);
      return;
    }
    try (DocumentParser parser = new DocumentParser(input, options)) {
      parser.startDocument(context, SchemaStage.before(out, options, null));
      parser.finish();
    }
  }
}
