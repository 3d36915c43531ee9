package org.xmlgraft.filter;

import java.util.Map;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.xmlgraft.event.AttributeType;
import org.xmlgraft.event.Declaration;
import org.xmlgraft.event.DocType;
import org.xmlgraft.event.DocumentInfo;
import org.xmlgraft.event.Loss;
import org.xmlgraft.event.Name;
import org.xmlgraft.event.ProxyReceiver;
import org.xmlgraft.event.Receiver;
import org.xmlgraft.event.StreamContext;
import org.xmlgraft.event.TextKind;
import org.xmlgraft.event.XmlException;
import org.xmlgraft.internal.Markup;
import org.xmlgraft.internal.XmlChars;

/**
 * Makes a stream {@linkplain Receiver regular}. Trees and the output of filters pass through one by
 * themselves; put one in front of a receiver to which you send events by hand.
 *
 * <p>It repairs what has a clear meaning: it joins text, splits CDATA at {@code ]]>}, resolves
 * {@linkplain Name#unresolved unresolved} names, takes {@code xmlns} attributes for declarations,
 * adds missing declarations, finds a prefix for an attribute that needs one, and gives attributes
 * their declared types. Anything else that is ill-formed is refused with an {@link XmlException}.
 *
 * <p>In a {@linkplain StreamContext#isFragment fragment}, a document stands for its children.
 */
public final class Normalizer extends ProxyReceiver {
  private final RepairOptions options;
  private final EventOrder order = new EventOrder();
  private final StartTag tag = new StartTag();
  private final PendingText text = new PendingText();
  private final BiConsumer<String, TextKind> textSink = this::sendText;
  private final NamespaceRepair namespaces;
  private CharacterCheck characters =
      new CharacterCheck(RepairOptions.defaults(), StreamContext.defaults());
  private @Nullable DocType declarations;

  /** The base URI of the open document in a fragment, for its top-level elements to inherit. */
  private @Nullable String unwrappedBaseUri;

  /** Creates a normalizer that refuses every defect whose meaning is not clear. */
  public Normalizer(Receiver next) {
    this(next, RepairOptions.defaults());
  }

  /** Creates a normalizer with these options. */
  public Normalizer(Receiver next, RepairOptions options) {
    super(next);
    this.options = options;
    this.namespaces = new NamespaceRepair(options.ignoresConflicts());
  }

  @Override
  public void open(StreamContext source) {
    StreamContext versioned = source.withVersion(options.versionFor(source.version()));
    StreamContext context = text.open(versioned.withPathFinder(() -> pathIn(source)));
    order.open(context);
    namespaces.open(context);
    characters = new CharacterCheck(options, context);
    declarations = null;
    unwrappedBaseUri = null;
    super.open(context);
  }

  @Override
  public void startDocument(DocumentInfo info) {
    if (order.isAtTopOfFragment()) {
      unwrappedBaseUri = info.baseUri();
    } else {
      order.startDocument();
      next().startDocument(info);
    }
  }

  @Override
  public void docType(DocType docType) {
    boolean declaresNothing =
        docType.internalSubset().isEmpty() && docType.externalSubset().isEmpty();
    declarations = declaresNothing ? null : docType;
    if (order.isAtTopOfFragment()) {
      context().lose(Loss.Kind.OUTSIDE_ROOT, "The DOCTYPE was left out of a fragment.");
    } else {
      order.docType();
      characters.check(docType);
      next().docType(docType);
    }
  }

  @Override
  public void startElement(Name name) {
    text.flush(textSink);
    tag.start(name);
    if (unwrappedBaseUri != null && order.isAtTopOfFragment()) {
      tag.setBaseUri(unwrappedBaseUri);
    }
    order.startElement(name);
    namespaces.startElement();
  }

  @Override
  public void baseUri(String uri) {
    order.inStartTag("A base URI");
    tag.setBaseUri(uri);
  }

  @Override
  public void namespace(String prefix, String uri) {
    order.inStartTag("A namespace declaration");
    namespaces.declare(prefix, uri);
  }

  @Override
  public void attribute(Name name, String value, AttributeType type, boolean specified) {
    order.inStartTag("An attribute");
    String declared = Markup.prefixDeclaredBy(name.qualifiedName());
    if (declared != null && context().isNamespaceAware()) {
      namespaces.declare(declared, value);
    } else {
      tag.addAttribute(name, characters.cleanValue(name, value), type, specified);
    }
  }

