package org.xmlgraft.xpath.nodes;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import javax.xml.XMLConstants;
import org.jspecify.annotations.Nullable;
import org.xmlgraft.event.AttributeType;
import org.xmlgraft.event.Name;
import org.xmlgraft.event.Receiver;
import org.xmlgraft.internal.Markup;

/** The attributes and namespaces of an element, each read when it is first asked for. */
final class StartTag implements Receiver {
  private static final int FIRST_NAMESPACE = Integer.MIN_VALUE / 2;
  private static final int FIRST_ATTRIBUTE = Integer.MIN_VALUE / 4;
  private static final Map<String, String> BUILT_IN =
      Map.of(XMLConstants.XML_NS_PREFIX, XMLConstants.XML_NS_URI);

  // DOM does not keep the order of attributes, and answers must be the same in every model.
  private static final Comparator<TagNode> BY_NAME =
      (a, b) -> a.qualifiedName().compareTo(b.qualifiedName());

  private final ParentNode element;
  private List<TagNode> attributes = new ArrayList<>(4);
  private boolean hasReadAttributes;
  private int sent;
  private @Nullable List<?> originals;
  private @Nullable List<TagNode> namespaces;
  private @Nullable Map<String, String> scope;

  StartTag(ParentNode element) {
    this.element = element;
  }

  /** Whether the model does not know a name's namespace, as with DOM level 1. */
  static boolean lacksNamespace(Name name) {
    return !name.isResolved() || (name.uri().isEmpty() && !name.prefix().isEmpty());
  }

  /** Gives a name the namespace of its prefix. If that is not declared, the name stays as it is. */
  Name resolve(Name name, boolean takesDefault) {
    String written = name.qualifiedName();
    String prefix = written.substring(0, Math.max(0, written.indexOf(':')));
    String uri = prefix.isEmpty() && !takesDefault ? null : scope().get(prefix);
    return uri == null ? name : Name.qualified(uri, written);
  }

  List<TagNode> attributes() {
    if (!hasReadAttributes && element.isElement()) {
      hasReadAttributes = true;
      element.tree.access.sendAttributesAlone(element.original(), this);
    }
    return attributes;
  }

  /** Returns the attributes in document order, which a search for one name does not need. */
  List<TagNode> sortedAttributes() {
    if (!attributes().isEmpty() && attributes.get(0).position == PathNode.UNPLACED) {
      // A copy, because a search may be going through the list.
      attributes = new ArrayList<>(attributes);
      attributes.sort(BY_NAME);
      number(attributes, FIRST_ATTRIBUTE);
    }
    return attributes;
  }

  List<TagNode> namespaces() {
    if (namespaces == null) {
      List<TagNode> found = new ArrayList<>();
      if (element.isElement()) {
        scope().forEach((prefix, uri) -> found.add(new TagNode(element, prefix, uri)));
      }
      number(found, FIRST_NAMESPACE);
      namespaces = found;
    }
    return namespaces;
  }

  /** Returns the model's object for the attribute that was sent at this index, or null. */
  @Nullable Object originalAt(int index) {
    if (originals == null) {
      originals = element.tree.access.attributesOf(element.original());
    }
    return index < originals.size() ? originals.get(index) : null;
  }

  /** Returns the URI of each prefix in scope, sorted by prefix. */
  Map<String, String> scope() {
    if (scope != null) {
      return scope;
    }
    Deque<StartTag> unknown = new ArrayDeque<>();
    Map<String, String> inherited = BUILT_IN;
    for (ParentNode node = element; node != null && node.isElement(); node = node.parent()) {
      Map<String, String> known = node.tag().scope;
      if (known != null) {
        inherited = known;
        break;
      }
      unknown.push(node.tag());
    }
    for (StartTag tag : unknown) {
      inherited = tag.extend(inherited);
      tag.scope = inherited;
    }
    return inherited;
  }

  @Override
  public void attribute(Name name, String value, AttributeType type, boolean specified) {
    int index = sent++;
    if (Markup.prefixDeclaredBy(name.qualifiedName()) == null) {
      Name resolved = lacksNamespace(name) ? resolve(name, false) : name;
      attributes.add(new TagNode(element, resolved, value, type, index));
    }
  }

  private Map<String, String> extend(Map<String, String> inherited) {
    Map<String, String> own = element.tree.access.bindingsOf(element.original());
    if (own.entrySet().stream()
        .allMatch(
            binding -> binding.getValue().equals(inherited.getOrDefault(binding.getKey(), "")))) {
      return inherited;
    }
    Map<String, String> extended = new TreeMap<>(inherited);
    extended.putAll(own);
    extended.values().removeIf(String::isEmpty);
    return extended;
  }

  private static void number(List<TagNode> nodes, int first) {
    for (int i = 0; i < nodes.size(); i++) {
      nodes.get(i).position = first + i;
    }
  }
}
