package org.xmlgraft.aalto;

import java.util.regex.Pattern;
import org.xml.sax.InputSource;
import org.xmlgraft.event.Receiver;
import org.xmlgraft.event.StreamContext;
import org.xmlgraft.read.ReadOptions;
import org.xmlgraft.read.XmlParser;

/** The service entry of the parser {@code aalto}. */
public final class AaltoParser implements XmlParser {
  /** The JDK's parser reports such a system id as it is, and rewrites others. */
  private static final Pattern ABSOLUTE_URI =
      Pattern.compile("[a-zA-Z][a-zA-Z0-9+.-]+:[\\w/:.%~!$&'()*+,;=?@#-]+");

  /** Creates the parser, as {@code ServiceLoader} does. */
  public AaltoParser() {}

  @Override
  public String name() {
    return "aalto";
  }

  @Override
  public void parse(InputSource input, ReadOptions options, StreamContext context, Receiver out) {
    String systemId = input.getSystemId();
    if (options.isPlain()
        && !context.recordsLocations()
        && (input.getEncoding() == null || input.getCharacterStream() != null)
        && (systemId == null || ABSOLUTE_URI.matcher(systemId).matches())) {
      new AaltoRead(Origin.of(input), options, context, out).run();
    } else {
      XmlParser.jdk().parse(input, options, context, out);
    }
  }
}
