package org.xmlgraft.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.xml.XMLConstants;
import org.jspecify.annotations.Nullable;

/** The namespace bindings of the open elements. Looking up a prefix takes constant time. */
public final class NamespaceScope {
  private final Map<String, Binding> byPrefix = new HashMap<>();
  private final List<Binding> stack = new ArrayList<>();
  private String defaultUri = "";
  private int depth;
  private int innermostDeclaringDepth = -1;

  /** Enters an element. */
  public void push() {
    depth++;
  }

  /** Leaves the current element and forgets what it declared. */
  public void pop() {
    while (innermostDeclaringDepth == depth) {
      undoLast();
    }
    depth--;
  }

  /** Forgets everything. */
  public void clear() {
    byPrefix.clear();
    stack.clear();
    defaultUri = "";
    depth = 0;
    innermostDeclaringDepth = -1;
  }

  /** Binds a prefix on the current element, replacing that element's earlier binding of it. */
  public void declare(String prefix, String uri) {
    Binding outer = byPrefix.get(prefix);
    if (outer != null && outer.depth == depth) {
      outer.uri = uri;
    } else {
      Binding binding = new Binding(prefix, uri, depth, outer);
      byPrefix.put(prefix, binding);
      stack.add(binding);
      innermostDeclaringDepth = depth;
    }
    if (prefix.isEmpty()) {
      defaultUri = uri;
    }
  }

  /** Returns the URI of a prefix, or the empty string if it has none. */
  public String uriOf(String prefix) {
    if (prefix.isEmpty()) {
      return defaultUri;
    }
    Binding binding = byPrefix.get(prefix);
    if (binding != null) {
      return binding.uri;
    }
    return prefix.equals(XMLConstants.XML_NS_PREFIX) ? XMLConstants.XML_NS_URI : "";
  }

  /** Whether a prefix has this URI. Asking again with the same string takes no comparison. */
  @SuppressWarnings("ReferenceEquality")
  public boolean binds(String prefix, String uri) {
    return uriOf(prefix) == uri || adopt(prefix, uri);
  }

  private boolean adopt(String prefix, String uri) {
    if (!uriOf(prefix).equals(uri)) {
      return false;
    }
    Binding binding = byPrefix.get(prefix);
    if (binding != null) {
      binding.uri = uri;
      defaultUri = prefix.isEmpty() ? uri : defaultUri;
    }
    return true;
  }

  /** Whether the current element binds any prefix. */
  public boolean declaresAny() {
    return innermostDeclaringDepth == depth;
  }

  /** Returns the innermost prefix, other than the empty one, that means this URI, or null. */
  public @Nullable String prefixOf(String uri) {
    for (int i = stack.size() - 1; i >= 0; i--) {
      String prefix = stack.get(i).prefix;
      if (!prefix.isEmpty() && uriOf(prefix).equals(uri)) {
        return prefix;
      }
    }
    return uri.equals(XMLConstants.XML_NS_URI) ? XMLConstants.XML_NS_PREFIX : null;
  }

  /** Whether the current element itself binds this prefix. */
  public boolean declaresHere(String prefix) {
    if (!declaresAny()) {
      return false;
    }
    Binding binding = byPrefix.get(prefix);
    return binding != null && binding.depth == depth;
  }

  /** Returns the prefixes that the current element binds, in the order of declaration. */
  public List<String> prefixesDeclaredHere() {
    if (!declaresAny()) {
      return Collections.emptyList();
    }
    List<String> prefixes = new ArrayList<>();
    for (int i = stack.size() - 1; i >= 0 && stack.get(i).depth == depth; i--) {
      prefixes.add(stack.get(i).prefix);
    }
    Collections.reverse(prefixes);
    return Collections.unmodifiableList(prefixes);
  }

  /** Returns every prefix that has a URI, outermost first. */
  public Map<String, String> inScope() {
    Map<String, String> bindings = new LinkedHashMap<>();
    for (Binding binding : stack) {
      bindings.put(binding.prefix, binding.uri);
    }
    bindings.values().removeIf(String::isEmpty);
    return bindings;
  }

  private void undoLast() {
    Binding last = stack.remove(stack.size() - 1);
    Binding outer = last.shadowed;
    if (outer == null) {
      byPrefix.remove(last.prefix);
    } else {
      byPrefix.put(last.prefix, outer);
    }
    if (last.prefix.isEmpty()) {
      defaultUri = outer == null ? "" : outer.uri;
    }
    innermostDeclaringDepth = stack.isEmpty() ? -1 : stack.get(stack.size() - 1).depth;
  }

  private static final class Binding {
    final String prefix;
    final int depth;
    final @Nullable Binding shadowed;
    String uri;

    Binding(String prefix, String uri, int depth, @Nullable Binding shadowed) {
      this.prefix = prefix;
      this.uri = uri;
      this.depth = depth;
      this.shadowed = shadowed;
    }
  }
}
