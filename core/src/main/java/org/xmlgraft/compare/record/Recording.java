package org.xmlgraft.compare.record;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.xmlgraft.compare.Aspect;
import org.xmlgraft.event.Location;
import org.xmlgraft.event.Name;
import org.xmlgraft.event.SourceNode;

/**
 * One side of a comparison, as arrays in document order. A node is an index, and node 0 is an
 * element that stands for the document. An element is followed by its attributes and declarations,
 * sorted, and then by its children. Its value is its key, if it has one.
 */
public final class Recording {
  /** The name of nodes that have none. */
  public static final Name NAMELESS = Name.of("_");

  /** The {@link #position} of a node with no namesake among its siblings. */
  public static final int ONLY_ONE = -1;

  /** It is comparable so that a hash map stays quick when many names have one hash code. */
  private record Namesakes(Aspect kind, String uri, String localName)
      implements Comparable<Namesakes> {
    private static final Comparator<Namesakes> ORDER =
        Comparator.comparing(Namesakes::localName)
            .thenComparing(Namesakes::uri)
            .thenComparing(Namesakes::kind);

    @Override
    public int compareTo(Namesakes other) {
      return ORDER.compare(this, other);
    }
  }

  private static final Aspect[] KINDS = Aspect.values();
  private static final int KIND_BITS = 0x1F;
  private static final int DROPPED = 0x20;
  private static final int UNORDERED = 0x40;

  private final ValueStore texts = new ValueStore();
  private final BitSet indentation = new BitSet(0);
  private byte[] kinds;
  private Name[] names;
  private int[] values;
  private int[] ends;
  // These stay empty until they are needed.
  private Form[] forms = {};
  private Location[] locations = {};
  private @Nullable SourceNode[] sources = {};
  private int[] positions = {};
  private int size;
  private boolean hasDropped;
  private boolean isFragment;
  private DocumentProperties properties = DocumentProperties.NONE;

  /** Creates a recording that holds only node 0, with room for about so many nodes. */
  public Recording(int expectedSize) {
    int capacity = Math.max(expectedSize, 64);
    kinds = new byte[capacity];
    names = new Name[capacity];
    values = new int[capacity];
    ends = new int[capacity];
    add(Aspect.ELEMENT, NAMELESS, "");
  }

  /** Returns the number of nodes. */
  public int size() {
    return size;
  }

  /** Returns what is known of the side apart from its nodes. */
  public DocumentProperties properties() {
    return properties;
  }

  /** Whether node 0 may have text and any number of elements, rather than one root. */
  public boolean isFragment() {
    return isFragment;
  }

  void setFragment(boolean fragment) {
    isFragment = fragment;
  }

  /** Returns the kind of a node. */
  public Aspect kind(int node) {
    return KINDS[kinds[node] & KIND_BITS];
  }

  /** Returns a node's name, or {@link #NAMELESS}. */
  public Name name(int node) {
    return names[node];
  }

  /** Returns a node's value, which for an element is its key or empty. */
  public String value(int node) {
    return texts.get(values[node]);
  }

  /** Whether a node's value is not empty. */
  public boolean hasValue(int node) {
    return values[node] != ValueStore.EMPTY;
  }

  /** Mixes a node's value into a hash. */
  public long mixValue(long hash, int node) {
    return texts.mixInto(hash, values[node]);
  }

  /** Returns the first node after this one and its descendants. */
  public int end(int node) {
    return ends[node];
  }

  /** Returns how a node was written, as far as that counts. */
  public Form form(int node) {
    return node < forms.length && forms[node] != null ? forms[node] : Form.PLAIN;
  }

  /** Returns where a node was read, if that is known. */
  public Location location(int node) {
    return node < locations.length && locations[node] != null ? locations[node] : Location.UNKNOWN;
  }

  /** Returns the node of a tree that a node other than an attribute was recorded from, or null. */
  public @Nullable SourceNode source(int node) {
    return node < sources.length ? sources[node] : null;
  }

