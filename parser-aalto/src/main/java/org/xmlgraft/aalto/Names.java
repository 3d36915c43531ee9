package org.xmlgraft.aalto;

import com.fasterxml.aalto.in.PName;
import java.util.HashSet;
import java.util.Set;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;
import org.xmlgraft.event.Name;
import org.xmlgraft.event.XmlException;
import org.xmlgraft.internal.XmlChars;

/**
 * Turns Aalto's names into ours, checking each once. It sees every name that enters Aalto's tables,
 * which have no bound and slow down as they fill, so it also says when they have had enough.
 */
final class Names {
  private static final int LONGEST = 1_000;
  private static final int LONGEST_CHAIN = 64;
  private static final int MOST_PREFIXES = 1 << 10;

  /** In characters, of which an entry counts as {@link #ENTRY_WEIGHT} more. */
  private static final int MOST_WEIGHT = 1 << 20;

  private static final int ENTRY_WEIGHT = 32;

  private final Set<String> prefixesAndTargets = new HashSet<>();
  private final @Nullable String[] usualUris = new String[64];
  private final int longest;
  private @Nullable Entry[] table = new Entry[256];
  private int count;
  private int weight;

  Names(long lengthLimit) {
    this.longest = longestUnder(lengthLimit);
  }

  /** Whether the names were checked against this limit. */
  boolean obeys(long lengthLimit) {
    return longest == longestUnder(lengthLimit);
  }

  /** Whether so much is remembered that the next document should start afresh. */
  boolean isWorn() {
    return weight > MOST_WEIGHT / 2 || prefixesAndTargets.size() > MOST_PREFIXES / 2;
  }

  @SuppressWarnings("ReferenceEquality") // Aalto has one string for each name and each URI.
  Name of(PName name, @Nullable String uri) throws XMLStreamException {
    String written = name.getPrefixedName();
    int tried = 0;
    for (Entry entry = table[slot(written)]; entry != null; entry = entry.next) {
      if (entry.written == written && entry.uri == uri) {
        return entry.name;
      }
      tried++;
    }
    return add(written, uri, tried);
  }

  /** Checks a prefix, or the target of a processing instruction. */
  void checkPlain(String name) throws XMLStreamException {
    if (!prefixesAndTargets.contains(name)) {
      if (!XmlChars.isNcName(name) || prefixesAndTargets.size() == MOST_PREFIXES) {
        throw new XMLStreamException("a bad name, or too many");
      }
      checkPart(name);
      prefixesAndTargets.add(name);
    }
  }

  /** Aalto neither normalizes the whitespace in a namespace URI nor checks its characters. */
  @SuppressWarnings("ReferenceEquality") // A miss costs only the check.
  void checkUri(String uri) throws XMLStreamException {
    int slot = uri.hashCode() & (usualUris.length - 1);
    if (usualUris[slot] == uri) {
      return;
    }
    boolean usual = uri.length() <= longest;
    for (int i = 0; usual && i < uri.length(); i++) {
      usual = uri.charAt(i) >= ' ' && uri.charAt(i) < '\uFFFE';
    }
    if (!usual) {
      throw new XMLStreamException("an unusual namespace URI");
    }
    usualUris[slot] = uri;
  }

  private static int longestUnder(long lengthLimit) {
    return (int) Math.min(lengthLimit, LONGEST);
  }

  private Name add(String written, @Nullable String uri, int chain) throws XMLStreamException {
    String knownUri = uri == null ? "" : uri;
    weight += ENTRY_WEIGHT + written.length() + knownUri.length();
    if (weight > MOST_WEIGHT || chain > LONGEST_CHAIN || written.length() > longest) {
      throw new XMLStreamException("a long name, or too many");
    }
    Name name;
    try {
      name = Name.qualified(knownUri, written);
    } catch (XmlException e) {
      throw new XMLStreamException(e);
    }
    checkPart(name.localName());
    if (++count > table.length / 2) {
      grow();
    }
    link(written, uri, name);
    return name;
  }

  private void checkPart(String part) throws XMLStreamException {
    if (part.length() > longest || !XmlChars.isFourthEditionName(part)) {
      throw new XMLStreamException("a name that the JDK's parser refuses");
    }
  }

  private void grow() {
    @Nullable Entry[] old = table;
    table = new Entry[old.length * 4];
    for (Entry first : old) {
      for (Entry entry = first; entry != null; entry = entry.next) {
        link(entry.written, entry.uri, entry.name);
      }
    }
  }

  private void link(String written, @Nullable String uri, Name name) {
    int slot = slot(written);
    table[slot] = new Entry(written, uri, name, table[slot]);
  }

  private int slot(String written) {
    int hash = written.hashCode();
    return (hash ^ (hash >>> 11)) & (table.length - 1);
  }

  private record Entry(String written, @Nullable String uri, Name name, @Nullable Entry next) {}
}
