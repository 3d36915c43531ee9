package org.xmlgraft.model;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.xmlgraft.event.DocType;
import org.xmlgraft.event.DocumentInfo;
import org.xmlgraft.event.Location;
import org.xmlgraft.event.Name;
import org.xmlgraft.event.Receiver;
import org.xmlgraft.event.StreamContext;
import org.xmlgraft.event.XmlException;
import org.xmlgraft.event.XmlVersion;

/**
 * The base class of an adapter's walker, which turns a tree into events. A subclass gives the
 * parent and children of a node and sends what one node holds, without checking it. This class
 * walks the tree without recursion, and a {@code Normalizer} repairs the events. A walker has no
 * state, so all threads share one.
 *
 * @param <N> a type that all the model's nodes have
 */
@SuppressWarnings("exports")
public abstract class TreeWalker<N> {
  /** Creates a walker. */
  protected TreeWalker() {}

  /** Whether this is a node, of any kind, of this walker's model. */
  public final boolean owns(Object node) {
    return asNode(node) != null;
  }

  /** Whether the model's trees are always well-formed, so that their events need no repair. */
  public boolean sendsRegularStreams() {
    return false;
  }

  /** Sends a document, or an element with the namespaces that it inherits, as one whole stream. */
  public void send(Object node, StreamContext context, Receiver out) {
    Selection.of(node, this).start(context, out).finish();
  }

  /** Returns where a node was read, if its tree was built with locations. */
  public Optional<Location> locationOf(Object node) {
    return Optional.ofNullable(NodeNotes.of(node).location());
  }

  /** Returns the base URI of a node, following {@code xml:base}. */
  public Optional<String> baseUriOf(Object node) {
    return Optional.ofNullable(new Ancestry<>(this, own(node)).baseUri());
  }

  /** Returns the object as a node, or null if it is not one of this model's. */
  protected abstract @Nullable N asNode(Object candidate);

  /** Whether the node is a document. */
  protected abstract boolean isDocument(N node);

  /** Whether the node is an element. */
  protected abstract boolean isElement(N node);

  /** Returns the node that this one, which may be an attribute, belongs to, or null. */
  protected abstract @Nullable N parentOf(N node);

  /**
   * Returns a child, or null past the last one. Children are asked for in order, so a model may use
   * either the index or the previous child, which is null for the first.
   */
  protected abstract @Nullable N childOf(N parent, int index, @Nullable N previous);

  /** Returns the name of an element. */
  protected abstract Name nameOf(N element);

  /**
   * Sends an element's namespace declarations and attributes. Implied declarations can be left out.
   */
  protected abstract void sendAttributes(N element, Receiver out);

  /** Sends a node that is neither an element nor {@linkplain #isExpandedEntity an entity}. */
  protected abstract void sendLeaf(N node, Receiver out, StreamContext context);

  /** Returns what the model knows about a document. */
  protected abstract DocumentInfo infoOf(N document);

  /**
   * Whether the node is an attribute or a namespace node, which cannot be sent by itself.
   *
   * @since 0.2.0
   */
  protected boolean isAttribute(N node) {
    return false;
  }

  /**
   * Whether the node only stands for its children, as DOM's {@code DocumentFragment} does.
   *
   * @since 0.2.0
   */
  protected boolean isFragment(N node) {
    return false;
  }

  /** Whether the node is an entity reference whose children are to be sent in its place. */
  protected boolean isExpandedEntity(N node) {
    return false;
  }

  /**
   * Returns the objects of an element's attributes, one for each that {@link #sendAttributes} sends
   * and in that order, so that XPath can hand them out. A model that has no such objects returns
   * none, which is the default.
   *
   * @since 0.2.0
   */
  protected List<? extends N> attributesOf(N element) {
    return List.of();
  }

  /**
   * Does as {@link #sendAttributes}, but may leave the namespace declarations out. Override it if
   * they are slow to find.
   *
   * @since 0.2.0
   */
  protected void sendAttributesAlone(N element, Receiver out) {
    sendAttributes(element, out);
  }

  /** Returns the XML version of the document that a node is in. */
  protected XmlVersion versionOf(N node) {
    return XmlVersion.XML_1_0;
  }

  /** Returns the base URI that an element without a parent inherits, if the model keeps one. */
  protected @Nullable String detachedBaseUriOf(N element) {
    return null;
  }

  /** Returns the base URI that the builder gave an element, if the model keeps that itself. */
  protected @Nullable String keptBaseUriOf(N element) {
    return null;
  }

  /** Whether nodes at or under this one have locations that the model itself keeps. */
  protected boolean keepsLocations(N node) {
    return false;
  }

  /** For a walker's own {@link #send}: sends the first start tag, with all that it inherits. */
  protected final void sendTopStartTag(N element, Receiver out) {
    new Ancestry<>(this, element).sendStartTag(out);
  }

  /** For a walker's own {@link #send}: returns the path of a node, as in {@code /a/b[2]}. */
  protected final String pathOf(N node) {
    return NodePath.of(this, new Ancestry<>(this, node).fromTop());
  }

  /**
   * Returns a DOCTYPE from the strings that models keep, where an empty public id or subset means
   * none.
   *
   * @throws XmlException if the internal subset is ill-formed
   */
  protected static DocType docType(
      String name, @Nullable String publicId, @Nullable String systemId, @Nullable String subset) {
    return DocTypeParser.parse(name, publicId, systemId, subset);
  }

  /** Returns the base URI that the builder noted for a document with no field for one, or null. */
  protected static @Nullable String notedBaseUri(Object document) {
    return NodeNotes.of(document).baseUri();
  }

  /**
   * Returns a name from a model that does not check names, and so takes {@code a:b} for a local
   * name where it is given no prefix.
   *
   * @throws XmlException if it is not a qualified name
   */
  protected static Name uncheckedName(String uri, String localName, String prefix) {
    return prefix.isEmpty() ? Name.qualified(uri, localName) : Name.of(uri, localName, prefix);
  }

  /** Returns the text, or the empty string for the null that hand-built nodes may hold. */
  protected static String orEmpty(@Nullable String text) {
    return text == null ? "" : text;
  }

  /** Returns the object as a node, or throws if it is not one of this model's. */
  protected final N own(Object node) {
    N own = asNode(node);
    if (own == null) {
      throw new IllegalArgumentException("Not a node of this model: " + node.getClass().getName());
    }
    return own;
  }
}
