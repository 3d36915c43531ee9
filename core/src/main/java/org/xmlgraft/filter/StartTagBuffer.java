package org.xmlgraft.filter;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import javax.xml.namespace.NamespaceContext;
import org.jspecify.annotations.Nullable;
import org.xmlgraft.event.AttributeType;
import org.xmlgraft.event.DocumentInfo;
import org.xmlgraft.event.Name;
import org.xmlgraft.event.ProxyReceiver;
import org.xmlgraft.event.Receiver;
import org.xmlgraft.event.StreamContext;
import org.xmlgraft.event.TextKind;
import org.xmlgraft.internal.NamespaceScope;
import org.xmlgraft.internal.ScopeContext;
import org.xmlgraft.internal.Uris;

/**
 * Holds each start tag until it is complete, so that a subclass can decide about an element with
 * all its attributes and namespaces in view. Override {@link #onStartTag}. The name and attributes
 * are those of the latest start tag; namespaces and base URI are those of the innermost open
 * element.
 */
@SuppressWarnings("exports")
public class StartTagBuffer extends ProxyReceiver implements NamespaceContext {
  private final StartTag tag = new StartTag();
  private final NamespaceScope scope = new NamespaceScope();
  private final ScopeContext namespaces = new ScopeContext(scope);

  /** The base URI outside each open element. Its size is the depth. */
  private final List<@Nullable String> outerBaseUris = new ArrayList<>();

  private @Nullable String baseUri;
  private @Nullable String inheritedBaseUri;
  private Receiver output;

  /** The depth of the element that is being diverted, or 0. */
  private int divertedDepth;

  /** Creates a buffer that forwards to {@code next}. */
  public StartTagBuffer(Receiver next) {
    super(next);
    this.output = next;
  }

  /**
   * Called when a start tag is complete, inside a diverted element too. This implementation passes
   * the tag on. An override calls it, or {@link #divert}, or sends events of its own.
   */
  protected void onStartTag() {
    tag.sendName(output);
    for (String prefix : scope.prefixesDeclaredHere()) {
      output.namespace(prefix, scope.uriOf(prefix));
    }
    tag.sendAttributes(output);
    output.startContent();
  }

  /** Called when an element ends, with its namespaces still in scope, to pass the end on. */
  protected void onEndTag() {
    output.endElement();
  }

  /**
   * From {@link #onStartTag}, sends the element and all in it to another receiver instead of the
   * next one. It goes as a whole stream, with every namespace in scope and its base URI. To drop
   * the element, divert it to a receiver that does nothing.
   *
   * @throws IllegalStateException inside an element that is diverted already
   */
  protected final void divert(Receiver receiver) {
    if (isDiverting()) {
      throw new IllegalStateException("Already inside a diverted element: check isDiverting()");
    }
    output = Objects.requireNonNull(receiver, "receiver");
    divertedDepth = depth();
    receiver.open(context().withFragment(false));
    receiver.startElement(tag.name());
    if (inheritedBaseUri != null) {
      receiver.baseUri(inheritedBaseUri);
    }
    scope.forEachInScope(receiver::namespace);
    tag.sendAttributes(receiver);
    receiver.startContent();
  }

  /** Whether events are going to a receiver that was passed to {@link #divert}. */
  protected final boolean isDiverting() {
    return divertedDepth > 0;
  }

  /** Returns how many elements are open, the current one among them. */
  protected final int depth() {
    return outerBaseUris.size();
  }

  /** Returns the name of the element. */
  protected final Name elementName() {
    return tag.name();
  }

  /** Returns how many attributes the tag has, without namespace declarations. */
  protected final int attributeCount() {
    return tag.attributeCount();
  }

  /** Returns the name of an attribute. */
  protected final Name attributeName(int index) {
    return tag.attributeName(Objects.checkIndex(index, attributeCount()));
  }

  /** Returns the type of an attribute. */
  protected final AttributeType attributeType(int index) {
    return tag.attributeType(Objects.checkIndex(index, attributeCount()));
  }

