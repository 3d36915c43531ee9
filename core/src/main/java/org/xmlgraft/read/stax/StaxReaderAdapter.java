package org.xmlgraft.read.stax;

import static javax.xml.stream.XMLStreamConstants.ATTRIBUTE;
import static javax.xml.stream.XMLStreamConstants.CDATA;
import static javax.xml.stream.XMLStreamConstants.CHARACTERS;
import static javax.xml.stream.XMLStreamConstants.COMMENT;
import static javax.xml.stream.XMLStreamConstants.DTD;
import static javax.xml.stream.XMLStreamConstants.END_DOCUMENT;
import static javax.xml.stream.XMLStreamConstants.END_ELEMENT;
import static javax.xml.stream.XMLStreamConstants.ENTITY_REFERENCE;
import static javax.xml.stream.XMLStreamConstants.NAMESPACE;
import static javax.xml.stream.XMLStreamConstants.PROCESSING_INSTRUCTION;
import static javax.xml.stream.XMLStreamConstants.SPACE;
import static javax.xml.stream.XMLStreamConstants.START_DOCUMENT;
import static javax.xml.stream.XMLStreamConstants.START_ELEMENT;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import javax.xml.namespace.NamespaceContext;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;
import org.xml.sax.ContentHandler;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXNotRecognizedException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.XMLFilterImpl;
import org.xmlgraft.event.DocType;
import org.xmlgraft.event.Location;
import org.xmlgraft.event.XmlException;
import org.xmlgraft.internal.NamespaceScope;
import org.xmlgraft.internal.XmlChars;
import org.xmlgraft.read.Limit;
import org.xmlgraft.read.ReadOptions;
import org.xmlgraft.read.sax.SaxTranslator;

/**
 * Makes a StAX reader look like a SAX parser that reads one document or element. That way it shares
 * the limits, schema validation and error handling of the SAX parsers.
 */
final class StaxReaderAdapter extends XMLFilterImpl {
  private final StaxCursor cursor;
  private final ReadOptions options;
  private final StaxLocator locator = new StaxLocator();
  private final NamespaceScope scope = new NamespaceScope();
  private final Deque<StaxTag> open = new ArrayDeque<>();
  private @Nullable SaxTranslator handler;
  private @Nullable StaxDtd namelessDtd;
  private @Nullable DocType defaults;
  private boolean isDocument;
  private boolean resolvesAnew;
  private boolean holdsStartTag;
  private boolean heldTagHasGrown;
  private long size;

  StaxReaderAdapter(StaxCursor cursor, ReadOptions options) {
    this.cursor = cursor;
    this.options = options;
  }

  /** Moves to the start of a document or element, and returns whether it is a document. */
  boolean findStart() {
    if (options.validatesDtd()) {
      throw misuse("A StAX reader cannot be made to validate against a DTD.", "Use Xml.read.");
    }
    try {
      int kind = look();
      while (isBetweenElements(kind)) {
        cursor.advance();
        kind = look();
      }
      if (kind != START_DOCUMENT && kind != START_ELEMENT) {
        throw misuse(
            "The StAX reader is not at the start of a document or element.",
            "Move it to one; it can be read only once.");
      }
      isDocument = kind == START_DOCUMENT;
    } catch (XMLStreamException e) {
      String reason = String.valueOf(locator.explain(e).getMessage());
      throw new XmlException(XmlException.Kind.ILL_FORMED, reason, "", place(), e);
    }
    if (options.keepsEntityReferences()
        && !cursor.isOff(XMLInputFactory.IS_REPLACING_ENTITY_REFERENCES)) {
      throw misuse(
          "The StAX reader expands entities.", "Switch off its IS_REPLACING_ENTITY_REFERENCES.");
    }
    resolvesAnew = cursor.isOff(XMLInputFactory.IS_NAMESPACE_AWARE);
    return isDocument;
  }

  @Nullable String systemId() {
    return locator.getSystemId();
  }

  @Override
  public void setProperty(String name, @Nullable Object value) throws SAXNotRecognizedException {
    if (!name.endsWith("/lexical-handler")) {
      throw new SAXNotRecognizedException(name);
    }
    handler = value instanceof SaxTranslator ours ? ours : null;
  }

  @Override
  public void parse(InputSource ignored) throws SAXException {
    try {
      sendAll(getContentHandler());
    } catch (XMLStreamException e) {
      throw reported(e);
    } catch (RuntimeException e) {
      // Woodstox parses text only when it is asked for, and can then throw nothing checked.
      if (!(e instanceof XmlException) && e.getCause() instanceof XMLStreamException cause) {
        throw reported(cause);
      }
      throw e;
    }
  }

  private void sendAll(ContentHandler out) throws XMLStreamException, SAXException {
    out.setDocumentLocator(locator);
    out.startDocument();
    StaxCursor.Declared declared = cursor.declared();
    out.declaration(
        Objects.toString(declared.version(), "1.0"),
        declared.encoding(),
        declared.standalone() ? "yes" : null);
    int kind;
    do {
      kind = cursor.kind();
      if (holdsStartTag && kind != ATTRIBUTE && kind != NAMESPACE) {
        sendHeldTag(kind, out);
      }
      if (!holdsStartTag) {
        locator.moveTo(cursor.location());
      }
      send(kind, out);
      cursor.advance();
    } while (kind != END_DOCUMENT && (isDocument || !open.isEmpty()));
    out.endDocument();
  }