  /** Whether an element's children may stand in any order. */
  public boolean isUnordered(int node) {
    return (kinds[node] & UNORDERED) != 0;
  }

  boolean isDropped(int node) {
    return (kinds[node] & DROPPED) != 0;
  }

  /** Whether a node is an attribute or a namespace declaration. */
  public boolean isInStartTag(int node) {
    Aspect kind = kind(node);
    return kind == Aspect.ATTRIBUTE || kind == Aspect.NAMESPACE_DECLARATION;
  }

  /** Returns the first child, or the {@link #end} if there is none. */
  public int firstChild(int node) {
    int child = node + 1;
    while (child < ends[node] && isInStartTag(child)) {
      child++;
    }
    return child;
  }

  /** Returns the place of a child among its namesakes, counting those that were dropped. */
  public int position(int parent, int child) {
    if (child >= positions.length || positions[child] == 0) {
      numberChildren(parent);
    }
    return positions[child];
  }

  /** A quick test that most subtrees fail unless they are {@linkplain #isIdentical identical}. */
  public boolean looksIdentical(int node, Recording other, int otherNode) {
    int end = ends[node];
    int otherEnd = other.ends[otherNode];
    return end - node == otherEnd - otherNode
        && kinds[node] == other.kinds[otherNode]
        && names[node].matches(other.names[otherNode])
        && texts.length(values[end - 1]) == other.texts.length(other.values[otherEnd - 1]);
  }

  /** Whether two subtrees agree node for node. */
  public boolean isIdentical(int node, Recording other, int otherNode) {
    int shift = otherNode - node;
    boolean hasForms = forms.length > 0 || other.forms.length > 0;
    for (int i = node, end = ends[node]; i < end; i++) {
      int j = i + shift;
      if (ends[i] + shift != other.ends[j]
          || kinds[i] != other.kinds[j]
          || !names[i].matches(other.names[j])
          || !texts.isSame(values[i], other.texts, other.values[j])
          || (hasForms && !form(i).equals(other.form(j)))) {
        return false;
      }
    }
    return true;
  }

  /** Orders the attributes and declarations of start tags. */
  public int compareInStartTag(int node, Recording other, int otherNode) {
    int order = kinds[node] - other.kinds[otherNode];
    Name name = names[node];
    Name otherName = other.names[otherNode];
    order = order != 0 ? order : name.localName().compareTo(otherName.localName());
    return order != 0 ? order : name.uri().compareTo(otherName.uri());
  }

  /** Appends a node and returns it. An element must be {@linkplain #close closed} later. */
  public int add(Aspect kind, Name name, String value) {
    if (size == kinds.length) {
      grow();
    }
    int node = size++;
    kinds[node] = (byte) kind.ordinal();
    names[node] = name;
    values[node] = texts.add(value);
    ends[node] = size;
    return node;
  }

  /** Makes all nodes since this element its descendants. */
  public void close(int element) {
    ends[element] = size;
  }

  /** Sets what is known of the side apart from its nodes. */
  public void setProperties(DocumentProperties properties) {
    this.properties = properties;
  }

  /** Replaces a node's value. */
  public void setValue(int node, String value) {
    values[node] = texts.add(value);
  }

  /** Sets how a node was written. */
  public void setForm(int node, Form form) {
    if (node >= forms.length) {
      if (form.equals(Form.PLAIN)) {
        return;
      }
      forms = Arrays.copyOf(forms, kinds.length);
    }
    forms[node] = form;
  }

  @SuppressWarnings("ReferenceEquality") // Anything else that is unknown costs only space.
  void setOrigin(int node, Location location, @Nullable SourceNode source) {
    if (location != Location.UNKNOWN && node >= locations.length) {
      locations = Arrays.copyOf(locations, kinds.length);
    }
    if (node < locations.length) {
      locations[node] = location;
    }
    if (source != null && node >= sources.length) {
      sources = Arrays.copyOf(sources, kinds.length);
    }
    if (node < sources.length) {
      sources[node] = source;
    }
  }

