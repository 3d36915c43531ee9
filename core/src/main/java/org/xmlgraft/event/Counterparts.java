package org.xmlgraft.event;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Remembers which node became which in a conversion, and answers in both directions.
 *
 * <pre>
 * Counterparts pairs = new Counterparts();
 * nu.xom.Document copy = Xml.from(original).withCounterparts(pairs).to(nu.xom.Document.class);
 * org.dom4j.Element root = pairs.originalOf(copy.getRootElement(), org.dom4j.Element.class).get();
 * </pre>
 *
 * <p>It knows documents, DOCTYPEs, elements, attributes, text, comments, instructions and entity
 * references. Adjacent text nodes become one copy, whose original is the first of them. If a node
 * is converted again, its copy is the latest one. Both trees are held for as long as this object
 * is, and by nothing else. Once the conversions are done, any number of threads may ask.
 *
 * @since 0.2.0
 */
public final class Counterparts {
  private final Direction copies = new Direction();
  private final Direction originals = new Direction();
  private @Nullable SourceNode latest;
  private boolean latestKeptItsName;

  /** Creates a mapping that knows no nodes yet. */
  public Counterparts() {}

  /**
   * Returns what a node of the source became, or nothing if it was left out or is not known.
   *
   * @throws ClassCastException if the copy is not of this type
   */
  public <T> Optional<T> copyOf(Object original, Class<T> type) {
    return copies.get(Objects.requireNonNull(original, "original")).map(type::cast);
  }

  /**
   * Returns the node of the source that a node was made from, or nothing if it was added since or
   * is not known.
   *
   * @throws ClassCastException if the original is not of this type
   */
  public <T> Optional<T> originalOf(Object copy, Class<T> type) {
    return originals.get(Objects.requireNonNull(copy, "copy")).map(type::cast);
  }

  /** Pairs a new node with the nodes that are being sent, as far as they are of its kind. */
  void add(List<SourceNode> sources, NodeKind kind, @Nullable Name name, Object copy) {
    for (int i = sources.size() - 1; i >= 0; i--) {
      SourceNode source = sources.get(i);
      if (kind == NodeKind.ATTRIBUTE) {
        Object attribute = name == null ? null : source.attribute(name);
        if (attribute != null) {
          pair(attribute, copy);
        }
      } else if (source.kind() == kind || (isText(source.kind()) && isText(kind))) {
        addFrom(source, name, copy);
      }
    }
  }

  /** Gives a copy's original to the node that took its place. */
  void replace(Object copy, Object replacement) {
    Object original = originals.remove(copy);
    if (original != null) {
      pair(original, replacement);
    }
  }

  /** One node may give rise to several, if a filter adds elements or a CDATA section is split. */
  private void addFrom(SourceNode source, @Nullable Name name, Object copy) {
    Name own = source.name();
    boolean keptItsName = own == null || (name != null && hasSameLocalName(own, name));
    if (!source.equals(latest)) {
      latest = source;
      latestKeptItsName = keptItsName;
      pair(source.node(), copy);
    } else if (isText(source.kind())) {
      originals.put(copy, source.node());
    } else if (keptItsName && !latestKeptItsName) {
      latestKeptItsName = true;
      replace(Objects.requireNonNull(copies.remove(source.node())), copy);
    }
  }

  private void pair(Object original, Object copy) {
    copies.put(original, copy);
    originals.put(copy, original);
  }

  private static boolean hasSameLocalName(Name one, Name other) {
    return one.localName().equals(other.localName())
        || one.qualifiedName().equals(other.qualifiedName());
  }

  private static boolean isText(NodeKind kind) {
    return kind == NodeKind.TEXT || kind == NodeKind.CDATA;
  }

  /**
   * Finds nodes by identity, since a subclass may define equality by value. Only then does it try
   * {@code equals}, for models such as the tiny tree that make a new handle each time.
   */
  private static final class Direction {
    private final IdentityHashMap<Object, Object> byIdentity = new IdentityHashMap<>();
    private volatile @Nullable Map<Object, Object> byEquality;

    void put(Object from, Object to) {
      byIdentity.put(from, to);
      Map<Object, Object> equal = byEquality;
      if (equal != null) {
        equal.put(from, to);
      }
    }

    @Nullable Object remove(Object from) {
      byEquality = null;
      return byIdentity.remove(from);
    }

    Optional<Object> get(Object from) {
      Object found = byIdentity.get(from);
      if (found != null) {
        return Optional.of(found);
      }
      Map<Object, Object> equal = byEquality;
      if (equal == null) {
        equal = new HashMap<>(byIdentity);
        byEquality = equal;
      }
      return Optional.ofNullable(equal.get(from));
    }
  }
}
