package org.xmlgraft.pull;

import java.util.ArrayDeque;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Queue;
import java.util.function.Function;
import javax.xml.namespace.NamespaceContext;
import javax.xml.namespace.QName;
import javax.xml.stream.Location;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;
import org.xmlgraft.event.AttributeType;
import org.xmlgraft.event.DocType;
import org.xmlgraft.event.Feed;
import org.xmlgraft.event.Name;
import org.xmlgraft.event.Receiver;
import org.xmlgraft.event.XmlException;
import org.xmlgraft.internal.NamespaceScope;
import org.xmlgraft.internal.ScopeContext;
import org.xmlgraft.internal.XmlChars;

/**
 * Shows a stream as an {@code XMLStreamReader}. Where implementations differ, it answers as
 * Woodstox does: a missing prefix or namespace is the empty string.
 */
public final class StreamReaderView implements XMLStreamReader {
  /** Gives the {@link DocType} at a DTD event, as StAX has no call for its name and ids. */
  public static final String DOCTYPE_PROPERTY = "org.xmlgraft.docType";

  private final NamespaceScope scope = new NamespaceScope();
  private final NamespaceContext namespaces = new ScopeContext(scope);
  private final StaxTokenMaker source;
  private final Puller<StaxToken> tokens;
  private StaxToken token;
  private char @Nullable [] characters;
  private boolean isClosed;

  /**
   * Reads up to the start of the document from a feed, which the function starts for a receiver.
   *
   * @throws XmlException if the source fails before that
   */
  public StreamReaderView(Function<Receiver, Feed> starter) {
    Queue<StaxToken> ready = new ArrayDeque<>();
    source = new StaxTokenMaker(ready);
    tokens = new Puller<>(starter.apply(source), ready);
    token = Objects.requireNonNull(tokens.next(), "the source sent no stream");
  }

  @Override
  public boolean hasNext() {
    return token.type() != END_DOCUMENT;
  }

  @Override
  public int next() throws XMLStreamException {
    if (!hasNext()) {
      throw new NoSuchElementException("The document has ended");
    }
    if (isClosed) {
      throw failure("The reader was closed.");
    }
    StaxToken next = pull();
    if (isEndElement()) {
      scope.pop();
    }
    token = next;
    characters = null;
    if (isStartElement()) {
      scope.push();
      tag().namespaces().forEach(binding -> scope.declare(binding.prefix(), binding.uri()));
    }
    return token.type();
  }

  @Override
  public int nextTag() throws XMLStreamException {
    int type = next();
    while (type == COMMENT || type == PROCESSING_INSTRUCTION || type == DTD || isWhiteSpace()) {
      type = next();
    }
    if (type != START_ELEMENT && type != END_ELEMENT) {
      throw failure("Expected a start or end tag, but found " + nameOf(type) + ".");
    }
    return type;
  }

  @Override
  public String getElementText() throws XMLStreamException {
    require(START_ELEMENT, null, null);
    StringBuilder text = new StringBuilder();
    for (int type = next(); type != END_ELEMENT; type = next()) {
      if (type == START_ELEMENT) {
        throw failure("Expected only text, but found the element " + getName() + ".");
      }
      if (type == ENTITY_REFERENCE && token.text() == null) {
        throw failure("The text of the entity &" + token.label() + "; is not known.");
      }
      if (type == ENTITY_REFERENCE && (text().contains("&") || text().contains("<"))) {
        throw failure(
            "The entity &%s; holds markup. Read the document without withEntityReferences()."
                .formatted(token.label()));
      }
      if (type != COMMENT && type != PROCESSING_INSTRUCTION) {
        text.append(token.text());
      }
    }
    return text.toString();
  }

