package org.xmlgraft.read.parser;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.xmlgraft.event.Name;
import org.xmlgraft.internal.Markup;

/** The name of an element or attribute as it is written, and what it last resolved to. */
final class Symbol {
  final String text;

  /** The length in bytes. */
  final int length;

  final long hash;

  /** What stands before the colon, or the empty string. */
  final String prefix;

  /** The prefix that an attribute of this name declares, or null if it is no declaration. */
  final @Nullable String declaredPrefix;

  /** The index of this symbol in its table. */
  int index;

  /**
   * The index of the name that last came after this one in start tags. A reference would keep alive
   * the symbols that the table has forgotten.
   */
  int indexOfFollower;

  /** The URI to which this declaration last bound its prefix. */
  String declaredUri = "";

  /** The name in the namespace of its prefix. It holds while the bindings have this version. */
  @Nullable Name resolved;

  long resolvedVersion = -1;

  /** The name in no namespace, which an attribute without a prefix has. */
  @Nullable Name unprefixed;

  private final byte[] bytes;

  // The first word, and the bytes after the last whole word. They are all that most names have.
  private final long head;
  private final long tail;

  Symbol(byte[] buffer, int start, int length, long hash) {
    this.bytes = Arrays.copyOfRange(buffer, start, start + length);
    this.text = new String(bytes, StandardCharsets.UTF_8);
    this.length = length;
    this.hash = hash;
    this.head = Words.at(buffer, start);
    this.tail = tailOf(buffer, start, length);
    // Interned like the parts of a name, so that most comparisons end at the identity test.
    int colon = text.indexOf(':');
    String declared = Markup.prefixDeclaredBy(text);
    this.prefix = colon <= 0 ? "" : text.substring(0, colon).intern();
    this.declaredPrefix = declared == null ? null : declared.intern();
  }

  /** Whether the buffer has this name at this position. It must have that many bytes there. */
  boolean isAt(byte[] buffer, int start) {
    if (length >= Words.SIZE && Words.at(buffer, start) != head) {
      return false;
    }
    for (int i = Words.SIZE; i + Words.SIZE <= length; i += Words.SIZE) {
      if (Words.at(buffer, start + i) != Words.at(bytes, i)) {
        return false;
      }
    }
    return tailOf(buffer, start, length) == tail;
  }

  static long tailOf(byte[] buffer, int start, int length) {
    int rest = length & (Words.SIZE - 1);
    return Words.first(rest, Words.at(buffer, start + length - rest));
  }
}
