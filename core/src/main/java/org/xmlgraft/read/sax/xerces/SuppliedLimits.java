package org.xmlgraft.read.sax.xerces;

import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.xml.sax.SAXException;
import org.xml.sax.XMLReader;
import org.xmlgraft.read.Limit;
import org.xmlgraft.read.ReadOptions;
import org.xmlgraft.read.sax.SaxReaders;

/**
 * Merges our limits with those of a JDK parser that the user supplied. If the user changed a limit
 * in only one place, on the parser or in the options, that value applies. If in both or in neither,
 * the lower applies: nothing shows whether a default is there because the user chose that very
 * number.
 */
final class SuppliedLimits {
  private static final String PREFIX = "jdk.xml.";
  private static final Map<String, Long> JDK_DEFAULTS = new ConcurrentHashMap<>();

  private final XMLReader parser;
  private final ReadOptions options;
  private final Map<String, Long> replaced = new HashMap<>();

  SuppliedLimits(XMLReader parser, ReadOptions options) {
    this.parser = parser;
    this.options = options;
  }

  static void write(XMLReader parser, String name, long value) {
    SaxReaders.trySet(
        parser, PREFIX + name, value > Integer.MAX_VALUE ? "0" : Long.toString(value));
  }

  /** Sets the JDK's limit of this name to the value that ours calls for, if it may be changed. */
  void propose(String name, Limit limit, long value) {
    long own = replaced.containsKey(name) ? replaced.get(name) : read(parser, name);
    boolean oursIsChosen = options.limit(limit) != ReadOptions.defaults().limit(limit);
    boolean ownIsChosen = own != jdkDefault(name) || System.getProperty(PREFIX + name) != null;
    long chosen = ownIsChosen ? own : value;
    long inForce = oursIsChosen == ownIsChosen ? Math.min(own, value) : chosen;
    if (inForce != own) {
      replaced.put(name, own);
      write(parser, name, inForce);
    } else if (replaced.remove(name) != null) {
      write(parser, name, own);
    }
  }

  boolean isReplaced(String name) {
    return replaced.containsKey(name);
  }

  void restore() {
    replaced.forEach((name, own) -> write(parser, name, own));
    replaced.clear();
  }

  private static long jdkDefault(String name) {
    return JDK_DEFAULTS.computeIfAbsent(
        name, unknown -> read(SaxReaders.newJdkReader(true, false), unknown));
  }

  private static long read(XMLReader parser, String name) {
    try {
      long value = Long.parseLong(String.valueOf(parser.getProperty(PREFIX + name)));
      return value > 0 ? value : Long.MAX_VALUE;
    } catch (SAXException | NumberFormatException e) {
      return Long.MAX_VALUE;
    }
  }
}
