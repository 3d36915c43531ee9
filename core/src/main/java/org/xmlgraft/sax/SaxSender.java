package org.xmlgraft.sax;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import javax.xml.XMLConstants;
import org.jspecify.annotations.Nullable;
import org.xml.sax.ContentHandler;
import org.xml.sax.SAXException;
import org.xml.sax.ext.Attributes2Impl;
import org.xml.sax.ext.LexicalHandler;
import org.xmlgraft.event.AttributeType;
import org.xmlgraft.event.DocType;
import org.xmlgraft.event.DocumentInfo;
import org.xmlgraft.event.Location;
import org.xmlgraft.event.Loss;
import org.xmlgraft.event.Name;
import org.xmlgraft.event.Receiver;
import org.xmlgraft.event.StreamContext;
import org.xmlgraft.event.TextKind;
import org.xmlgraft.event.XmlException;
import org.xmlgraft.internal.NamespaceScope;

/** Turns events into calls of SAX handlers, for {@code SaxOutput} and the {@link SendingReader}. */
public final class SaxSender implements Receiver {
  @FunctionalInterface
  private interface Call {
    void run() throws SAXException;
  }

  private final SaxHandlers handlers;
  private final ContentHandler content;
  private final NamespaceScope scope = new NamespaceScope();
  private final Attributes2Impl attributes = new Attributes2Impl();
  private final List<Name> elements = new ArrayList<>();
  private final StreamLocator locator = new StreamLocator();
  private StreamContext context = StreamContext.defaults();
  private char[] buffer = new char[256];
  private boolean started;
  private @Nullable SAXException failure;

  /** Creates a sender for this handler, in all the roles that it has. */
  public SaxSender(ContentHandler handler) {
    this(SaxHandlers.of(Objects.requireNonNull(handler, "handler")));
  }

  SaxSender(SaxHandlers handlers) {
    this.handlers = handlers;
    this.content = handlers.content();
  }

  @Override
  public void open(StreamContext context) {
    abort();
    this.context = context;
    failure = null;
  }

  @Override
  public void startDocument(DocumentInfo info) {
    started = true;
    locator.follow(context, info);
    content.setDocumentLocator(locator);
    send(content::startDocument);
    String standalone = info.standalone() ? "yes" : null;
    send(() -> content.declaration(context.version().number(), info.encoding(), standalone));
  }

  @Override
  public void docType(DocType docType) {
    send(() -> handlers.sendDocType(docType, context));
  }

  @Override
  public void startElement(Name name) {
    elements.add(name);
    scope.push();
    attributes.clear();
  }

  @Override
  public void baseUri(String uri) {
    if (!started) {
      startDocument(DocumentInfo.UNKNOWN.withBaseUri(uri));
    }
  }

  @Override
  public void namespace(String prefix, String uri) {
    scope.declare(prefix, uri);
    if (handlers.wantsXmlnsAttributes()) {
      String name = XMLConstants.XMLNS_ATTRIBUTE + (prefix.isEmpty() ? "" : ':' + prefix);
      attributes.addAttribute("", "", name, "CDATA", uri);
    }
  }

  @Override
  public void attribute(Name name, String value, AttributeType type, boolean specified) {
    String saxType = (type == AttributeType.ENUMERATION ? AttributeType.NMTOKEN : type).name();
    attributes.addAttribute(name.uri(), localName(name), name.qualifiedName(), saxType, value);
    if (!specified) {
      attributes.setSpecified(attributes.getLength() - 1, false);
      attributes.setDeclared(attributes.getLength() - 1, true);
    }
  }

  @Override
  public void startContent() {
    ensureStarted();
    for (String prefix : mappedPrefixes()) {
      send(() -> content.startPrefixMapping(prefix, scope.uriOf(prefix)));
    }
    Name name = elements.get(elements.size() - 1);
    send(() -> content.startElement(name.uri(), localName(name), name.qualifiedName(), attributes));
  }

  @Override
  public void characters(String text, TextKind kind) {
    ensureStarted();
    LexicalHandler lexical = handlers.lexical();
    if (kind == TextKind.IGNORABLE) {
      send(() -> content.ignorableWhitespace(buffered(text), 0, text.length()));
    } else if (kind == TextKind.CDATA && lexical != null) {
      send(lexical::startCDATA);
      sendText(text);
      send(lexical::endCDATA);
    } else {
      if (kind == TextKind.CDATA) {
        context.lose(Loss.Kind.CDATA, "Only a LexicalHandler is told of CDATA sections.");
      }
      sendText(text);
    }
  }

  @Override
  public void comment(String text) {
    ensureStarted();
    LexicalHandler lexical = handlers.lexical();
    if (lexical != null) {
      send(() -> lexical.comment(buffered(text), 0, text.length()));
    }
  }

  @Override
  public void processingInstruction(String target, String data) {
    ensureStarted();
    send(() -> content.processingInstruction(target, data));
  }

  @Override
  public void entityReference(String name) {
    ensureStarted();
    send(() -> content.skippedEntity(name));
  }

  @Override
  public void endElement() {
    Name name = elements.remove(elements.size() - 1);
    send(() -> content.endElement(name.uri(), localName(name), name.qualifiedName()));
    for (String prefix : mappedPrefixes()) {
      send(() -> content.endPrefixMapping(prefix));
    }
    scope.pop();
  }

  @Override
  public void close() {
    ensureStarted();
    send(content::endDocument);
    abort();
  }

  @Override
  public void abort() {
    scope.clear();
    elements.clear();
    attributes.clear();
    started = false;
    context = StreamContext.defaults();
    locator.follow(context, DocumentInfo.UNKNOWN);
  }

  /** Returns what a handler threw during the last stream, or null. */
  @Nullable SAXException failure() {
    return failure;
  }

  /** SAX knows only documents, so an element or fragment is sent as one. */
  private void ensureStarted() {
    if (!started) {
      startDocument(DocumentInfo.UNKNOWN);
    }
  }

  private List<String> mappedPrefixes() {
    return handlers.wantsPrefixMappings() ? scope.prefixesDeclaredHere() : List.of();
  }

  private void sendText(String text) {
    if (!text.isEmpty()) {
      send(() -> content.characters(buffered(text), 0, text.length()));
    }
  }

  private char[] buffered(String text) {
    if (text.length() > buffer.length) {
      buffer = new char[Math.max(text.length(), buffer.length * 2)];
    }
    text.getChars(0, text.length(), buffer, 0);
    return buffer;
  }

  private void send(Call call) {
    try {
      call.run();
    } catch (SAXException e) {
      failure = e;
      String problem = Objects.toString(e.getMessage(), e.toString());
      throw context.locate(new XmlException(problem, Location.UNKNOWN, e));
    }
  }

  private static String localName(Name name) {
    return name.isResolved() ? name.localName() : "";
  }
}
