package org.xmlgraft.aalto;

import org.xml.sax.InputSource;
import org.xmlgraft.event.Receiver;
import org.xmlgraft.event.StreamContext;
import org.xmlgraft.read.ReadOptions;
import org.xmlgraft.read.XmlParser;

/**
 * xmlgraft's own parser under the name {@code aalto}.
 *
 * @deprecated use {@link XmlParser#builtIn}, which is the default
 */
@Deprecated(since = "0.2.0")
public final class AaltoParser implements XmlParser {
  /** Creates the parser. */
  public AaltoParser() {}

  @Override
  public String name() {
    return "aalto";
  }

  @Override
  public void parse(InputSource input, ReadOptions options, StreamContext context, Receiver out) {
    XmlParser.builtIn().parse(input, options, context, out);
  }
}
