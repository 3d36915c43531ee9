package org.xmlgraft.model;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.xmlgraft.event.AttributeType;
import org.xmlgraft.event.Builder;
import org.xmlgraft.event.DocType;
import org.xmlgraft.event.DocumentInfo;
import org.xmlgraft.event.Location;
import org.xmlgraft.event.Loss;
import org.xmlgraft.event.Name;
import org.xmlgraft.event.NodeKind;
import org.xmlgraft.event.TextKind;
import org.xmlgraft.internal.NamespaceScope;

/**
 * The base class of an adapter's builder. A subclass only makes and appends its model's nodes. This
 * class tracks the open elements, fills the {@link Target}, records locations, and reports losses
 * and refusals.
 *
 * <p>Each {@code add} method makes a node, appends it and returns it, or returns null if the user's
 * factory left it out. An element is attached after its attributes and before its children.
 *
 * @param <P> the model's type for nodes that have children
 * @param <E> the model's element type
 * @param <T> the type of the result
 */
@SuppressWarnings("exports")
public abstract class TreeBuilder<P, E extends P, T> extends Builder<T> {
  private final ModelTraits traits;
  private final Target<P, T> target;
  private final NamespaceScope scope = new NamespaceScope();

  private final OpenLevel<P, E> outermost = new OpenLevel<>(null);
  private OpenLevel<P, E> level = outermost;
  private int depth;
  private @Nullable P root;
  private @Nullable P parent;
  private @Nullable E element;
  private @Nullable String documentBaseUri;
  private @Nullable String topBaseUri;
  private @Nullable UnaryOperator<String> hostUris;

  /** Holds the top-level nodes of a fragment until it is complete. */
  private @Nullable P holder;

  private @Nullable List<Object> nodeList;
  private boolean fragmentMayBeDocument;
  private boolean prologHasNodes;
  private boolean observed;
  private long order;

  /** Creates a builder for this model and target. */
  protected TreeBuilder(ModelTraits traits, Target<P, T> target) {
    this.traits = traits;
    this.target = target;
  }

  /** Makes an empty document. */
  protected abstract P newDocument(DocumentInfo info);

  /** Adds the DOCTYPE, and reports what of it the model cannot keep. */
  protected abstract @Nullable Object addDocType(P document, DocType docType);

  /** Makes an element. For any but the top one, null leaves it out and keeps its children. */
  protected abstract @Nullable E newElement(Name name);

  /** Declares a namespace, which is {@code redundant} if the parent has it in scope already. */
  protected abstract void addNamespace(E element, String prefix, String uri, boolean redundant);

  /** Adds an attribute. */
  protected abstract @Nullable Object addAttribute(
      E element, Name name, String value, AttributeType type, boolean specified);

  /** Appends an element to a node of the tree that is being built. */
  protected abstract void attach(P parent, E element);

  /** Appends the finished element to the user's node, with the model's own checks. */
  protected abstract void graft(P host, E element);

  /** Adds text or a CDATA section. */
  protected abstract @Nullable Object addText(P parent, String text, TextKind kind);

  /** Adds a comment. */
  protected abstract @Nullable Object addComment(P parent, String text);

  /** Adds a processing instruction. */
  protected abstract @Nullable Object addInstruction(P parent, String target, String data);

  /** Adds a reference to an entity that was not expanded. */
  protected abstract @Nullable Object addEntityReference(P parent, String name);

  /**
   * Returns what building a fragment needs, or null if this builder cannot do that.
   *
   * @since 0.2.0
   */
  protected @Nullable FragmentSupport<P> fragmentSupport() {
    return null;
  }

  /** Gives an element the base URI that it inherits, if the model has a place for that. */
  protected void setBaseUri(E element, String uri) {}

  /** Called when an element has its attributes, before it is attached. */
  protected void finishStartTag(E element) {}

  /** Called when an element has all its children. The top of an element target has no parent. */
  protected void finishElement(@Nullable P parent, E element) {}

  /** Called when the document, top element or holder of a fragment is complete. */
  protected void finishRoot(P root) {}

  /** Lets go of whatever the subclass holds of the tree, finished or not. */
  protected void release() {}

  /** Returns where the result goes. */
  protected final Target<P, T> target() {
    return target;
  }

  /** Remembers the base URI of a document that has no field for one, for its walker to find. */
  protected final void noteBaseUri(P document, @Nullable String uri) {
    if (uri != null) {
      NodeNotes.add(document, new NodeNotes.Note(null, uri, false));
    }
  }

  /**
   * Remembers a redundant namespace declaration beside the element, for its walker to send. This
   * keeps the declaration where the model has no place for it, or would refuse edits because of it.
   *
   * @since 0.2.0
   */
  protected final void noteRedundantDeclaration(E declaring, String prefix, String uri) {
    NodeNotes.addRepeated(declaring, prefix, uri);
    NodeNotes.add(Objects.requireNonNull(root), new NodeNotes.Note(null, null, true));
  }

  /** Returns the top element while it is open, or null. */
  protected final @Nullable E topElement() {
    return depth == 0 ? null : outermost.inner().element;
  }

