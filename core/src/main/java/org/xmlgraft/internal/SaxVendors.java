package org.xmlgraft.internal;

import org.jspecify.annotations.Nullable;
import org.xml.sax.XMLFilter;
import org.xml.sax.XMLReader;

/** Recognises the JDK's SAX parser and Apache Xerces, which need workarounds of their own. */
public final class SaxVendors {
  private SaxVendors() {}

  /** Returns the parser at the bottom of a chain of filters. */
  public static XMLReader source(XMLReader reader) {
    XMLReader source = reader;
    while (source instanceof XMLFilter filter && filter.getParent() != null) {
      source = filter.getParent();
    }
    return source;
  }

  /** Whether this parser or locator is part of the JDK's parser. */
  public static boolean isJdks(@Nullable Object part) {
    return part != null && part.getClass().getName().startsWith("com.sun.org.apache.xerces.");
  }

  /** Whether this is the JDK's parser or the Apache one that it descends from. */
  public static boolean isXerces(XMLReader reader) {
    return isJdks(reader) || reader.getClass().getName().startsWith("org.apache.xerces.");
  }
}