  /** Whether an attribute is in the document itself, rather than a default. */
  protected final boolean isSpecified(int index) {
    return tag.isSpecified(Objects.checkIndex(index, attributeCount()));
  }

  /** Returns the value of an attribute. */
  protected final String attributeValue(int index) {
    return tag.attributeValue(Objects.checkIndex(index, attributeCount()));
  }

  /** Returns the value of the attribute with this URI and local name, if the tag has one. */
  protected final Optional<String> attributeValue(Name name) {
    for (int i = 0; i < tag.attributeCount(); i++) {
      if (tag.attributeName(i).matches(name)) {
        return Optional.of(tag.attributeValue(i));
      }
    }
    return Optional.empty();
  }

  /** Returns the prefixes that the element itself declares or undeclares. */
  protected final List<String> declaredPrefixes() {
    return scope.prefixesDeclaredHere();
  }

  /** Returns the prefixes in scope, outermost first: empty for the default, and never xml. */
  protected final List<String> prefixesInScope() {
    return List.copyOf(scope.inScope().keySet());
  }

  /** Returns the base URI of the element, following {@code xml:base}. */
  protected final Optional<String> currentBaseUri() {
    return Optional.ofNullable(baseUri);
  }

  @Override
  public final String getNamespaceURI(@Nullable String prefix) {
    return namespaces.getNamespaceURI(prefix);
  }

  @Override
  public final @Nullable String getPrefix(@Nullable String uri) {
    return namespaces.getPrefix(uri);
  }

  @Override
  public final Iterator<String> getPrefixes(@Nullable String uri) {
    return namespaces.getPrefixes(uri);
  }

  @Override
  public void open(StreamContext context) {
    scope.clear();
    outerBaseUris.clear();
    baseUri = null;
    super.open(context);
  }

  @Override
  public void startDocument(DocumentInfo info) {
    baseUri = info.baseUri();
    super.startDocument(info);
  }

  @Override
  public final void startElement(Name name) {
    tag.start(name);
    scope.push();
    outerBaseUris.add(baseUri);
    inheritedBaseUri = baseUri;
  }

  @Override
  public final void baseUri(String uri) {
    tag.setBaseUri(uri);
    baseUri = uri;
    inheritedBaseUri = uri;
  }

  @Override
  public final void namespace(String prefix, String uri) {
    scope.declare(prefix, uri);
  }

  @Override
  public final void attribute(Name name, String value, AttributeType type, boolean specified) {
    tag.addAttribute(name, value, type, specified);
    if (name.qualifiedName().equals(Name.XML_BASE.qualifiedName())) {
      baseUri = Uris.resolve(inheritedBaseUri, value);
    }
  }

  @Override
  public final void startContent() {
    onStartTag();
  }

  @Override
  public void characters(String text, TextKind kind) {
    output.characters(text, kind);
  }

  @Override
  public void comment(String text) {
    output.comment(text);
  }

  @Override
  public void processingInstruction(String target, String data) {
    output.processingInstruction(target, data);
  }

  @Override
  public void entityReference(String name) {
    output.entityReference(name);
  }

  @Override
  public final void endElement() {
    onEndTag();
    boolean endsDiversion = depth() == divertedDepth;
    scope.pop();
    baseUri = outerBaseUris.remove(depth() - 1);
    if (endsDiversion) {
      output.close();
      endDiversion();
    }
  }

  @Override
  public void abort() {
    if (isDiverting()) {
      output.abort();
      endDiversion();
    }
    super.abort();
  }

  /** Returns the base URI of the latest start tag before its own {@code xml:base} is applied. */
  final @Nullable String inheritedBaseUri() {
    return inheritedBaseUri;
  }

  /** Sends the events of the tag that come before its namespace declarations. */
  final void sendName(Name name) {
    tag.setName(name);
    tag.sendName(output);
  }

  private void endDiversion() {
    output = next();
    divertedDepth = 0;
  }
}
