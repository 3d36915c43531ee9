package org.xmlgraft.tree;

import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.xmlgraft.event.AttributeType;
import org.xmlgraft.event.DocType;
import org.xmlgraft.event.DocumentInfo;
import org.xmlgraft.event.Location;
import org.xmlgraft.event.Name;
import org.xmlgraft.event.NodeKind;
import org.xmlgraft.event.TextKind;
import org.xmlgraft.event.XmlException;
import org.xmlgraft.model.FragmentSupport;
import org.xmlgraft.model.ModelTraits;
import org.xmlgraft.model.Target;
import org.xmlgraft.model.TreeBuilder;

/**
 * Builds linked trees, which have one object for each node and keep all content and form.
 *
 * @param <T> {@link LinkedDocument} or {@link LinkedElement}
 */
@SuppressWarnings("exports")
public final class LinkedTreeBuilder<T> extends TreeBuilder<LinkedParent, LinkedElement, T> {
  private static final ModelTraits TRAITS =
      new ModelTraits("The linked tree", XmlException.class, Set.of());

  private final LinkedTreeOptions options;
  private @Nullable LinkedRules rules;
  private @Nullable LinkedParent parent;
  private @Nullable LinkedNode lastLeaf;
  private boolean inStartTag;

  private LinkedTreeBuilder(Target<LinkedParent, T> target, LinkedTreeOptions options) {
    super(TRAITS, target);
    this.options = Objects.requireNonNull(options, "options");
  }

  /** Returns a builder of documents. */
  public static LinkedTreeBuilder<LinkedDocument> document() {
    return document(LinkedTreeOptions.defaults());
  }

  /** Returns a builder of documents with these options. */
  public static LinkedTreeBuilder<LinkedDocument> document(LinkedTreeOptions options) {
    return new LinkedTreeBuilder<>(Target.document(LinkedDocument.class), options);
  }

  /** Returns a builder of elements that have no parent. */
  public static LinkedTreeBuilder<LinkedElement> element() {
    return element(LinkedTreeOptions.defaults());
  }

  /** Returns a builder of elements that have no parent, with these options. */
  public static LinkedTreeBuilder<LinkedElement> element(LinkedTreeOptions options) {
    return new LinkedTreeBuilder<>(Target.element(LinkedElement.class), options);
  }

  /**
   * Returns a builder that appends each element or fragment, once complete, to a mutable element.
   */
  public static LinkedTreeBuilder<LinkedElement> under(LinkedElement parent) {
    return under(parent, LinkedTreeOptions.defaults());
  }

  /**
   * Does as {@link #under(LinkedElement)}. Of the options, only the factory counts: the rest are
   * those of that tree.
   */
  public static LinkedTreeBuilder<LinkedElement> under(
      LinkedElement parent, LinkedTreeOptions options) {
    parent.rules.checkMutable();
    Target<LinkedParent, LinkedElement> target =
        Target.<LinkedNode, LinkedParent, LinkedElement>under(
            parent, LinkedElement.class, LinkedWalker.INSTANCE);
    return new LinkedTreeBuilder<>(target, options);
  }

  /** Returns the document or element that the next child will be added to, or null. */
  public @Nullable LinkedParent currentParent() {
    return parent;
  }

  /** Returns the latest text, comment, instruction or entity reference of this build, or null. */
  public @Nullable LinkedNode lastLeaf() {
    return lastLeaf;
  }

  /**
   * Appends a finished element to the {@linkplain #currentParent current parent} without copying
   * it. The element must have no parent. It keeps its namespaces, and becomes as mutable as the
   * tree it joins.
   *
   * @throws IllegalStateException if there is no current parent, or a start tag is not complete
   * @throws XmlException if the element cannot stand there
   */
  public void graftElement(LinkedElement element) {
    if (parent == null || inStartTag) {
      throw new IllegalStateException("Graft an element during a build, where a child could start");
    }
    boolean undeclaresDefault =
        parent instanceof LinkedElement host
            && hasDefaultNamespace(host)
            && !hasDefaultNamespace(element);
    try {
      LinkedEdits.graft(parent, element);
    } catch (XmlException e) {
      throw context().locate(e);
    }
    if (undeclaresDefault) {
      element.declare("", "");
    }
    nodeBuilt(NodeKind.ELEMENT, element);
  }

