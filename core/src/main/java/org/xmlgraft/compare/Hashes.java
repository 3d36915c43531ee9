package org.xmlgraft.compare;

import org.xmlgraft.event.NameCache;

/** A hash for each subtree of one side. Where order is ignored, the hash ignores it too. */
final class Hashes {
  private final Recording nodes;
  private final Mixer mixer;
  private final NameCache<Long> names;
  private final long[] hashes;

  Hashes(Recording nodes, Mixer mixer) {
    this.nodes = nodes;
    this.mixer = mixer;
    names = new NameCache<>(256, name -> mixer.of(name.toString()));
    hashes = new long[nodes.size()];
    for (int node = nodes.size() - 1; node > 0; node--) {
      hashes[node] = Mixer.mix(name(node), content(node)) & mixer.mask();
    }
    // The roots are partners however they differ, so they get one hash.
    for (int child = 1; child < nodes.size(); child = nodes.end(child)) {
      if (nodes.kind(child) == Aspect.ELEMENT) {
        hashes[child] = 0;
      }
    }
  }

  Recording nodes() {
    return nodes;
  }

  long of(int node) {
    return hashes[node];
  }

  /** Returns a hash of the kind and the expanded name. */
  long name(int node) {
    return Mixer.mix(names.get(nodes.name(node)), nodes.kind(node).ordinal());
  }

  /** Returns a hash of the kind and the local name. */
  long localName(int node) {
    return Mixer.mix(mixer.of(nodes.name(node).localName()), nodes.kind(node).ordinal());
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
    long own = Mixer.mix(formOf(node), nodes.kind(node).ordinal());
    if (nodes.kind(node) != Aspect.ELEMENT) {
      return nodes.mixValue(own, node);
    }
    boolean isUnordered = nodes.isUnordered(node);
    long inOrder = own;
    long inAnyOrder = 0;
    for (int inner = node + 1; inner < nodes.end(node); inner = nodes.end(inner)) {
      if (!isUnordered) {
        inOrder = Mixer.mix(inOrder, hashes[inner]);
      } else if (nodes.kind(inner) == Aspect.TEXT) {
        inOrder = nodes.mixValue(inOrder, inner);
        inAnyOrder += formOf(inner) - mixer.seed();
      } else {
        inAnyOrder += hashes[inner];
      }
    }
    return Mixer.mix(inOrder, inAnyOrder);
  }

  /** Returns a hash of what a subtree holds, whatever its indentation. It reads all of it. */
  long withoutIndentation(int top) {
    long hash = name(top);
    for (int node = top + 1; node < nodes.end(top); node++) {
      if (!Whitespace.isBlank(nodes, node)) {
        hash += Mixer.mix(name(node), nodes.mixValue(mixer.seed(), node));
      }
    }
    return hash & mixer.mask();
  }

  private long formOf(int node) {
    Form form = nodes.form(node);
    if (form.equals(Form.PLAIN)) {
      return mixer.seed();
    }
    long hash = Mixer.mix(mixer.of(form.prefix()), form.position());
    hash = Mixer.mix(Mixer.mix(hash, form.valuePrefix()), form.type().ordinal());
    return Mixer.mix(Mixer.mix(hash, form.cdata()), form.specified() ? 1 : 0);
  }
}
