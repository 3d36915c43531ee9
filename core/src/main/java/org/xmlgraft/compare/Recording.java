package org.xmlgraft.compare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.xmlgraft.event.Location;
import org.xmlgraft.event.Name;

/**
 * One side of a comparison, as arrays in document order. A node is an index, and node 0 is an
 * element that stands for the document. An element is followed by its attributes and declarations,
 * sorted, and then by its children. Its value is its key, if it has one.
 */
final class Recording {
  /** The name of nodes that have none. */
  static final Name NAMELESS = Name.of("_");

  /** The {@link #position} of a node with no namesake among its siblings. */
  static final int ONLY_ONE = -1;

  private static final Aspect[] KINDS = Aspect.values();
  private static final int KIND_BITS = 0x1F;
  private static final int DROPPED = 0x20;
  private static final int UNORDERED = 0x40;

  private final Values texts = new Values();
  private byte[] kinds;
  private Name[] names;
  private int[] values;
  private int[] ends;
  // These three stay empty until they are needed.
  private Form[] forms = {};
  private Location[] locations = {};
  private int[] positions = {};
  private int size;
  private boolean hasDropped;
  private Prolog prolog = Prolog.NONE;

  Recording(int expectedSize) {
    int capacity = Math.max(expectedSize, 64);
    kinds = new byte[capacity];
    names = new Name[capacity];
    values = new int[capacity];
    ends = new int[capacity];
    add(Aspect.ELEMENT, NAMELESS, "");
  }

  int size() {
    return size;
  }

  Prolog prolog() {
    return prolog;
  }

  Aspect kind(int node) {
    return KINDS[kinds[node] & KIND_BITS];
  }

  Name name(int node) {
    return names[node];
  }

  String value(int node) {
    return texts.get(values[node]);
  }

  boolean hasValue(int node) {
    return values[node] != Values.EMPTY;
  }

  /** Goes on from a hash with a node's value. */
  long mixValue(long hash, int node) {
    return texts.mixInto(hash, values[node]);
  }

  /** Returns the first node after all that belongs to this one. */
  int end(int node) {
    return ends[node];
  }

  Form form(int node) {
    return node < forms.length && forms[node] != null ? forms[node] : Form.PLAIN;
  }

  Location location(int node) {
    return node < locations.length && locations[node] != null ? locations[node] : Location.UNKNOWN;
  }

  boolean isUnordered(int node) {
    return (kinds[node] & UNORDERED) != 0;
  }

  boolean isDropped(int node) {
    return (kinds[node] & DROPPED) != 0;
  }

  boolean isInStartTag(int node) {
    Aspect kind = kind(node);
    return kind == Aspect.ATTRIBUTE || kind == Aspect.NAMESPACE_DECLARATION;
  }

  /** Returns the first child, or the {@link #end} if there is none. */
  int firstChild(int node) {
    int child = node + 1;
    while (child < ends[node] && isInStartTag(child)) {
      child++;
    }
    return child;
  }

  /** Returns the place of a child among its namesakes, counting those that were dropped. */
  int position(int parent, int child) {
    if (child >= positions.length || positions[child] == 0) {
      numberChildren(parent);
    }
    return positions[child];
  }

  /** Whether two subtrees agree in size, at the top and in the length of the last value. */
  boolean looksIdentical(int node, Recording other, int otherNode) {
    int end = ends[node];
    int otherEnd = other.ends[otherNode];
    return end - node == otherEnd - otherNode
        && kinds[node] == other.kinds[otherNode]
        && names[node].matches(other.names[otherNode])
        && texts.length(values[end - 1]) == other.texts.length(other.values[otherEnd - 1]);
  }

  /** Whether two subtrees agree node for node. */
  boolean isIdentical(int node, Recording other, int otherNode) {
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
  int compareInStartTag(int node, Recording other, int otherNode) {
    int order = kinds[node] - other.kinds[otherNode];
    Name name = names[node];
    Name otherName = other.names[otherNode];
    order = order != 0 ? order : name.localName().compareTo(otherName.localName());
    return order != 0 ? order : name.uri().compareTo(otherName.uri());
  }

  int add(Aspect kind, Name name, String value) {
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

  void close(int element) {
    ends[element] = size;
  }

  void setProlog(Prolog prolog) {
    this.prolog = prolog;
  }

  void setValue(int node, String value) {
    values[node] = texts.add(value);
  }

  void setForm(int node, Form form) {
    if (node >= forms.length) {
      if (form.equals(Form.PLAIN)) {
        return;
      }
      forms = Arrays.copyOf(forms, kinds.length);
    }
    forms[node] = form;
  }

  void setLocation(int node, Location location) {
    if (node >= locations.length) {
      locations = Arrays.copyOf(locations, kinds.length);
    }
    locations[node] = location;
  }

  void setUnordered(int element) {
    kinds[element] |= UNORDERED;
  }

  /** Marks a childless node for {@link #removeDropped}. Until then it holds its place in paths. */
  void drop(int node) {
    kinds[node] |= DROPPED;
    hasDropped = true;
  }

  void dropAllButRoot() {
    for (int child = 1; child < size; child = ends[child]) {
      if (kind(child) != Aspect.ELEMENT) {
        drop(child);
      }
    }
  }

  /** Sorts what was added since this element. */
  void sortStartTag(int element) {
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
    if (to < locations.length) {
      locations[to] = location(from);
    }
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
    record Test(Aspect kind, String uri, String localName) {}
    Map<Test, Integer> latest = new HashMap<>();
    for (int child = first; child < ends[parent]; child = ends[child]) {
      Test test = new Test(kind(child), names[child].uri(), names[child].localName());
      Integer previous = latest.put(test, child);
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