  @Override
  public void require(int type, @Nullable String uri, @Nullable String localName)
      throws XMLStreamException {
    if (type != token.type()) {
      throw failure("Expected " + nameOf(type) + ", but found " + nameOf(token.type()) + ".");
    }
    if (uri != null && !(hasName() && uri.equals(getNamespaceURI()))) {
      throw failure("Expected an element in the namespace \"" + uri + "\".");
    }
    if (localName != null
        && !((hasName() || type == ENTITY_REFERENCE) && localName.equals(getLocalName()))) {
      throw failure("Expected the name " + localName + ".");
    }
  }

  @Override
  public void close() {
    isClosed = true;
    tokens.close();
  }

  @Override
  public @Nullable Object getProperty(@Nullable String name) {
    if (name == null) {
      throw new IllegalArgumentException("The name of a property cannot be null");
    }
    DocType docType = token.type() == DTD ? source.docType() : null;
    return switch (name) {
      case DOCTYPE_PROPERTY -> docType;
      case XMLInputFactory.IS_NAMESPACE_AWARE -> source.context().isNamespaceAware();
      case XMLInputFactory.IS_COALESCING, XMLInputFactory.IS_VALIDATING -> false;
      case "javax.xml.stream.entities" ->
          docType == null ? null : StaxDeclaration.entitiesOf(docType, getLocation());
      case "javax.xml.stream.notations" ->
          docType == null ? null : StaxDeclaration.notationsOf(docType, getLocation());
      default -> null;
    };
  }

  @Override
  public int getEventType() {
    return token.type();
  }

  @Override
  public Location getLocation() {
    return new StaxLocation(token.place());
  }

  @Override
  public boolean isStartElement() {
    return token.type() == START_ELEMENT;
  }

  @Override
  public boolean isEndElement() {
    return token.type() == END_ELEMENT;
  }

  @Override
  public boolean isCharacters() {
    return token.type() == CHARACTERS;
  }

  @Override
  public boolean isWhiteSpace() {
    return isText() && XmlChars.isWhitespace(text());
  }

  @Override
  public boolean hasName() {
    return token.tag() != null;
  }

  @Override
  public QName getName() {
    return qualified(tag().name());
  }

  @Override
  public String getLocalName() {
    return token.type() == ENTITY_REFERENCE
        ? Objects.requireNonNull(token.label())
        : tag().name().localName();
  }

  @Override
  public @Nullable String getPrefix() {
    return hasName() ? tag().name().prefix() : null;
  }

  @Override
  public @Nullable String getNamespaceURI() {
    return hasName() ? tag().name().uri() : null;
  }

  @Override
  public @Nullable String getNamespaceURI(@Nullable String prefix) {
    String uri = namespaces.getNamespaceURI(prefix);
    return uri.isEmpty() && !"".equals(prefix) ? null : uri;
  }

  @Override
  public String getNamespaceURI(int index) {
    return tag().namespaces().get(index).uri();
  }

  @Override
  public NamespaceContext getNamespaceContext() {
    return namespaces;
  }

  @Override
  public int getNamespaceCount() {
    return tag().namespaces().size();
  }

  @Override
  public String getNamespacePrefix(int index) {
    return tag().namespaces().get(index).prefix();
  }

  @Override
  public int getAttributeCount() {
    return attributes().size();
  }

  @Override
  public QName getAttributeName(int index) {
    return qualified(attributes().get(index).name());
  }

  @Override
  public String getAttributeNamespace(int index) {
    return attributes().get(index).name().uri();
  }

  @Override
  public String getAttributeLocalName(int index) {
    return attributes().get(index).name().localName();
  }

  @Override
  public String getAttributePrefix(int index) {
    return attributes().get(index).name().prefix();
  }

  @Override
  public String getAttributeType(int index) {
    AttributeType type = attributes().get(index).type();
    return type == AttributeType.ENUMERATION ? "ENUMERATED" : type.name();
  }

  @Override
  public boolean isAttributeSpecified(int index) {
    return attributes().get(index).specified();
  }

  @Override
  public String getAttributeValue(int index) {
    return attributes().get(index).value();
  }

