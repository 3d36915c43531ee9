package org.xmlgraft.read.sax;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.Locator;
import org.xml.sax.XMLReader;
import org.xml.sax.ext.DefaultHandler2;
import org.xml.sax.ext.Locator2;
import org.xmlgraft.event.Declaration;
import org.xmlgraft.event.DocType;
import org.xmlgraft.event.DocumentInfo;
import org.xmlgraft.event.Receiver;
import org.xmlgraft.event.StreamContext;
import org.xmlgraft.event.TextKind;
import org.xmlgraft.event.XmlException;
import org.xmlgraft.event.XmlVersion;
import org.xmlgraft.filter.Normalizer;
import org.xmlgraft.internal.Markup;
import org.xmlgraft.internal.SaxVendors;
import org.xmlgraft.internal.XmlChars;
import org.xmlgraft.read.Limit;
import org.xmlgraft.read.ReadOptions;
import org.xmlgraft.read.parser.EntityTextListener;

/**
 * Turns SAX events into the events of a {@link Receiver}. It copes with any setting of the
 * namespace features, and serves one document after another.
 */
public class SaxTranslator extends DefaultHandler2 {
  private final Receiver out;
  private final ReadOptions options;
  private final StreamContext baseContext;
  private final SaxTags tags;

  // For what an entity holds when its reference stays one.
  private final Receiver skipped;
  private final SaxTags skippedTags;

  private final SaxPosition position = new SaxPosition();
  private final TextBuffer text = new TextBuffer();
  private final OpenEntities entities = new OpenEntities();
  private final long depthLimit;
  private final boolean recordsLocations;
  private StreamContext context;
  private TextKind textKind = TextKind.PLAIN;
  private @Nullable DtdCollector dtd;
  private @Nullable String declaredVersion;
  private @Nullable String declaredEncoding;
  private @Nullable String decodedFrom;
  private boolean entityEndsAreMarked;
  private boolean standalone;
  private boolean inDocument;
  private boolean opened;
  private boolean inCdata;
  private boolean skipping;
  private int depth;

  /**
   * Creates a handler that feeds this receiver.
   *
   * @param isTrusted whether the parser's events are regular as they come, and so need no repair
   */
  public SaxTranslator(
      Receiver receiver, boolean isTrusted, ReadOptions options, StreamContext context) {
    this.out = isTrusted ? receiver : new Normalizer(receiver, options.repairs());
    this.options = options;
    StreamContext located = context.withLocator(position::location);
    this.baseContext = options.isNamespaceAware() ? located : located.withoutNamespaces();
    this.context = baseContext;
    this.tags = new SaxTags(out, !options.isNamespaceAware());
    this.skipped = EntityTextListener.behind(receiver);
    this.skippedTags = new SaxTags(skipped, !options.isNamespaceAware());
    this.depthLimit = options.limit(Limit.DEPTH);
    this.recordsLocations = context.recordsLocations();
  }

  /** Learns from a parser's features how it reports names. */
  public final void expectNamesFrom(XMLReader reader) {
    tags.expectNamesFrom(reader);
  }

  /** Returns the parser's locator, or null if it has given none. */
  public final @Nullable Locator locator() {
    return position.locator();
  }

  /** Gives up the current document, if any, and has the receiver let go of what it built. */
  public final void reset() {
    forgetDocument();
    position.setLocator(null);
    out.abort();
  }

  @Override
  public void setDocumentLocator(Locator locator) {
    position.setLocator(locator);
  }

  @Override
  public void startDocument() {
    forgetDocument();
    position.startDocument();
    inDocument = true;
    if (options.keepsEntityReferences() && !entityEndsAreMarked && SaxVendors.isJdks(locator())) {
      throw new XmlException(
          XmlException.Kind.USAGE,
          "The JDK's parser misplaces the end of an entity, so a handler alone cannot keep references.",
          "Pass the parser to ReadOptions.withParser and use Xml.read.");
    }
  }

  @Override
  public void declaration(
      String version, @Nullable String encoding, @Nullable String isStandalone) {
    if (!opened) {
      declaredVersion = version;
      declaredEncoding = encoding;
      standalone = "yes".equals(isStandalone);
    }
  }

