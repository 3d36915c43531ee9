package org.xmlgraft.model;

import java.util.Objects;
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
 * The part of a builder that all trees of node objects share: the open elements, the three kinds of
 * {@link Target}, locations, the monitor, and losses and refusals. A subclass only makes nodes.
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

  private final Level<P, E> outermost = new Level<>(null);
  private Level<P, E> level = outermost;
  private int depth;
  private @Nullable P root;
  private @Nullable P parent;
  private @Nullable E element;
  private @Nullable String sourceBaseUri;
  private boolean sourceIsDocument;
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

  /** Gives an element the base URI that it inherits, if the model has a place for that. */
  protected void setBaseUri(E element, String uri) {}

  /** Called when an element has its attributes, before it is attached. */
  protected void finishStartTag(E element) {}

  /** Called when an element has all its children. The top of an element target has no parent. */
  protected void finishElement(@Nullable P parent, E element) {}

  /** Called when the document or top element is complete, before it is grafted. */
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
    root = replacement;
    parent = target.isDocument() ? replacement : null;
    announce(target.isDocument() ? NodeKind.DOCUMENT : NodeKind.ELEMENT, replacement, 0);
  }

  /** Returns the innermost open element, or null if there is none. */
  public final @Nullable E currentElement() {
    Level<P, E> open = level;
    while (open.element == null && open.outer != null) {
      open = open.outer;
    }
    return open.element;
  }

  @Override
  public final @Nullable T currentRoot() {
    return root == null ? null : target.cast(root);
  }

  @Override
  protected final void begin() {
    observed = context().recordsLocations() || isMonitored();
  }

  @Override
  public final void startDocument(DocumentInfo info) {
    sourceIsDocument = true;
    sourceBaseUri = info.baseUri();
    if (target.isDocument()) {
      beginDocument(info);
    }
  }

  @Override
  public final void docType(DocType docType) {
    P document = parent;
    if (document == null) {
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
    if (root == null) {
      root = Objects.requireNonNull(element, "the factory made no root element");
    }
    made(NodeKind.ELEMENT, element);
    level = level.inner();
    level.holder = parent;
    level.element = element;
    depth++;
    scope.push();
  }

  @Override
  public final void baseUri(String uri) {
    if (depth == 1) {
      sourceBaseUri = uri;
    } else if (element != null) {
      inheritBaseUri(element, uri);
      NodeNotes.add(Objects.requireNonNull(root), new NodeNotes.Note(null, null, true));
    }
  }

  @Override
  public final void namespace(String prefix, String uri) {
    boolean redundant = scope.uriOf(prefix).equals(uri);
    scope.declare(prefix, uri);
    if (element != null) {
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
      made(NodeKind.ATTRIBUTE, addAttribute(element, name, value, type, specified));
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
    P top = Objects.requireNonNull(root, "the stream had no element");
    element = null;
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
    sourceBaseUri = null;
    sourceIsDocument = false;
    prologHasNodes = false;
    order = 0;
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
    boolean documentHasIt = target.isDocument() && (sourceIsDocument || getBaseUri() != null);
    String baseUri = getBaseUri() != null ? getBaseUri() : sourceBaseUri;
    if (baseUri != null && !documentHasIt) {
      inheritBaseUri(top, baseUri);
    }
    if (!scope.declaresHere("") && target.hostHasDefaultNamespace()) {
      addNamespace(top, "", "", false);
    }
  }

  private void inheritBaseUri(E heir, String uri) {
    NodeNotes.add(heir, new NodeNotes.Note(null, uri, false));
    setBaseUri(heir, uri);
  }

  private void made(NodeKind kind, @Nullable Object node) {
    if (observed && node != null) {
      announce(kind, node, order++);
    }
  }

  private void announce(NodeKind kind, Object node, long position) {
    if (context().recordsLocations()) {
      setLocation(node, context().location().withOrder(position));
    }
    nodeBuilt(kind, node);
  }

  /** Records where a node was read. A model with a field for that overrides this. */
  @SuppressWarnings("ReferenceEquality")
  protected void setLocation(Object node, Location location) {
    NodeNotes.add(node, new NodeNotes.Note(location, null, node == root));
  }

  private void loseOutsideRoot(String what) {
    context().lose(Loss.Kind.OUTSIDE_ROOT, what + " outside the root element was left out.");
  }

  private RuntimeException explain(RuntimeException thrown, String what) {
    return traits.explain(context(), thrown, what);
  }

  /** One depth of the stack of open elements. It serves for element after element. */
  private static final class Level<P, E> {
    final @Nullable Level<P, E> outer;
    @Nullable Level<P, E> inner;

    /** The node that holds the element. Null for the top of an element target. */
    @Nullable P holder;

    /** Null if the user's factory left it out. */
    @Nullable E element;

    Level(@Nullable Level<P, E> outer) {
      this.outer = outer;
    }

    Level<P, E> inner() {
      if (inner == null) {
        inner = new Level<>(this);
      }
      return inner;
    }
  }
}
