package org.xmlgraft.compare.match;

import java.util.HashSet;
import java.util.Set;
import org.xmlgraft.compare.Aspect;
import org.xmlgraft.compare.record.Form;
import org.xmlgraft.compare.record.HashFunction;
import org.xmlgraft.compare.record.Recording;
import org.xmlgraft.compare.record.Whitespace;
import org.xmlgraft.event.NameCache;

/** A hash for each subtree of one side. Where order is ignored, the hash ignores it too. */
public final class SubtreeHashes {
  private final Recording nodes;
  private final HashFunction hashFunction;
  private final NameCache<Long> names;
  private final long[] hashes;

  /**
   * Hashes every subtree of a recording.
   *
   * @param confused namespaces that are all to be hashed alike
   */
  public SubtreeHashes(Recording nodes, HashFunction hashFunction, Set<String> confused) {
    this.nodes = nodes;
    this.hashFunction = hashFunction;
    names =
        new NameCache<>(
            256,
            name ->
                hashFunction.of(
                    confused.contains(name.uri()) ? "{}" + name.localName() : name.toString()));
    hashes = new long[nodes.size()];
    for (int node = nodes.size() - 1; node > 0; node--) {
      hashes[node] = HashFunction.mix(name(node), content(node)) & hashFunction.mask();
    }
    // The roots are partners however they differ, so they get one hash.
    for (int child = 1; child < nodes.size() && !nodes.isFragment(); child = nodes.end(child)) {
      if (nodes.kind(child) == Aspect.ELEMENT) {
        hashes[child] = 0;
      }
    }
  }

  /**
   * Returns the namespaces of elements that only one side has, provided that each side has some.
   * One was probably written for the other, and hashing them alike keeps their elements paired.
   */
  public static Set<String> confusedNamespaces(Recording first, Recording second) {
    Set<String> firstOnly = namespacesIn(first);
    Set<String> secondOnly = namespacesIn(second);
    firstOnly.removeIf(secondOnly::remove);
    if (firstOnly.isEmpty() || secondOnly.isEmpty()) {
      return Set.of();
    }
    firstOnly.addAll(secondOnly);
    return firstOnly;
  }

  /** Returns the recording. */
  public Recording nodes() {
    return nodes;
  }

  /** Returns the hash of a subtree. */
  public long of(int node) {
    return hashes[node];
  }

  /** Returns a hash of the kind and the expanded name. */
  long name(int node) {
    return HashFunction.mix(names.get(nodes.name(node)), nodes.kind(node).ordinal());
  }

  /** Returns a hash of the kind and the local name. */
  long localName(int node) {
    return HashFunction.mix(
        hashFunction.of(nodes.name(node).localName()), nodes.kind(node).ordinal());
  }

  /** Returns a hash of the kind, the name and any key: what partners normally share. */
  long label(int node) {
    return isKeyed(node) ? nodes.mixValue(name(node), node) : name(node);
  }

  boolean isKeyed(int node) {
    return nodes.kind(node) == Aspect.ELEMENT && nodes.hasValue(node);
  }

  /** Returns a hash of all but the name. */
  long content(int node) {
    long own = HashFunction.mix(formOf(node), nodes.kind(node).ordinal());
    if (nodes.kind(node) != Aspect.ELEMENT) {
      return nodes.mixValue(own, node);
    }
    boolean isUnordered = nodes.isUnordered(node);
    long inOrder = own;
    long inAnyOrder = 0;
    for (int inner = node + 1; inner < nodes.end(node); inner = nodes.end(inner)) {
      if (!isUnordered) {
        inOrder = HashFunction.mix(inOrder, hashes[inner]);
      } else if (nodes.kind(inner) == Aspect.TEXT) {
        inOrder = nodes.mixValue(inOrder, inner);
        inAnyOrder += formOf(inner) - hashFunction.seed();
      } else {
        inAnyOrder += hashes[inner];
      }
    }
    return HashFunction.mix(inOrder, inAnyOrder);
  }

  /** Returns a hash of what a subtree holds, whatever its indentation. It reads all of it. */
  public long withoutIndentation(int top) {
    long hash = name(top);
    for (int node = top + 1; node < nodes.end(top); node++) {
      if (!Whitespace.isBlank(nodes, node)) {
        hash += HashFunction.mix(name(node), nodes.mixValue(hashFunction.seed(), node));
      }
    }
    return hash & hashFunction.mask();
  }

  private static Set<String> namespacesIn(Recording nodes) {
    Set<String> uris = new HashSet<>();
    String latest = null;
    for (int node = 1; node < nodes.size(); node++) {
      if (nodes.kind(node) == Aspect.ELEMENT && !nodes.name(node).uri().equals(latest)) {
        latest = nodes.name(node).uri();
        uris.add(latest);
      }
    }
    return uris;
  }

  private long formOf(int node) {
    Form form = nodes.form(node);
    if (form.equals(Form.PLAIN)) {
      return hashFunction.seed();
    }
    long hash = HashFunction.mix(hashFunction.of(form.prefix()), form.position());
    hash = HashFunction.mix(HashFunction.mix(hash, form.valuePrefix()), form.type().ordinal());
    return HashFunction.mix(HashFunction.mix(hash, form.cdata()), form.specified() ? 1 : 0);
  }
}