  @Override
  public @Nullable String getAttributeValue(@Nullable String uri, String localName) {
    for (StaxToken.Attribute attribute : attributes()) {
      Name name = attribute.name();
      if (name.localName().equals(localName) && (uri == null || name.uri().equals(uri))) {
        return attribute.value();
      }
    }
    return null;
  }

  @Override
  public boolean hasText() {
    int type = token.type();
    return isText() || type == COMMENT || type == DTD || type == ENTITY_REFERENCE;
  }

  @Override
  public @Nullable String getText() {
    return token.type() == ENTITY_REFERENCE ? token.text() : text();
  }

  @Override
  public char[] getTextCharacters() {
    if (characters == null) {
      characters = text().toCharArray();
    }
    return characters;
  }

  @Override
  public int getTextCharacters(int start, char[] target, int targetStart, int length) {
    String text = text();
    Objects.checkFromIndexSize(targetStart, length, target.length);
    int count = Math.max(0, Math.min(length, text.length() - start));
    if (count > 0) {
      text.getChars(start, start + count, target, targetStart);
    }
    return count;
  }

  @Override
  public int getTextStart() {
    check(hasText(), "text");
    return 0;
  }

  @Override
  public int getTextLength() {
    return text().length();
  }

  @Override
  public @Nullable String getPITarget() {
    return token.type() == PROCESSING_INSTRUCTION ? token.label() : null;
  }

  @Override
  public @Nullable String getPIData() {
    return token.type() == PROCESSING_INSTRUCTION ? token.text() : null;
  }

  @Override
  public String getVersion() {
    return source.context().version().number();
  }

  @Override
  public @Nullable String getEncoding() {
    return source.info().encoding();
  }

  @Override
  public @Nullable String getCharacterEncodingScheme() {
    return source.info().declaredEncoding();
  }

  @Override
  public boolean isStandalone() {
    return source.info().standalone();
  }

  @Override
  public boolean standaloneSet() {
    return isStandalone();
  }

  private StaxToken pull() throws XMLStreamException {
    try {
      StaxToken next = Objects.requireNonNull(tokens.next(), "the source left its stream open");
      if (next.type() == END_DOCUMENT) {
        // Lets the source finish, which closes its input.
        tokens.next();
      }
      return next;
    } catch (XmlException e) {
      XMLStreamException failure =
          new XMLStreamException(e.problem(), new StaxLocation(e.location()));
      failure.initCause(e);
      throw failure;
    }
  }

  private boolean isText() {
    return token.type() == CHARACTERS || token.type() == CDATA || token.type() == SPACE;
  }

  private String text() {
    check(hasText(), "text");
    return Objects.requireNonNullElse(token.text(), "");
  }

  private StaxToken.Tag tag() {
    check(hasName(), "name and no namespace declarations");
    return Objects.requireNonNull(token.tag());
  }

  private List<StaxToken.Attribute> attributes() {
    check(isStartElement(), "attributes");
    return tag().attributes();
  }

  private void check(boolean isThere, String what) {
    if (!isThere) {
      throw new IllegalStateException(
          "The current event, " + nameOf(token.type()) + ", has no " + what);
    }
  }

  private XMLStreamException failure(String problem) {
    return new XMLStreamException(problem, getLocation());
  }

  private static QName qualified(Name name) {
    return new QName(name.uri(), name.localName(), name.prefix());
  }

  private static String nameOf(int type) {
    return switch (type) {
      case START_DOCUMENT -> "START_DOCUMENT";
      case DTD -> "DTD";
      case START_ELEMENT -> "START_ELEMENT";
      case END_ELEMENT -> "END_ELEMENT";
      case CHARACTERS -> "CHARACTERS";
      case CDATA -> "CDATA";
      case SPACE -> "SPACE";
      case COMMENT -> "COMMENT";
      case PROCESSING_INSTRUCTION -> "PROCESSING_INSTRUCTION";
      case ENTITY_REFERENCE -> "ENTITY_REFERENCE";
      case END_DOCUMENT -> "END_DOCUMENT";
      default -> "an event of type " + type;
    };
  }
}
