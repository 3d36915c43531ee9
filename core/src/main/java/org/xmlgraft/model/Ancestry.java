package org.xmlgraft.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.xml.XMLConstants;
import org.jspecify.annotations.Nullable;
import org.xmlgraft.event.AttributeType;
import org.xmlgraft.event.Name;
import org.xmlgraft.event.Receiver;
import org.xmlgraft.event.XmlException;
import org.xmlgraft.internal.Markup;
import org.xmlgraft.internal.Uris;

/** Works out the namespaces and base URI that a node inherits from its ancestors. */
final class Ancestry<N> {
  private final TreeWalker<N> walker;

  /** The node, then its parent, and so on. */
  private final List<N> line = new ArrayList<>();

  private final @Nullable Map<Object, Tag> knownTags;

  Ancestry(TreeWalker<N> walker, N node) {
    this(walker, node, null);
  }

  /**
   * Creates an ancestry that shares the start tags it reads with others, unless the map is null.
   */
  Ancestry(TreeWalker<N> walker, N node, @Nullable Map<Object, Tag> knownTags) {
    this.knownTags = knownTags;
    this.walker = walker;
    for (N current = node; current != null; current = walker.parentOf(current)) {
      refuseCycle(line, current);
      line.add(current);
    }
  }

  /** A path that runs in a circle comes to a node that it also has at half its length. */
  @SuppressWarnings("ReferenceEquality")
  private static void refuseCycle(List<?> path, Object next) {
    if (!path.isEmpty() && path.get(path.size() / 2) == next) {
      throw cycle();
    }
  }

  static XmlException cycle() {
    return new XmlException(
        XmlException.Kind.ILL_FORMED,
        "The tree has a cycle: an element contains itself.",
        "Detach it.");
  }

  /** Returns the node and its ancestors, outermost first. */
  List<N> fromTop() {
    List<N> nodes = new ArrayList<>(line);
    Collections.reverse(nodes);
    return nodes;
  }

  /** Whether the node belongs to a build that left notes on its nodes. */
  boolean hasNotes() {
    for (N node : line) {
      if (NodeNotes.of(node).notesBelow()) {
        return true;
      }
    }
    return false;
  }

  /** Returns the bindings in scope at the node, the default namespace among them. */
  Map<String, String> namespaces() {
    Map<String, String> bindings = new LinkedHashMap<>();
    fromTop().forEach(node -> bindings.putAll(tagOf(node).bindings));
    bindings.values().removeIf(String::isEmpty);
    return bindings;
  }

  /** Sends the start tag of the node, an element, with all that it inherits. */
  void sendStartTag(Receiver out) {
    N element = line.get(0);
    out.startElement(walker.nameOf(element));
    String baseUri = inheritedBaseUri();
    if (baseUri != null) {
      out.baseUri(baseUri);
    }
    inheritedNamespaces().forEach(out::namespace);
    walker.sendAttributes(element, out);
    out.startContent();
  }

  /** Returns the bindings in scope that the start tag needs besides its own. */
  Map<String, String> inheritedNamespaces() {
    Map<String, String> bindings = namespaces();
    Tag own = tagOf(line.get(0));
    // With no normalizer to follow, what the names imply must be declared too.
    bindings
        .keySet()
        .removeAll(walker.sendsRegularStreams() ? own.declared : own.bindings.keySet());
    return bindings;
  }

  @Nullable String baseUri() {
    return baseUri(true);
  }

  /** Returns the base URI before the node's own {@code xml:base} is applied. */
  @Nullable String inheritedBaseUri() {
    return baseUri(false);
  }

  private @Nullable String baseUri(boolean withOwn) {
    String base = null;
    for (int i = line.size() - 1; i >= 0; i--) {
      N node = line.get(i);
      String kept = walker.isElement(node) ? walker.keptBaseUriOf(node) : null;
      String noted = kept != null ? kept : NodeNotes.of(node).baseUri();
      if (walker.isDocument(node)) {
        base = walker.infoOf(node).baseUri();
      } else if (noted != null) {
        base = noted;
      } else if (i == line.size() - 1 && walker.isElement(node)) {
        base = walker.detachedBaseUriOf(node);
      }
      String own = i > 0 || withOwn ? xmlBaseOf(node) : null;
      base = own == null ? base : Uris.resolve(base, own);
    }
    return base;
  }

  /** Sends the noted declarations of an element, except for prefixes that it has since rebound. */
  static <N> void sendRepeated(
      TreeWalker<N> walker, N element, Map<String, String> repeated, Receiver out) {
    Tag own = tagOf(walker, element);
    repeated.forEach(
        (prefix, uri) -> {
          if (!own.declared.contains(prefix)
              && uri.equals(own.bindings.getOrDefault(prefix, uri))) {
            out.namespace(prefix, uri);
          }
        });
  }

  /** Returns the bindings that an element declares or implies. An empty URI undeclares. */
  static <N> Map<String, String> bindingsOf(TreeWalker<N> walker, N element) {
    return tagOf(walker, element).bindings;
  }

  private @Nullable String xmlBaseOf(N node) {
    if (knownTags != null || !walker.isElement(node)) {
      return tagOf(node).xmlBase;
    }
    Tag tag = new Tag();
    walker.sendAttributesAlone(node, tag);
    return tag.xmlBase;
  }

  private Tag tagOf(N node) {
    return knownTags == null
        ? readTag(node)
        : knownTags.computeIfAbsent(node, same -> readTag(node));
  }

  private Tag readTag(N node) {
    return tagOf(walker, node);
  }

  private static <N> Tag tagOf(TreeWalker<N> walker, N node) {
    Tag tag = new Tag();
    if (walker.isElement(node)) {
      walker.sendAttributes(node, tag);
      tag.imply(walker.nameOf(node));
    }
    return tag;
  }

  /** The parts of a start tag that descendants inherit. */
  static final class Tag implements Receiver {
    final Map<String, String> bindings = new LinkedHashMap<>();
    final Set<String> declared = new HashSet<>();
    @Nullable String xmlBase;

    @Override
    public void namespace(String prefix, String uri) {
      bindings.put(prefix, uri);
      declared.add(prefix);
    }

    @Override
    public void attribute(Name name, String value, AttributeType type, boolean specified) {
      String prefix = Markup.prefixDeclaredBy(name.qualifiedName());
      if (prefix != null) {
        namespace(prefix, value);
      } else if (name.qualifiedName().equals(Name.XML_BASE.qualifiedName())) {
        xmlBase = value;
      } else if (!name.prefix().isEmpty()) {
        imply(name);
      }
    }

    void imply(Name name) {
      boolean known = name.isResolved() && (name.prefix().isEmpty() || !name.uri().isEmpty());
      if (known && !name.uri().equals(XMLConstants.XML_NS_URI)) {
        bindings.put(name.prefix(), name.uri());
      }
    }
  }
}
