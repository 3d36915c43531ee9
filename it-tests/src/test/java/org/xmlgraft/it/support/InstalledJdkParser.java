package org.xmlgraft.it.support;

import org.xml.sax.InputSource;
import org.xmlgraft.event.Receiver;
import org.xmlgraft.event.StreamContext;
import org.xmlgraft.read.ReadOptions;
import org.xmlgraft.read.XmlParser;

/**
 * The service that makes the JDK's parser the default, for the second run of the contract suite.
 */
public final class InstalledJdkParser implements XmlParser {
  @Override
  public String name() {
    return "installed-jdk";
  }

  @Override
  public void parse(InputSource input, ReadOptions options, StreamContext context, Receiver out) {
    XmlParser.jdk().parse(input, options, context, out);
  }
}
