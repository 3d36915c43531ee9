package org.xmlgraft.read.sax.xerces;

import org.xml.sax.SAXException;
import org.xml.sax.XMLReader;
import org.xmlgraft.read.Limit;
import org.xmlgraft.read.ReadOptions;
import org.xmlgraft.read.sax.SaxReaders;

/**
 * Gives Apache Xerces, which has none by default, a limit on entity expansions. Those in attribute
 * values and declarations make no events, so only the parser can count them.
 */
public final class XercesLimit {
  private static final String PROPERTY = "http://apache.org/xml/properties/security-manager";

  private XercesLimit() {}

  /** Sets the limit unless the parser has its own, and returns whether it did. */
  public static boolean apply(XMLReader parser, ReadOptions options) {
    try {
      if (parser.getProperty(PROPERTY) != null) {
        return false;
      }
      // By name, because core depends on the JDK alone.
      Class<?> type =
          Class.forName(
              "org.apache.xerces.util.SecurityManager", true, parser.getClass().getClassLoader());
      Object manager = type.getConstructor().newInstance();
      long limit = Math.min(options.limit(Limit.ENTITY_EXPANSIONS), Integer.MAX_VALUE);
      type.getMethod("setEntityExpansionLimit", int.class).invoke(manager, (int) limit);
      type.getMethod("setMaxOccurNodeLimit", int.class).invoke(manager, Integer.MAX_VALUE);
      parser.setProperty(PROPERTY, manager);
      return true;
    } catch (ReflectiveOperationException | SAXException e) {
      return false;
    }
  }

  /** Takes the limit off again. */
  public static void lift(XMLReader parser) {
    SaxReaders.trySet(parser, PROPERTY, null);
  }

  /** Whether a message of the parser is about this limit. */
  public static boolean isNamedIn(String message) {
    return message.contains("entity expansions");
  }
}