  @Override
  public void endDocument() {
    beforeNode();
    out.endDocument();
    out.close();
    forgetDocument();
  }

  @Override
  public void startPrefixMapping(String prefix, String uri) {
    (skipping ? skippedTags : tags).declare(prefix, uri);
  }

  @Override
  public void startElement(String uri, String localName, String name, Attributes attributes) {
    if (skipping) {
      skippedTags.start(uri, localName, name, attributes, null);
      return;
    }
    beforeNode();
    try {
      if (++depth > depthLimit) {
        throw Limit.DEPTH.exceeded(options);
      }
      String baseUri = options.keepsEntityBaseUris() ? entities.baseUriAt(depth) : null;
      tags.start(uri, localName, name, attributes, baseUri);
    } catch (XmlException e) {
      throw context.locate(e);
    }
    afterNode();
  }

  @Override
  public void endElement(String uri, String localName, String name) {
    if (skipping) {
      skippedTags.end();
      return;
    }
    flushText();
    tags.end();
    afterNode();
    if (--depth == 0 && !inDocument) {
      out.close();
      forgetDocument();
    }
  }

  @Override
  public void characters(char[] chars, int start, int length) {
    addText(chars, start, length, TextKind.PLAIN);
  }

  @Override
  public void ignorableWhitespace(char[] chars, int start, int length) {
    if (inCdata || options.keepsIgnorableWhitespace()) {
      addText(chars, start, length, TextKind.IGNORABLE);
    }
  }

  @Override
  public void startCDATA() {
    if (!skipping) {
      beforeNode();
      inCdata = true;
    }
  }

  @Override
  public void endCDATA() {
    if (inCdata) {
      inCdata = false;
      out.characters(text.take(), TextKind.CDATA);
    }
  }

  @Override
  public void comment(char[] chars, int start, int length) {
    if (dtd != null) {
      dtd.add(new Declaration.Comment(new String(chars, start, length)));
    } else if (!skipping) {
      beforeNode();
      out.comment(new String(chars, start, length));
    }
  }

  @Override
  public void processingInstruction(String target, @Nullable String data) {
    refuseColon("processing instruction", target);
    if (dtd != null) {
      dtd.add(new Declaration.ProcessingInstruction(target, Objects.toString(data, "")));
    } else if (!skipping) {
      beforeNode();
      out.processingInstruction(target, Objects.toString(data, ""));
    }
  }

  @Override
  public void skippedEntity(String name) {
    if (dtd != null) {
      dtd.startEntity(name);
      dtd.endEntity(name);
    } else if (depth > 0 && !skipping) {
      refuseColon("entity", name);
      flushText();
      out.entityReference(name);
    }
  }

  @Override
  public void startEntity(String name) {
    if (dtd != null) {
      dtd.startEntity(name);
    } else if (depth > 0 && XmlChars.predefinedEntity(name) == null) {
      position.setInInternalEntity(entities.start(name, depth, locator()));
      if (options.keepsEntityReferences() && !skipping) {
        flushText();
        out.entityReference(name);
        skipping = true;
      }
    }
  }

  @Override
  public void endEntity(String name) {
    if (dtd != null) {
      dtd.endEntity(name);
    } else if (!entities.isEmpty() && XmlChars.predefinedEntity(name) == null) {
      position.setInInternalEntity(entities.end());
      skipping &= !entities.isEmpty() || entityEndsAreMarked;
    }
  }

  @Override
  public void startDTD(String name, @Nullable String publicId, @Nullable String systemId) {
    position.disown(systemId);
    beforeNode();
    dtd = new DtdCollector(name, publicId, systemId, position.location());
  }

  @Override
  public void endDTD() {
    if (dtd != null) {
      DocType docType = dtd.docType();
      dtd = null;
      sendDocType(docType);
    }
  }

  @Override
  public void elementDecl(String name, String model) {
    declare(new Declaration.Element(name, model));
  }

  @Override
  public void attributeDecl(
      String element, String name, String type, @Nullable String mode, @Nullable String value) {
    declare(new Declaration.Attribute(element, name, type, mode, value));
  }