  /**
   * Puts another node in the place of the root: a document in its prolog, or a finished element.
   */
  protected final void replaceRoot(P replacement) {
    Object old = Objects.requireNonNull(root);
    root = replacement;
    parent = target.isDocument() ? replacement : null;
    locate(replacement, 0);
    nodeReplaced(target.isDocument() ? NodeKind.DOCUMENT : NodeKind.ELEMENT, old, replacement);
  }

  /** Returns the innermost open element, or null if there is none. */
  public final @Nullable E currentElement() {
    OpenLevel<P, E> open = level;
    while (open.element == null && open.outer != null) {
      open = open.outer;
    }
    return open.element;
  }

  @Override
  public final @Nullable T currentRoot() {
    return root == null ? null : target.cast(root);
  }

  /** Makes the top-level nodes of a stream go to this list, in place of a result. */
  final void collectNodesIn(List<Object> nodes) {
    nodeList = nodes;
  }

  /**
   * True for a builder that appends to a parent. Its {@link #result} is then the fragment's first
   * element, or if there is none, the parent where that is an element.
   */
  @Override
  public final boolean acceptsFragments() {
    return (target.host() != null || nodeList != null) && fragmentSupport() != null;
  }

  @Override
  public final Map<String, String> outerNamespaces() {
    return target.hostNamespaces();
  }

  /** Makes a fragment that has the shape of a document stand for its root element. */
  final void setFragmentMayBeDocument(boolean mayBeDocument) {
    fragmentMayBeDocument = mayBeDocument;
  }

  @Override
  protected final void begin() {
    observed = context().recordsLocations() || isMonitored();
    hostUris = target.newHostPrefixLookup();
    if (context().isFragment() || nodeList != null) {
      holder = Objects.requireNonNull(fragmentSupport()).newHolder();
      parent = holder;
    }
  }

  @Override
  public final void startDocument(DocumentInfo info) {
    documentBaseUri = info.baseUri();
    if (target.isDocument()) {
      beginDocument(info);
    }
  }

  @Override
  public final void docType(DocType docType) {
    P document = parent;
    if (document == null || holder != null) {
      loseOutsideRoot("The DOCTYPE");
      return;
    }
    if (prologHasNodes) {
      traits.lose(context(), Loss.Kind.DOCTYPE_POSITION, "that the DOCTYPE is not the first node");
    }
    try {
      made(NodeKind.DOCTYPE, addDocType(document, docType));
    } catch (RuntimeException e) {
      throw explain(e, "the DOCTYPE");
    }
  }

  @Override
  public final void startElement(Name name) {
    if (root == null && target.isDocument()) {
      beginDocument(DocumentInfo.UNKNOWN);
    }
    try {
      element = newElement(name);
    } catch (RuntimeException e) {
      throw explain(e, "the element " + name);
    }
    if (depth == 0 && !target.isDocument()) {
      root = Objects.requireNonNull(element, "the factory made no root element");
    }
    made(NodeKind.ELEMENT, name, element);
    level = level.inner();
    level.holder = parent;
    level.element = element;
    depth++;
    scope.push();
  }

  @Override
  public final void baseUri(String uri) {
    if (depth == 1) {
      topBaseUri = uri;
    } else if (element != null) {
      inheritBaseUri(element, uri);
      NodeNotes.add(Objects.requireNonNull(root), new NodeNotes.Note(null, null, true));
    }
  }

  @Override
  public final void namespace(String prefix, String uri) {
    // A record brings along every namespace of its document, so the top tag may have thousands.
    boolean isUnbound = depth == 1 || !scope.declares(prefix);
    boolean redundant = uri.equals(isUnbound ? hostUriOf(prefix) : scope.uriOf(prefix));
    if (isUnbound) {
      scope.declareUnbound(prefix, uri);
    } else {
      scope.declare(prefix, uri);
    }
    if (element != null && !(redundant && isInheritedFromHost(prefix, uri))) {
      try {
        addNamespace(element, prefix, uri, redundant);
      } catch (RuntimeException e) {
        throw explain(e, uri.isEmpty() ? "xmlns:" + prefix + "=\"\"" : "the namespace " + uri);
      }
    }
  }

  @Override
  public final void attribute(Name name, String value, AttributeType type, boolean specified) {
    if (element == null) {
      return;
    }
    if (!specified || type != AttributeType.CDATA) {
      traits.checkAttribute(context(), name, type, specified);
    }
    try {
      made(NodeKind.ATTRIBUTE, name, addAttribute(element, name, value, type, specified));
    } catch (RuntimeException e) {
      throw explain(e, "the attribute " + name);
    }
  }

  @Override
  public final void startContent() {
    E started = element;
    if (started == null) {
      return;
    }
    if (depth == 1) {
      completeTopTag(started);
    }
    finishStartTag(started);
    if (parent != null) {
      attach(parent, started);
    }
    parent = started;
  }