  @Override
  protected LinkedParent newDocument(DocumentInfo info) {
    parent = new LinkedDocument(rules(), info);
    return parent;
  }

  @Override
  protected Object addDocType(LinkedParent document, DocType docType) {
    LinkedNode node = LinkedLeaf.docType(rules(), docType);
    document.link(node, null);
    return node;
  }

  @Override
  protected LinkedElement newElement(Name name) {
    LinkedElement element = options.factory().newElement(name);
    claim(
        element,
        element != null
            && element.name().equals(name)
            && element.first == null
            && element.attributeList.isEmpty()
            && element.declarations.isEmpty());
    inStartTag = true;
    return element;
  }

  @Override
  protected void addNamespace(LinkedElement element, String prefix, String uri, boolean redundant) {
    element.declare(prefix, uri);
  }

  @Override
  protected Object addAttribute(
      LinkedElement element, Name name, String value, AttributeType type, boolean specified) {
    LinkedAttribute attribute = new LinkedAttribute(rules(), name, value, type, specified);
    element.add(attribute);
    return attribute;
  }

  @Override
  protected void finishStartTag(LinkedElement element) {
    parent = element;
    inStartTag = false;
  }

  @Override
  protected void attach(LinkedParent holder, LinkedElement element) {
    if (holder instanceof LinkedDocument document) {
      // The stream does not know of a root that was grafted.
      LinkedEdits.checkPlace(document, element, null, null);
    }
    holder.link(element, null);
  }

  @Override
  protected void graft(LinkedParent host, LinkedElement element) {
    LinkedEdits.graft(host, element);
  }

  @Override
  protected FragmentSupport<LinkedParent> fragmentSupport() {
    return new LinkedFragments();
  }

  @Override
  protected Object addText(LinkedParent holder, String text, TextKind kind) {
    LinkedText node = options.factory().newText(text, kind);
    claim(node, node != null && node.value().equals(text) && node.textKind() == kind);
    return addLeaf(holder, node);
  }

  @Override
  protected Object addComment(LinkedParent holder, String text) {
    return addLeaf(holder, LinkedLeaf.comment(rules(), text));
  }

  @Override
  protected Object addInstruction(LinkedParent holder, String target, String data) {
    return addLeaf(holder, LinkedLeaf.instruction(rules(), target, data));
  }

  @Override
  protected Object addEntityReference(LinkedParent holder, String name) {
    return addLeaf(holder, LinkedLeaf.entityReference(rules(), name));
  }

  @Override
  protected void setBaseUri(LinkedElement element, String uri) {
    element.baseUri = uri;
  }

  @Override
  protected void setLocation(Object node, Location location) {
    ((LinkedNode) node).place = location;
  }

  @Override
  protected void finishElement(@Nullable LinkedParent holder, LinkedElement element) {
    parent = holder;
  }

  @Override
  protected void finishRoot(LinkedParent root) {
    parent = null;
    if (root instanceof LinkedDocument document) {
      document.forgetIds();
    }
    if (root.rules.numbered()) {
      Numbering.current(root);
    }
  }

  @Override
  protected void release() {
    rules = null;
    parent = null;
    lastLeaf = null;
    inStartTag = false;
  }

  private LinkedNode addLeaf(LinkedParent holder, LinkedNode leaf) {
    holder.link(leaf, null);
    lastLeaf = leaf;
    return leaf;
  }

  /** Takes a node from the factory into this tree. */
  private void claim(LinkedNode node, boolean isAsAsked) {
    if (!isAsAsked || node.owner != null || !node.rules.mutable() || node.equals(parent)) {
      throw new IllegalStateException(
          options.factory().getClass().getName()
              + " must return a new node made from just its arguments. To change or drop nodes,"
              + " use a filter");
    }
    node.rules = rules();
  }

  private LinkedRules rules() {
    if (rules == null) {
      rules = options.rulesFor(context().version());
    }
    return rules;
  }

  private static boolean hasDefaultNamespace(LinkedElement element) {
    for (LinkedParent node = element; node instanceof LinkedElement outer; node = node.owner) {
      String uri =
          outer.name().prefix().isEmpty() ? outer.name().uri() : outer.declarations.get("");
      if (uri != null) {
        return !uri.isEmpty();
      }
    }
    return false;
  }
}