  @Override
  public void internalEntityDecl(String name, String value) {
    refuseColon("entity", name);
    declare(new Declaration.Entity(name, value, null, null, null));
  }

  @Override
  public void externalEntityDecl(String name, @Nullable String publicId, String systemId) {
    unparsedEntityDecl(name, publicId, systemId, null);
  }

  @Override
  public void unparsedEntityDecl(
      String name,
      @Nullable String publicId,
      @Nullable String systemId,
      @Nullable String notation) {
    refuseColon("entity", name);
    declare(new Declaration.Entity(name, null, publicId, Objects.toString(systemId, ""), notation));
  }

  @Override
  public void notationDecl(String name, @Nullable String publicId, @Nullable String systemId) {
    refuseColon("notation", name);
    declare(new Declaration.Notation(name, publicId, systemId));
  }

  /**
   * Says that the parser reads text that we prepared: decoded from this encoding, or null for
   * characters, and with a call of {@link #resumeAfterEntity} where each entity really ends.
   */
  final void expectPreparedText(@Nullable String encoding) {
    decodedFrom = encoding;
    entityEndsAreMarked = true;
  }

  final void resumeAfterEntity() {
    skipping = false;
  }

  private void declare(Declaration declaration) {
    if (dtd != null) {
      dtd.add(declaration);
    }
  }

  /** Sends a DOCTYPE that did not come as SAX events. */
  public final void sendDocType(DocType docType) {
    tags.setDocType(docType);
    entities.setDocType(docType);
    out.docType(docType);
  }

  /** Opens the stream if no node has yet, and returns its context. */
  public final StreamContext openedContext() {
    beforeNode();
    return context;
  }

  final StreamContext context() {
    return context;
  }

  final @Nullable DtdCollector dtd() {
    return dtd;
  }

  final boolean isInContent() {
    return depth > 0;
  }

  final boolean isInEntity() {
    return !entities.isEmpty();
  }

  /** Places what comes before {@link #startEntity} at the reference, not in the entity. */
  final void stayAtReference() {
    position.setInInternalEntity(true);
  }

  private void addText(char[] chars, int start, int length, TextKind kind) {
    if (skipping) {
      skipped.characters(new String(chars, start, length), kind);
    }
    if (skipping || length == 0) {
      return;
    }
    textKind = text.isEmpty() || textKind == kind ? kind : TextKind.PLAIN;
    text.append(chars, start, length);
    if (recordsLocations) {
      position.markText();
    }
    afterNode();
  }

  private void beforeNode() {
    if (!opened) {
      open();
    }
    flushText();
  }

  private void afterNode() {
    if (entities.areDeclared()) {
      position.markOutsideEntities();
    }
  }

  /** Waits for the first node, because only then do all parsers know the XML version. */
  private void open() {
    opened = true;
    String version = declaredVersion;
    String encoding = decodedFrom != null ? decodedFrom : declaredEncoding;
    if (locator() instanceof Locator2 more) {
      version = version != null ? version : more.getXMLVersion();
      encoding = encoding != null ? encoding : more.getEncoding();
    }
    context = baseContext.withVersion(XmlVersion.of(version));
    out.open(context);
    if (inDocument) {
      DocumentInfo info = new DocumentInfo(position.documentId(), encoding, standalone);
      out.startDocument(info.withDeclaredEncoding(declaredEncoding));
    }
  }

  private void flushText() {
    if (!text.isEmpty()) {
      String chars = text.take();
      if (depth > 0 || context.isFragment() || !XmlChars.isWhitespace(chars)) {
        position.sendingText(recordsLocations);
        out.characters(chars, textKind);
        position.sendingText(false);
      }
    }
  }

  private void refuseColon(String thing, String name) {
    String problem = options.isNamespaceAware() ? Markup.problemWithColon(thing, name) : null;
    if (problem != null) {
      throw context.error(XmlException.Kind.ILL_FORMED, problem, "");
    }
  }

  private void forgetDocument() {
    text.take();
    tags.clear();
    skippedTags.clear();
    entities.clear();
    dtd = null;
    declaredVersion = null;
    declaredEncoding = null;
    standalone = false;
    inDocument = false;
    opened = false;
    inCdata = false;
    skipping = false;
    depth = 0;
  }
}