  @Override
  public final void characters(String text, TextKind kind) {
    try {
      Object node = addText(Objects.requireNonNull(parent), text, kind);
      made(kind == TextKind.CDATA ? NodeKind.CDATA : NodeKind.TEXT, node);
    } catch (RuntimeException e) {
      throw explain(e, "the text");
    }
  }

  @Override
  public final void comment(String text) {
    if (parent == null) {
      loseOutsideRoot("A comment");
      return;
    }
    prologHasNodes = true;
    try {
      made(NodeKind.COMMENT, addComment(parent, text));
    } catch (RuntimeException e) {
      throw explain(e, "the comment");
    }
  }

  @Override
  public final void processingInstruction(String name, String data) {
    if (parent == null) {
      loseOutsideRoot("A processing instruction");
      return;
    }
    prologHasNodes = true;
    try {
      made(NodeKind.PROCESSING_INSTRUCTION, addInstruction(parent, name, data));
    } catch (RuntimeException e) {
      throw explain(e, "the processing instruction " + name);
    }
  }

  @Override
  public final void entityReference(String name) {
    try {
      made(NodeKind.ENTITY_REFERENCE, addEntityReference(Objects.requireNonNull(parent), name));
    } catch (RuntimeException e) {
      throw explain(e, "the reference &" + name + ";");
    }
  }

  @Override
  public final void endElement() {
    E ended = level.element;
    parent = level.holder;
    level = Objects.requireNonNull(level.outer);
    depth--;
    scope.pop();
    if (ended != null) {
      finishElement(parent, ended);
    }
  }

  @Override
  protected final void finish() {
    element = null;
    if (holder != null) {
      finishFragment(holder, Objects.requireNonNull(fragmentSupport()));
      return;
    }
    P top = Objects.requireNonNull(root, "the stream had no element");
    finishRoot(top);
    P host = target.host();
    if (host != null) {
      @SuppressWarnings("unchecked") // Only a document target has a root that is no element.
      E grafted = (E) top;
      try {
        graft(host, grafted);
      } catch (RuntimeException e) {
        throw explain(e, "the element under the given node");
      }
    }
  }

  @Override
  protected final void clear() {
    release();
    outermost.inner = null;
    level = outermost;
    depth = 0;
    scope.clear();
    root = null;
    parent = null;
    element = null;
    documentBaseUri = null;
    topBaseUri = null;
    hostUris = null;
    holder = null;
    prologHasNodes = false;
    order = 0;
  }

  private void finishFragment(P complete, FragmentSupport<P> support) {
    finishRoot(complete);
    List<?> nodes = support.takeChildren(complete);
    if (nodeList != null) {
      nodeList.addAll(nodes);
      return;
    }
    try {
      root = target.append(nodes, fragmentMayBeDocument, support, context());
    } catch (RuntimeException e) {
      throw explain(e, "the fragment under the given node");
    }
  }

  private boolean isInheritedFromHost(String prefix, String uri) {
    return hostUris != null && hostUriOf(prefix).equals(uri);
  }

  private String hostUriOf(String prefix) {
    return hostUris == null ? "" : hostUris.apply(prefix);
  }

  private void beginDocument(DocumentInfo info) {
    traits.checkDocument(context(), info);
    String baseUri = getBaseUri();
    P document = newDocument(baseUri == null ? info : info.withBaseUri(baseUri));
    root = document;
    parent = document;
    made(NodeKind.DOCUMENT, document);
  }

  private void completeTopTag(E top) {
    boolean documentHasIt =
        target.isDocument() && (documentBaseUri != null || getBaseUri() != null);
    String sourceBaseUri = topBaseUri != null ? topBaseUri : documentBaseUri;
    topBaseUri = null;
    String baseUri = getBaseUri() != null ? getBaseUri() : sourceBaseUri;
    if (baseUri != null && !documentHasIt) {
      inheritBaseUri(top, baseUri);
    }
    if (hostUris != null && !scope.declaresHere("") && !hostUriOf("").isEmpty()) {
      scope.declare("", "");
      addNamespace(top, "", "", false);
    }
  }

  private void inheritBaseUri(E heir, String uri) {
    NodeNotes.add(heir, new NodeNotes.Note(null, uri, false));
    setBaseUri(heir, uri);
  }

  private void made(NodeKind kind, @Nullable Object node) {
    made(kind, null, node);
  }

  private void made(NodeKind kind, @Nullable Name name, @Nullable Object node) {
    if (observed && node != null) {
      locate(node, order++);
      nodeBuilt(kind, name, node);
    }
  }

  private void locate(Object node, long position) {
    if (context().recordsLocations()) {
      setLocation(node, context().location().withOrder(position));
    }
  }

  /** Records where a node was read. A model with a field for that overrides this. */
  protected void setLocation(Object node, Location location) {
    NodeNotes.add(node, new NodeNotes.Note(location, null, depth == 0));
  }

  private void loseOutsideRoot(String what) {
    context().lose(Loss.Kind.OUTSIDE_ROOT, what + " outside the root element was left out.");
  }

  private RuntimeException explain(RuntimeException thrown, String what) {
    return traits.explain(context(), thrown, what);
  }
}
