package org.xmlgraft.event;

import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;
import org.xmlgraft.internal.XmlChars;

/**
 * Caches recent names in two tables of fixed size: one is searched by prefix and local name, the
 * other by qualified name. Threads share them without locks, which is safe because a name has only
 * final fields and a lost update is just a cache miss.
 */
final class NamePool {
  /** How many slots a look-up tries before it evicts one of them. */
  static final int PROBES = 4;

  private static final int SIZE = 1 << 14;
  private static final int LONGEST_POOLED = 300;
  private static final @Nullable Name[] BY_PARTS = new Name[SIZE];
  private static final @Nullable Name[] BY_QUALIFIED_NAME = new Name[SIZE];

  /** So many entries are stored the first time that they are asked for. */
  private static final int FIRST_ENTRIES = SIZE / 4;

  /** The hashes of the names that were lately asked for, but not stored. */
  private static final int[] TURNED_AWAY = new int[SIZE];

  private static int stored;

  private NamePool() {}

  @SuppressWarnings("ReferenceEquality") // Parsers intern names, so this is the usual case.
  static Name byParts(String uri, String localName, String prefix) {
    int hash = hash(uri, localName);
    Name first = BY_PARTS[hash & (SIZE - 1)];
    return first != null
            && first.localName() == localName
            && first.uri() == uri
            && first.prefix() == prefix
        ? first
        : searchByParts(hash, uri, localName, prefix);
  }

  @SuppressWarnings("ReferenceEquality")
  static Name byQualifiedName(String uri, String qualifiedName, boolean resolved) {
    int hash = hash(uri, qualifiedName);
    Name first = BY_QUALIFIED_NAME[hash & (SIZE - 1)];
    return first != null
            && first.qualifiedName() == qualifiedName
            && first.uri() == uri
            && first.isResolved() == resolved
        ? first
        : searchByQualifiedName(hash, uri, qualifiedName, resolved);
  }

  private static Name searchByParts(int hash, String uri, String localName, String prefix) {
    for (int i = 0; i < PROBES; i++) {
      Name name = BY_PARTS[(hash + i) & (SIZE - 1)];
      if (name != null
          && name.localName().equals(localName)
          && name.uri().equals(uri)
          && name.prefix().equals(prefix)) {
        return name;
      }
    }
    return store(BY_PARTS, hash, create(uri, localName, prefix));
  }

  private static Name searchByQualifiedName(
      int hash, String uri, String qualifiedName, boolean resolved) {
    for (int i = 0; i < PROBES; i++) {
      Name name = BY_QUALIFIED_NAME[(hash + i) & (SIZE - 1)];
      if (name != null
          && name.qualifiedName().equals(qualifiedName)
          && name.uri().equals(uri)
          && name.isResolved() == resolved) {
        return name;
      }
    }
    Name name = resolved ? split(uri, qualifiedName) : createUnresolved(qualifiedName);
    return store(BY_QUALIFIED_NAME, hash, name);
  }

  static int hash(String uri, String name) {
    int mixed = (uri.hashCode() * 31 + name.hashCode()) * 0x9E3779B9;
    return mixed ^ (mixed >>> 16);
  }

  static boolean isWorthKeeping(Name name) {
    return name.uri().length() + name.qualifiedName().length() <= LONGEST_POOLED;
  }

  /** Returns a free slot among those that a look-up tries, or else any of them. */
  static int slotFor(@Nullable Object[] table, int hash) {
    int mask = table.length - 1;
    for (int i = 0; i < PROBES; i++) {
      if (table[(hash + i) & mask] == null) {
        return (hash + i) & mask;
      }
    }
    return (hash + ThreadLocalRandom.current().nextInt(PROBES)) & mask;
  }

  @SuppressWarnings("ReferenceEquality")
  private static Name store(@Nullable Name[] table, int hash, Name name) {
    if (isWorthKeeping(name) && admits(table == BY_PARTS ? hash : ~hash)) {
      table[slotFor(table, hash)] = name;
    }
    return name;
  }

  /**
   * Later names must be asked for twice. Our parser asks once and keeps its names itself. If they
   * were here too, the collector would scatter them in the order of their hashes, and a document
   * with thousands of names would take three times as long to read.
   */
  private static boolean admits(int hash) {
    if (stored < FIRST_ENTRIES) {
      stored++;
      return true;
    }
    boolean isRepeated = TURNED_AWAY[hash & (SIZE - 1)] == hash;
    TURNED_AWAY[hash & (SIZE - 1)] = hash;
    return isRepeated;
  }

  private static Name split(String uri, String qualifiedName) {
    int colon = qualifiedName.indexOf(':');
    return colon <= 0
        ? byParts(uri, qualifiedName, "")
        : byParts(uri, qualifiedName.substring(colon + 1), qualifiedName.substring(0, colon));
  }

  private static Name create(String uri, String localName, String prefix) {
    if (!XmlChars.isNcName(localName) || !(prefix.isEmpty() || XmlChars.isNcName(prefix))) {
      throw illegal(prefix.isEmpty() ? localName : prefix + ':' + localName);
    }
    return new Name(uri, localName, prefix, true);
  }

  private static Name createUnresolved(String name) {
    if (!XmlChars.isName(name)) {
      throw illegal(name);
    }
    return new Name("", name, "", false);
  }

  private static XmlException illegal(String name) {
    return new XmlException(
        XmlException.Kind.ILL_FORMED,
        "\""
            + name
            + "\" is not a legal name. Start with a letter or _, go on with letters, digits, -, _"
            + " or ., and use a colon only after a prefix.",
        "");
  }
}
