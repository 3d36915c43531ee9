package org.xmlgraft.tree;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.xmlgraft.event.DocType;
import org.xmlgraft.event.DocumentInfo;
import org.xmlgraft.event.Location;
import org.xmlgraft.event.Name;
import org.xmlgraft.event.StreamContext;
import org.xmlgraft.event.XmlException;
import org.xmlgraft.event.XmlVersion;

/**
 * The arrays of a tiny tree. They have one row for each node and each namespace declaration, in
 * document order, so a start tag and a subtree are each a run of rows. The tree can be read while
 * its builder adds rows, and does not change after {@link #trim}.
 */
final class TinyTree {
  /** Stands for no row, name or value. */
  static final int NONE = -1;

  private static final int MOST_ROWS = 1 << 29;

  private final XmlVersion version;
  private final boolean namespaceAware;
  private final TinyValues values;
  private final ArrayList<Name> names = new ArrayList<>();
  private final Map<Integer, String> baseUris = new HashMap<>();
  private Map<Name, Integer> nameNumbers = new HashMap<>();

  private byte[] codes = new byte[32];
  private int[] parents = new int[32];

  /** The number of the name, or for a declaration that of the prefix among the values. */
  private int[] labels = new int[32];

  /** The number of the value, or for a finished document or element the row after its last. */
  private int[] contents = new int[32];

  private int size;
  private DocumentInfo info = DocumentInfo.UNKNOWN;
  private @Nullable DocType docType;
  private @Nullable TinyLocations locations;
  private volatile @Nullable Map<String, TinyElement> ids;

  TinyTree(StreamContext context, boolean condensed) {
    this.version = context.version();
    this.namespaceAware = context.isNamespaceAware();
    this.values = new TinyValues(condensed);
  }

  int addDocument(DocumentInfo documentInfo) {
    info = documentInfo;
    return addRow(TinyCode.DOCUMENT, NONE, NONE, NONE);
  }

  int addDocType(int document, DocType declaration) {
    docType = declaration;
    return add(TinyCode.DOCTYPE, document, Nodes.plainName(declaration.name()), "");
  }

  /** Adds an element that has no parent until it is {@linkplain #attach attached}. */
  int addElement(Name name) {
    return addRow(TinyCode.ELEMENT, NONE, numberOf(name), NONE);
  }

  void addNamespace(int element, String prefix, String uri) {
    addRow(TinyCode.NAMESPACE, element, values.addRecurring(prefix), values.addRecurring(uri));
  }

  /** Adds an attribute or a leaf. */
  int add(byte code, int parent, @Nullable Name name, String value) {
    return addRow(code, parent, name == null ? NONE : numberOf(name), values.add(value));
  }

  void attach(int parent, int element) {
    parents[element] = parent;
  }

  void finishElement(int element) {
    contents[element] = size;
  }

  void setBaseUri(int element, String uri) {
    baseUris.put(element, uri);
  }

  void setLocation(int row, Location location) {
    if (locations == null) {
      locations = new TinyLocations();
    }
    locations.add(row, location);
  }

  /** Gives back all that only building needs. */
  void trim() {
    resize(size);
    values.trim();
    names.trimToSize();
    nameNumbers = Map.of();
    ids = null;
    if (locations != null) {
      locations.resize(size);
    }
  }

  TinyNode node(int row) {
    return switch (TinyCode.kindOf(codes[row])) {
      case DOCUMENT -> new TinyDocument(this);
      case ELEMENT -> new TinyElement(this, row);
      case ATTRIBUTE -> new TinyAttribute(this, row);
      default -> new TinyNode(this, row);
    };
  }

  byte code(int row) {
    return codes[row];
  }

  int parent(int row) {
    return parents[row];
  }

  /** Returns the row after the last one at or under this. */
  int end(int row) {
    if (!TinyCode.hasChildren(codes[row])) {
      return row + 1;
    }
    return contents[row] == NONE ? size : contents[row];
  }

  /** Returns the row after this one and its declarations and attributes. */
  int endOfStartTag(int row) {
    int next = row + 1;
    while (next < size && TinyCode.isInStartTag(codes[next])) {
      next++;
    }
    return next;
  }

  boolean hasName(int row) {
    return labels[row] != NONE;
  }

  Name name(int row) {
    return names.get(labels[row]);
  }

  String prefix(int declaration) {
    return values.get(labels[declaration]);
  }

  String value(int row) {
    return values.get(contents[row]);
  }

  @Nullable String baseUri(int element) {
    return baseUris.isEmpty() ? null : baseUris.get(element);
  }

  Optional<Location> location(int row) {
    return locations == null ? Optional.empty() : Optional.of(locations.get(row));
  }

  XmlVersion version() {
    return version;
  }

  boolean isNamespaceAware() {
    return namespaceAware;
  }

  DocumentInfo info() {
    return info;
  }

  Optional<DocType> docType() {
    return Optional.ofNullable(docType);
  }

  /** Threads that race here make equal indexes. */
  Map<String, TinyElement> ids() {
    Map<String, TinyElement> index = ids;
    if (index == null) {
      index = Nodes.indexIds(new TinyDocument(this), TinyElement.class);
      ids = index;
    }
    return index;
  }

  private int numberOf(Name name) {
    Integer number = nameNumbers.get(name);
    if (number == null) {
      number = names.size();
      names.add(name);
      nameNumbers.put(name, number);
    }
    return number;
  }

  private int addRow(byte code, int parent, int label, int content) {
    if (size == codes.length) {
      if (size == MOST_ROWS) {
        throw new XmlException("it has room for " + MOST_ROWS + " nodes");
      }
      resize(size * 2);
    }
    codes[size] = code;
    parents[size] = parent;
    labels[size] = label;
    contents[size] = content;
    return size++;
  }

  private void resize(int rows) {
    codes = Arrays.copyOf(codes, rows);
    parents = Arrays.copyOf(parents, rows);
    labels = Arrays.copyOf(labels, rows);
    contents = Arrays.copyOf(contents, rows);
  }
}