  void setUnordered(int element) {
    kinds[element] |= UNORDERED;
  }

  /** Marks a childless node for {@link #removeDropped}. Until then it holds its place in paths. */
  void drop(int node) {
    kinds[node] |= DROPPED;
    hasDropped = true;
  }

  /** Drops whitespace that {@link #keepIndentationIn} may yet bring back. */
  void dropAsIndentation(int node) {
    if (!isDropped(node)) {
      indentation.set(node);
      drop(node);
    }
  }

  /** Takes back the dropping of indentation in the elements that are written with these names. */
  void keepIndentationIn(Set<String> elementNames) {
    for (int parent = 1; parent < size && !elementNames.isEmpty(); parent++) {
      if (kind(parent) == Aspect.ELEMENT && elementNames.contains(names[parent].qualifiedName())) {
        for (int child = parent + 1; child < ends[parent]; child = ends[child]) {
          if (indentation.get(child)) {
            kinds[child] &= ~DROPPED;
          }
        }
      }
    }
  }

  void dropAllButRoot() {
    for (int child = 1; child < size; child = ends[child]) {
      if (kind(child) != Aspect.ELEMENT) {
        drop(child);
      }
    }
  }

  /** Sorts the attributes and declarations that were added since this element. */
  public void sortStartTag(int element) {
    int unsorted = element + 2;
    while (unsorted < size && compareInStartTag(unsorted - 1, this, unsorted) < 0) {
      unsorted++;
    }
    if (unsorted >= size) {
      return;
    }
    record Entry(int node, byte kind, Name name, int value, Form form) {}
    List<Entry> entries = new ArrayList<>();
    for (int node = element + 1; node < size; node++) {
      entries.add(new Entry(node, kinds[node], names[node], values[node], form(node)));
    }
    entries.sort(Comparator.comparing(Entry::node, (i, j) -> compareInStartTag(i, this, j)));
    int node = element + 1;
    for (Entry entry : entries) {
      kinds[node] = entry.kind;
      names[node] = entry.name;
      values[node] = entry.value;
      setForm(node++, entry.form);
    }
  }

  /** Removes the nodes that do not count, and renumbers the rest. */
  void removeDropped() {
    if (!hasDropped) {
      return;
    }
    int[] moved = new int[size + 1];
    for (int node = 0; node < size; node++) {
      moved[node + 1] = moved[node] + (isDropped(node) ? 0 : 1);
      numberChildren(node);
    }
    for (int node = 0; node < size; node++) {
      if (!isDropped(node)) {
        move(node, moved[node]);
        ends[moved[node]] = moved[ends[node]];
      }
    }
    size = moved[size];
    hasDropped = false;
  }

  private void move(int from, int to) {
    kinds[to] = kinds[from];
    names[to] = names[from];
    values[to] = values[from];
    positions[to] = positions[from];
    setForm(to, form(from));
    setOrigin(to, location(from), source(from));
  }

  private void numberChildren(int parent) {
    if (positions.length < size) {
      positions = new int[size];
    }
    int first = firstChild(parent);
    if (first == ends[parent]) {
      return;
    }
    if (ends[first] == ends[parent]) {
      positions[first] = ONLY_ONE;
      return;
    }
    Map<Namesakes, Integer> latest = new HashMap<>();
    for (int child = first; child < ends[parent]; child = ends[child]) {
      Namesakes namesakes =
          new Namesakes(kind(child), names[child].uri(), names[child].localName());
      Integer previous = latest.put(namesakes, child);
      if (previous == null) {
        positions[child] = ONLY_ONE;
      } else {
        positions[previous] = Math.max(positions[previous], 1);
        positions[child] = positions[previous] + 1;
      }
    }
  }

  private void grow() {
    int capacity = Math.addExact(size, size);
    kinds = Arrays.copyOf(kinds, capacity);
    names = Arrays.copyOf(names, capacity);
    values = Arrays.copyOf(values, capacity);
    ends = Arrays.copyOf(ends, capacity);
  }
}
