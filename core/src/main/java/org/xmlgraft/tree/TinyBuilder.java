package org.xmlgraft.tree;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.xmlgraft.event.AttributeType;
import org.xmlgraft.event.DocType;
import org.xmlgraft.event.DocumentInfo;
import org.xmlgraft.event.Location;
import org.xmlgraft.event.Name;
import org.xmlgraft.event.TextKind;
import org.xmlgraft.event.XmlException;
import org.xmlgraft.model.FragmentSupport;
import org.xmlgraft.model.ModelTraits;
import org.xmlgraft.model.Target;
import org.xmlgraft.model.TreeBuilder;

/**
 * Builds tiny trees, which keep all content and form in a fraction of the memory of other models,
 * and turn into any of those faster than their text can be parsed.
 *
 * @param <T> {@link TinyDocument} or {@link TinyElement}
 */
@SuppressWarnings("exports")
public final class TinyBuilder<T> extends TreeBuilder<TreeNode, TinyElement, T> {
  private static final ModelTraits TRAITS =
      new ModelTraits("The tiny tree", XmlException.class, Set.of());

  private final boolean condensed;
  private @Nullable TinyTree tree;

  private TinyBuilder(Target<TreeNode, T> target, boolean condensed) {
    super(TRAITS, target);
    this.condensed = condensed;
  }

  /** Returns a builder of documents. */
  public static TinyBuilder<TinyDocument> document() {
    return new TinyBuilder<>(Target.document(TinyDocument.class), false);
  }

  /** Returns a builder of elements that have no parent. */
  public static TinyBuilder<TinyElement> element() {
    return new TinyBuilder<>(Target.element(TinyElement.class), false);
  }

  /**
   * Returns a new builder like this one whose trees hold equal text and attribute values only once.
   * It takes more time and memory while it builds.
   */
  public TinyBuilder<T> condensed() {
    TinyBuilder<T> builder = new TinyBuilder<>(target(), true);
    builder.setSystemId(getSystemId());
    if (!Objects.equals(getBaseUri(), getSystemId())) {
      builder.setBaseUri(getBaseUri());
    }
    return builder;
  }

  @Override
  protected TreeNode newDocument(DocumentInfo info) {
    return tree().node(tree().addDocument(info));
  }

  @Override
  protected Object addDocType(TreeNode document, DocType docType) {
    return tree().node(tree().addDocType(rowOf(document), docType));
  }

  @Override
  protected TinyElement newElement(Name name) {
    return new TinyElement(tree(), tree().addElement(name));
  }

  @Override
  protected void addNamespace(TinyElement element, String prefix, String uri, boolean redundant) {
    tree().addNamespace(element.row, prefix, uri);
  }

  @Override
  protected Object addAttribute(
      TinyElement element, Name name, String value, AttributeType type, boolean specified) {
    byte code = TinyCode.ofAttribute(type, specified);
    return new TinyAttribute(tree(), tree().add(code, element.row, name, value));
  }

  @Override
  protected void attach(TreeNode parent, TinyElement element) {
    tree().attach(rowOf(parent), element.row);
  }

  @Override
  protected void graft(TreeNode host, TinyElement element) {
    throw immutable();
  }

  @Override
  protected FragmentSupport<TreeNode> fragmentSupport() {
    return new Fragments();
  }

  @Override
  protected Object addText(TreeNode parent, String text, TextKind kind) {
    return addLeaf(TinyCode.ofText(kind), parent, null, text);
  }

  @Override
  protected Object addComment(TreeNode parent, String text) {
    return addLeaf(TinyCode.COMMENT, parent, null, text);
  }

  @Override
  protected Object addInstruction(TreeNode parent, String target, String data) {
    return addLeaf(TinyCode.INSTRUCTION, parent, Nodes.plainName(target), data);
  }

  @Override
  protected Object addEntityReference(TreeNode parent, String name) {
    return addLeaf(TinyCode.ENTITY_REFERENCE, parent, Nodes.plainName(name), "");
  }

  @Override
  protected void setBaseUri(TinyElement element, String uri) {
    tree().setBaseUri(element.row, uri);
  }

  @Override
  protected void setLocation(Object node, Location location) {
    tree().setLocation(rowOf(node), location);
  }

  @Override
  protected void finishElement(@Nullable TreeNode parent, TinyElement element) {
    tree().finishElement(element.row);
  }

  @Override
  protected void finishRoot(TreeNode root) {
    tree().trim();
  }

  @Override
  protected void release() {
    tree = null;
  }

  private TinyNode addLeaf(byte code, TreeNode parent, @Nullable Name name, String value) {
    return new TinyNode(tree(), tree().add(code, rowOf(parent), name, value));
  }

  private TinyTree tree() {
    if (tree == null) {
      tree = new TinyTree(context(), condensed);
    }
    return tree;
  }

  private static UnsupportedOperationException immutable() {
    return new UnsupportedOperationException("A tiny tree is immutable");
  }

  private static int rowOf(Object node) {
    return ((TinyNode) node).row;
  }

  /** The nodes of a fragment share one tree, whose first row is a holder that nobody sees. */
  private final class Fragments implements FragmentSupport<TreeNode> {
    @Override
    public TreeNode newHolder() {
      return newElement(Name.of("fragment"));
    }

    @Override
    public List<?> takeChildren(TreeNode holder) {
      List<? extends TreeNode> children = holder.children();
      children.forEach(child -> tree().attach(TinyTree.NONE, rowOf(child)));
      return children;
    }

    @Override
    public void append(TreeNode host, Object node) {
      throw immutable();
    }

    @Override
    public void remove(TreeNode host, Object node) {
      throw immutable();
    }
  }
}
