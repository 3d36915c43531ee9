package org.xmlgraft.event;

import javax.xml.XMLConstants;
import org.jspecify.annotations.Nullable;

/**
 * The name of an element or attribute: namespace URI, local name and prefix, each empty rather than
 * null where there is none. Names are immutable, checked once and pooled. The pool is bounded, so
 * compare names with {@link #equals} or {@link #matches}, never by identity.
 */
@SuppressWarnings("exports")
public final class Name implements Comparable<Name> {
  /** The attribute {@code xml:base}. */
  public static final Name XML_BASE = inXmlNamespace("base");

  /** The attribute {@code xml:id}. */
  public static final Name XML_ID = inXmlNamespace("id");

  /** The attribute {@code xml:space}. */
  public static final Name XML_SPACE = inXmlNamespace("space");

  private final String uri;
  private final String localName;
  private final String prefix;
  private final String qualifiedName;
  private final boolean resolved;
  private final int hash;

  /** What a {@link NameCache} last computed for this name. A stale value is only a miss. */
  NameCache.@Nullable Entry<?> cached;

  Name(String uri, String localName, String prefix, boolean resolved) {
    // Parsers intern their names too, which lets most comparisons end at the identity test.
    this.uri = uri.isEmpty() ? "" : uri.intern();
    this.localName = localName.intern();
    this.prefix = prefix.isEmpty() ? "" : prefix.intern();
    this.qualifiedName = prefix.isEmpty() ? this.localName : (prefix + ':' + localName).intern();
    this.resolved = resolved;
    this.hash = NamePool.hash(uri, qualifiedName);
  }

  /**
   * Returns a name in no namespace.
   *
   * @throws XmlException if it is not an XML name, or has a colon
   */
  public static Name of(String localName) {
    return NamePool.byParts("", localName, "");
  }

  /**
   * Returns the name with these parts, which come in the order of {@code QName}'s constructor.
   *
   * @throws XmlException if the local name or prefix is not an XML name, or has a colon
   */
  public static Name of(String uri, String localName, String prefix) {
    return NamePool.byParts(uri, localName, prefix);
  }

  /**
   * Returns the name written {@code prefix:local} or {@code local} in this namespace.
   *
   * @throws XmlException if it is not a qualified name
   */
  public static Name qualified(String uri, String qualifiedName) {
    return NamePool.byQualifiedName(uri, qualifiedName, true);
  }

  /**
   * Returns a name as it is written, with its namespace still unknown, as a DOM level 1 node has
   * it. All of it counts as the local name until a {@code Normalizer} resolves it.
   *
   * @throws XmlException if it is not an XML name
   */
  public static Name unresolved(String name) {
    return NamePool.byQualifiedName("", name, false);
  }

  /** Returns the namespace URI. */
  public String uri() {
    return uri;
  }

  /** Returns the local name. */
  public String localName() {
    return localName;
  }

  /** Returns the prefix. */
  public String prefix() {
    return prefix;
  }

  /** Returns the name as it is written. */
  public String qualifiedName() {
    return qualifiedName;
  }

  /** Whether the namespace is known, as it is for all but {@link #unresolved} names. */
  public boolean isResolved() {
    return resolved;
  }

  /** Whether the other name has the same URI and local name, whatever its prefix. */
  @SuppressWarnings("ReferenceEquality") // The parts are interned.
  public boolean matches(Name other) {
    return localName == other.localName && uri == other.uri;
  }

  /** Whether the other is a name with the same URI, local name and prefix. */
  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof Name that
            && matches(that)
            && prefix.equals(that.prefix)
            && resolved == that.resolved);
  }

  @Override
  public int hashCode() {
    return hash;
  }

  /**
   * Orders names by URI, local name and prefix, consistently with {@link #equals}. This also keeps
   * a {@code HashMap} fast when a document's names have colliding hash codes.
   *
   * @since 0.2.0
   */
  @Override
  public int compareTo(Name other) {
    int order = uri.compareTo(other.uri);
    order = order != 0 ? order : localName.compareTo(other.localName);
    order = order != 0 ? order : prefix.compareTo(other.prefix);
    return order != 0 ? order : Boolean.compare(resolved, other.resolved);
  }

  /** Returns {@code {uri}local}, or the local name alone if there is no namespace. */
  @Override
  public String toString() {
    return uri.isEmpty() ? localName : '{' + uri + '}' + localName;
  }

  private static Name inXmlNamespace(String localName) {
    return new Name(XMLConstants.XML_NS_URI, localName, XMLConstants.XML_NS_PREFIX, true);
  }
}
