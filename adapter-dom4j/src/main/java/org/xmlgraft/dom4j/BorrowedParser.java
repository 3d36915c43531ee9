package org.xmlgraft.dom4j;

import org.jspecify.annotations.Nullable;
import org.xml.sax.DTDHandler;
import org.xml.sax.EntityResolver;
import org.xml.sax.XMLReader;
import org.xml.sax.ext.DefaultHandler2;

/**
 * Sets the reader's entity resolver on the user's parser for one read, and then restores the
 * parser's own. A resolver that stayed behind would allow later reads to fetch.
 */
final class BorrowedParser implements AutoCloseable {
  private final XMLReader source;
  private final XMLReader filtered;
  private final @Nullable EntityResolver sourceResolver;
  private final @Nullable EntityResolver filteredResolver;
  private final @Nullable DTDHandler sourceDtdHandler;
  private final @Nullable DTDHandler dtdHandler;

  /** Gives the resolver, if any, to {@code filtered}, which is the source or a filter over it. */
  BorrowedParser(XMLReader source, XMLReader filtered, @Nullable EntityResolver resolver) {
    this.source = source;
    this.filtered = filtered;
    this.sourceResolver = source.getEntityResolver();
    this.filteredResolver = filtered.getEntityResolver();
    this.sourceDtdHandler = source.getDTDHandler();
    this.dtdHandler = filtered.getDTDHandler();
    if (resolver != null) {
      filtered.setEntityResolver(resolver);
    }
  }

  /** Returns the handler that the user gave to the parser itself, or null. */
  @Nullable DTDHandler dtdHandler() {
    return dtdHandler;
  }

  @Override
  public void close() {
    restore(source, sourceResolver, sourceDtdHandler);
    restore(filtered, filteredResolver, dtdHandler);
  }

  /** Some parsers refuse null. */
  private static void restore(
      XMLReader parser, @Nullable EntityResolver resolver, @Nullable DTDHandler handler) {
    parser.setEntityResolver(resolver != null ? resolver : new DefaultHandler2());
    parser.setDTDHandler(handler != null ? handler : new DefaultHandler2());
  }
}
