package org.xmlgraft.read;

import javax.xml.transform.sax.SAXResult;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.Locator;
import org.xml.sax.XMLReader;
import org.xml.sax.ext.DefaultHandler2;
import org.xmlgraft.event.Receiver;
import org.xmlgraft.event.StreamContext;
import org.xmlgraft.event.XmlException;
import org.xmlgraft.read.sax.SaxReaders;
import org.xmlgraft.read.sax.SaxTranslator;

/**
 * Turns SAX events into a {@linkplain Receiver regular} stream, for those who own the parser. Set
 * it as the content, DTD, lexical and declaration handler, which {@link #listenTo} does. It copes
 * with any setting of the namespace features, and serves one document after another.
 *
 * <p>Problems are thrown as {@link XmlException}. What the parser fetches, and what it drops
 * without an event, is the parser's affair: {@code Xml.read} guards against both.
 */
@SuppressWarnings("exports")
public class ReceivingContentHandler extends DefaultHandler2 {
  private final Receiver receiver;
  private final SaxTranslator translator;

  /** Creates a handler with the default options. */
  public ReceivingContentHandler(Receiver receiver) {
    this(receiver, ReadOptions.defaults());
  }

  /**
   * Creates a handler that obeys the options which do not configure a parser: repairs, the depth
   * limit, ignorable whitespace, entity references, entity base URIs and namespaces. With {@link
   * ReadOptions#asFragment()} it takes any nodes at the top level, as XSLT may produce them.
   */
  public ReceivingContentHandler(Receiver receiver, ReadOptions options) {
    this.receiver = receiver;
    this.translator =
        new SaxTranslator(
            receiver,
            false,
            options,
            StreamContext.defaults().withFragment(options.fragmentNamespaces().isPresent()));
  }

  /** Sets this as all four handlers of a parser, as far as the parser has them. */
  public final void listenTo(XMLReader reader) {
    SaxReaders.setHandlers(reader, this);
    translator.expectNamesFrom(reader);
  }

  /** Returns a JAXP result through which any transformer, validator or binder feeds this. */
  public final SAXResult asResult() {
    SAXResult result = new SAXResult(this);
    result.setLexicalHandler(this);
    result.setSystemId(receiver.getSystemId());
    return result;
  }

  /** Returns the parser's locator, or null if it has given none. */
  public final @Nullable Locator locator() {
    return translator.locator();
  }

  /** Gives up the current document, if any, and has the receiver let go of what it built. */
  public final void reset() {
    translator.reset();
  }

  @Override
  public void setDocumentLocator(Locator locator) {
    translator.setDocumentLocator(locator);
  }

  @Override
  public void startDocument() {
    translator.startDocument();
  }

  @Override
  public void declaration(
      String version, @Nullable String encoding, @Nullable String isStandalone) {
    translator.declaration(version, encoding, isStandalone);
  }

  @Override
  public void endDocument() {
    translator.endDocument();
  }

  @Override
  public void startPrefixMapping(String prefix, String uri) {
    translator.startPrefixMapping(prefix, uri);
  }

  @Override
  public void startElement(String uri, String localName, String name, Attributes attributes) {
    translator.startElement(uri, localName, name, attributes);
  }

  @Override
  public void endElement(String uri, String localName, String name) {
    translator.endElement(uri, localName, name);
  }

  @Override
  public void characters(char[] chars, int start, int length) {
    translator.characters(chars, start, length);
  }

  @Override
  public void ignorableWhitespace(char[] chars, int start, int length) {
    translator.ignorableWhitespace(chars, start, length);
  }

  @Override
  public void startCDATA() {
    translator.startCDATA();
  }

  @Override
  public void endCDATA() {
    translator.endCDATA();
  }

  @Override
  public void comment(char[] chars, int start, int length) {
    translator.comment(chars, start, length);
  }

  @Override
  public void processingInstruction(String target, @Nullable String data) {
    translator.processingInstruction(target, data);
  }

  @Override
  public void skippedEntity(String name) {
    translator.skippedEntity(name);
  }

  @Override
  public void startEntity(String name) {
    translator.startEntity(name);
  }

  @Override
  public void endEntity(String name) {
    translator.endEntity(name);
  }

  @Override
  public void startDTD(String name, @Nullable String publicId, @Nullable String systemId) {
    translator.startDTD(name, publicId, systemId);
  }

  @Override
  public void endDTD() {
    translator.endDTD();
  }

  @Override
  public void elementDecl(String name, String model) {
    translator.elementDecl(name, model);
  }

  @Override
  public void attributeDecl(
      String element, String name, String type, @Nullable String mode, @Nullable String value) {
    translator.attributeDecl(element, name, type, mode, value);
  }

  @Override
  public void internalEntityDecl(String name, String value) {
    translator.internalEntityDecl(name, value);
  }

  @Override
  public void externalEntityDecl(String name, @Nullable String publicId, String systemId) {
    translator.externalEntityDecl(name, publicId, systemId);
  }

  @Override
  public void unparsedEntityDecl(
      String name,
      @Nullable String publicId,
      @Nullable String systemId,
      @Nullable String notation) {
    translator.unparsedEntityDecl(name, publicId, systemId, notation);
  }

  @Override
  public void notationDecl(String name, @Nullable String publicId, @Nullable String systemId) {
    translator.notationDecl(name, publicId, systemId);
  }
}
