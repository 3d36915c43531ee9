package org.xmlgraft.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import javax.xml.XMLConstants;
import org.jspecify.annotations.Nullable;

/** The namespace bindings of the open elements. Looking up a prefix takes constant time. */
public final class NamespaceScope {
  /** So many bindings are quicker to search than to index. */
  private static final int FEW = 8;

  private @Nullable Binding innermost;
  private @Nullable Map<String, Binding> byPrefix;
  private String defaultUri = "";
  private int count;
  private int depth;
  private int innermostDeclaringDepth = -1;

  /** What {@link #forEachInScope} last found, and the binding that was innermost then. */
  private Map<String, String> listed = Map.of();

  private @Nullable Binding listedAt;

  /** Enters an element. */
  public void push() {
    depth++;
  }

  /** Leaves the current element and forgets what it declared. */
  public void pop() {
    while (innermostDeclaringDepth == depth && innermost != null) {
      undo(innermost);
    }
    depth--;
  }

  /** Forgets everything. */
  public void clear() {
    innermost = null;
    byPrefix = null;
    defaultUri = "";
    listed = Map.of();
    listedAt = null;
    count = 0;
    depth = 0;
    innermostDeclaringDepth = -1;
  }

  /** Binds a prefix on the current element, replacing that element's earlier binding of it. */
  public void declare(String prefix, String uri) {
    Binding outer = find(prefix);
    if (outer != null && outer.depth == depth) {
      outer.uri = uri;
      listedAt = null;
    } else {
      add(new Binding(prefix, uri, depth, outer, innermost));
    }
    if (prefix.isEmpty()) {
      defaultUri = uri;
    }
  }

  /** Binds a prefix that the caller knows to be unbound, and so spares the search for it. */
  public void declareUnbound(String prefix, String uri) {
    add(new Binding(prefix, uri, depth, null, innermost));
    if (prefix.isEmpty()) {
      defaultUri = uri;
    }
  }

  /** Returns the URI of a prefix, or the empty string if it has none. */
  public String uriOf(String prefix) {
    if (prefix.isEmpty()) {
      return defaultUri;
    }
    Binding binding = find(prefix);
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

  /** Whether the current element binds any prefix. */
  public boolean declaresAny() {
    return innermostDeclaringDepth == depth;
  }

  /** Returns the innermost prefix, other than the empty one, that means this URI, or null. */
  public @Nullable String prefixOf(String uri) {
    for (Binding binding = innermost; binding != null; binding = binding.earlier) {
      if (!binding.prefix.isEmpty() && uriOf(binding.prefix).equals(uri)) {
        return binding.prefix;
      }
    }
    return uri.equals(XMLConstants.XML_NS_URI) ? XMLConstants.XML_NS_PREFIX : null;
  }

  /** Whether any open element binds or undeclares this prefix. */
  public boolean declares(String prefix) {
    return find(prefix) != null;
  }

  /** Whether the current element itself binds this prefix. */
  public boolean declaresHere(String prefix) {
    Binding binding = declaresAny() ? find(prefix) : null;
    return binding != null && binding.depth == depth;
  }

  /** Returns the prefixes that the current element binds, in the order of declaration. */
  public List<String> prefixesDeclaredHere() {
    List<String> prefixes = new ArrayList<>(2);
    for (Binding at = innermost; at != null && at.depth == depth; at = at.earlier) {
      prefixes.add(at.prefix);
    }
    Collections.reverse(prefixes);
    return prefixes;
  }

  /** Returns every prefix that has a URI, outermost first. */
  public Map<String, String> inScope() {
    Map<String, String> uris = new LinkedHashMap<>();
    outermostFirst().forEach(binding -> uris.put(binding.prefix, binding.uri));
    uris.values().removeIf(String::isEmpty);
    return uris;
  }

  /** Tells of what {@link #inScope} returns. Siblings that declare nothing share the work. */
  @SuppressWarnings("ReferenceEquality")
  public void forEachInScope(BiConsumer<String, String> action) {
    if (innermost == null) {
      return;
    }
    if (listedAt != innermost) {
      listed = inScope();
      listedAt = innermost;
    }
    listed.forEach(action);
  }

  private @Nullable Binding find(String prefix) {
    if (byPrefix == null && count > FEW) {
      Map<String, Binding> index = new HashMap<>();
      outermostFirst().forEach(each -> index.put(each.prefix, each));
      byPrefix = index;
    }
    if (byPrefix != null) {
      return byPrefix.get(prefix);
    }
    int hash = prefix.hashCode();
    Binding binding = innermost;
    while (binding != null && !(binding.hash == hash && binding.prefix.equals(prefix))) {
      binding = binding.earlier;
    }
    return binding;
  }

  private boolean adopt(String prefix, String uri) {
    if (!uriOf(prefix).equals(uri)) {
      return false;
    }
    Binding binding = find(prefix);
    if (binding != null) {
      binding.uri = uri;
      defaultUri = prefix.isEmpty() ? uri : defaultUri;
    }
    return true;
  }

  private void add(Binding binding) {
    innermost = binding;
    innermostDeclaringDepth = depth;
    count++;
    if (byPrefix != null) {
      byPrefix.put(binding.prefix, binding);
    }
  }

  private void undo(Binding last) {
    Binding outer = last.shadowed;
    if (byPrefix != null) {
      byPrefix.compute(last.prefix, (prefix, undone) -> undone == null ? null : undone.shadowed);
    }
    if (last.prefix.isEmpty()) {
      defaultUri = outer == null ? "" : outer.uri;
    }
    innermost = last.earlier;
    innermostDeclaringDepth = innermost == null ? -1 : innermost.depth;
    count--;
  }

  private List<Binding> outermostFirst() {
    List<Binding> bindings = new ArrayList<>(count);
    for (Binding binding = innermost; binding != null; binding = binding.earlier) {
      bindings.add(binding);
    }
    Collections.reverse(bindings);
    return bindings;
  }

  private static final class Binding {
    final String prefix;
    final int hash;
    final int depth;
    final @Nullable Binding shadowed;
    final @Nullable Binding earlier;
    String uri;

    Binding(
        String prefix,
        String uri,
        int depth,
        @Nullable Binding shadowed,
        @Nullable Binding earlier) {
      this.prefix = prefix;
      this.hash = prefix.hashCode();
      this.uri = uri;
      this.depth = depth;
      this.shadowed = shadowed;
      this.earlier = earlier;
    }
  }
}