  @Override
  public void startContent() {
    order.startContent();
    if (declarations != null) {
      addDeclaredTypes(declarations.attributesOf(tag.name().qualifiedName()));
    }
    namespaces.send(tag, next());
    next().startContent();
  }

  @Override
  public void characters(String chars, TextKind kind) {
    if (order.isAroundRoot() && XmlChars.isWhitespace(chars)) {
      return;
    }
    order.inContent("Text");
    if (kind == TextKind.CDATA) {
      text.flush(textSink);
      sendCdata(characters.clean(chars, "A CDATA section"));
    } else {
      boolean ignorable = kind == TextKind.IGNORABLE && XmlChars.isWhitespace(chars);
      text.add(chars, ignorable ? kind : TextKind.PLAIN);
    }
  }

  @Override
  public void comment(String chars) {
    order.inContentOrAroundRoot("A comment");
    text.flush(textSink);
    String clean = characters.clean(chars, "A comment");
    refuse(Markup.problemWithComment(clean));
    next().comment(clean);
  }

  @Override
  public void processingInstruction(String target, String data) {
    order.inContentOrAroundRoot("A processing instruction");
    text.flush(textSink);
    String clean = characters.clean(data, "A processing instruction");
    refuse(Markup.problemWithInstruction(target, clean));
    refuseColon("processing instruction", target);
    next().processingInstruction(target, clean);
  }

  @Override
  public void entityReference(String name) {
    order.inContent("An entity reference");
    String predefined = XmlChars.predefinedEntity(name);
    if (predefined != null) {
      text.add(predefined, TextKind.PLAIN);
      return;
    }
    if (!XmlChars.isName(name)) {
      refuse("\"" + name + "\" is not a legal name for an entity. Rename it, or use text.");
    }
    refuseColon("entity", name);
    text.flush(textSink);
    next().entityReference(name);
  }

  @Override
  public void endElement() {
    text.flush(textSink);
    order.endElement();
    namespaces.endElement();
    next().endElement();
  }

  @Override
  public void endDocument() {
    if (order.isAtTopOfFragment()) {
      unwrappedBaseUri = null;
      declarations = null;
    } else {
      order.endDocument();
      next().endDocument();
    }
  }

  @Override
  public void close() {
    text.flush(textSink);
    order.close();
    super.close();
  }

  @Override
  public void abort() {
    order.abort();
    text.clear();
    super.abort();
  }

  /** Events that are sent by hand have no place of their own. */
  private @Nullable String pathIn(StreamContext source) {
    String path = source.path();
    return path == null && source.location().line() < 0 ? order.path() : path;
  }

  /** Restores the types that were lost in a model which has none, if the DOCTYPE came along. */
  private void addDeclaredTypes(Map<String, Declaration.Attribute> declared) {
    for (int i = 0; i < tag.attributeCount(); i++) {
      Declaration.Attribute declaration = declared.get(tag.attributeName(i).qualifiedName());
      if (declaration != null && tag.attributeType(i) == AttributeType.CDATA) {
        tag.setAttributeType(i, AttributeType.parse(declaration.type()));
      }
    }
  }

  private void sendText(String chars, TextKind kind) {
    String clean = characters.clean(chars, "The text");
    if (!clean.isEmpty()) {
      next().characters(clean, kind);
    }
  }

  private void sendCdata(String chars) {
    int start = 0;
    for (int end = chars.indexOf("]]>"); end >= 0; end = chars.indexOf("]]>", start)) {
      context().lose(Loss.Kind.CDATA, "A CDATA section that holds ]]> was split in two.");
      next().characters(chars.substring(start, end + 2), TextKind.CDATA);
      start = end + 2;
    }
    next().characters(chars.substring(start), TextKind.CDATA);
  }

  private void refuseColon(String thing, String name) {
    if (context().isNamespaceAware()) {
      refuse(Markup.problemWithColon(thing, name));
    }
  }

  private void refuse(@Nullable String problem) {
    if (problem != null) {
      throw context().error(XmlException.Kind.ILL_FORMED, problem, "");
    }
  }
}