  private void send(int kind, ContentHandler out) throws SAXException {
    switch (kind) {
      case START_ELEMENT -> startElement();
      case ATTRIBUTE, NAMESPACE -> addToHeldTag();
      case END_ELEMENT -> {
        open.pop().sendEnd(out);
        scope.pop();
      }
      case CHARACTERS, CDATA, SPACE, COMMENT -> sendText(kind, out);
      case PROCESSING_INSTRUCTION ->
          out.processingInstruction(cursor.name(), counted(cursor.text()));
      case ENTITY_REFERENCE -> out.skippedEntity(counted(cursor.name()));
      case DTD -> docType(cursor.dtd());
      case END_DOCUMENT -> {
        if (!open.isEmpty()) {
          throw new XmlException(
              XmlException.Kind.ILL_FORMED,
              "The StAX reader's events end inside " + open.element().writtenName() + ".",
              "");
        }
      }
      default -> {
        // The start of the document was sent, and declarations came with their DTD.
      }
    }
  }

  private void sendText(int kind, ContentHandler out) throws SAXException {
    char[] chars = counted(cursor.text()).toCharArray();
    switch (kind) {
      case COMMENT -> handler().comment(chars, 0, chars.length);
      case SPACE -> out.ignorableWhitespace(chars, 0, chars.length);
      case CDATA -> {
        handler().startCDATA();
        out.characters(chars, 0, chars.length);
        handler().endCDATA();
      }
      default -> out.characters(chars, 0, chars.length);
    }
  }

  private void docType(StaxDtd dtd) {
    counted(dtd.text());
    DocType docType = dtd.parse(options, handler().openedContext());
    if (docType == null) {
      namelessDtd = dtd;
    } else {
      sendDocType(docType);
    }
  }

  private void sendDocType(DocType docType) {
    handler().sendDocType(docType);
    defaults = cursor.isOff(XMLInputFactory.SUPPORT_DTD) ? null : docType;
  }

  private void startElement() {
    StaxTag tag = cursor.startTag();
    if (namelessDtd != null) {
      sendDocType(namelessDtd.parseFor(tag.writtenName(), options, handler().openedContext()));
      namelessDtd = null;
    }
    counted(tag.writtenName());
    for (int i = 0; i < tag.attributes().getLength(); i++) {
      counted(tag.attributes().getValue(i));
    }
    open.push(tag);
    complete(tag);
    holdsStartTag = true;
  }

  /** Adds the defaults and the inherited namespaces, and opens the tag's scope. */
  private void complete(StaxTag tag) {
    if (defaults != null) {
      int reported = tag.namespaces().size();
      tag.addDefaults(defaults.attributesOf(tag.writtenName()));
      resolvesAnew |= tag.namespaces().size() > reported;
    }
    if (!options.isNamespaceAware()) {
      tag.demoteDeclarations();
    }
    scope.push();
    tag.namespaces().forEach(scope::declare);
    if (resolvesAnew) {
      tag.resolveIn(scope);
    }
    inherit(tag, "");
  }

  /** StAX allows attributes and namespaces to follow a start tag as events of their own. */
  private void addToHeldTag() {
    if (!holdsStartTag) {
      throw new XmlException(
          XmlException.Kind.ILL_FORMED,
          "The StAX reader gives an attribute or namespace that follows no start tag.",
          "Put it before the element's content.");
    }
    StaxTag tag = open.element();
    int known = tag.attributes().getLength();
    cursor.addTo(tag);
    for (int i = known; i < tag.attributes().getLength(); i++) {
      counted(tag.attributes().getValue(i));
    }
    if (tag.attributes().getLength() + tag.namespaces().size() > options.limit(Limit.ATTRIBUTES)) {
      throw Limit.ATTRIBUTES.exceeded(options);
    }
    heldTagHasGrown = true;
  }

  /**
   * The tag has waited for such events, and for its text, which may be a qualified name with an
   * inherited prefix.
   */
  private void sendHeldTag(int nextKind, ContentHandler out) throws SAXException {
    if (heldTagHasGrown) {
      open.element().dropRepeatedAttributes();
      scope.pop();
      complete(open.element());
    }
    heldTagHasGrown = false;
    holdsStartTag = false;
    if (!isDocument && (nextKind == CHARACTERS || nextKind == CDATA)) {
      inherit(open.element(), cursor.text());
    }
    open.element().sendStart(out);
  }

  private void inherit(StaxTag tag, String text) {
    NamespaceContext outer = isDocument || !options.isNamespaceAware() ? null : cursor.namespaces();
    if (outer != null) {
      InheritedNamespaces.add(tag, text, outer, scope);
    }
  }

  private int look() throws XMLStreamException {
    int kind = cursor.kind();
    locator.moveTo(cursor.location());
    return kind;
  }

  private boolean isBetweenElements(int kind) {
    return switch (kind) {
      case SPACE, COMMENT, PROCESSING_INSTRUCTION, DTD -> true;
      case CHARACTERS -> XmlChars.isWhitespace(cursor.text());
      default -> false;
    };
  }

  /** The input itself is out of sight, so the size is that of what comes out of it. */
  private String counted(String text) {
    size += text.length();
    if (size > options.limit(Limit.INPUT_SIZE)) {
      throw Limit.INPUT_SIZE.exceeded(options);
    }
    return text;
  }

  private SaxTranslator handler() {
    return Objects.requireNonNull(handler);
  }

  private SAXParseException reported(XMLStreamException e) throws SAXException {
    SAXParseException fatal = locator.explain(e);
    fatalError(fatal);
    return fatal;
  }

  private XmlException misuse(String reason, String remedy) {
    return new XmlException(XmlException.Kind.USAGE, reason, remedy, place(), null);
  }

  private Location place() {
    return Location.of(systemId(), locator.getLineNumber(), locator.getColumnNumber());
  }
}
