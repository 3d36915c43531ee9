package org.xmlgraft.read.parser;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Finds names by their bytes, so that each is decoded and checked only once.
 *
 * <p>It is a cache, and may forget any name. A look-up tries only a few slots, so names with
 * colliding hashes cost no more than new names. When the table has grown to its budget it starts
 * afresh, so a stream of ever new names needs no more memory than that.
 */
final class SymbolTable {
  private static final int FIRST_SIZE = 1 << 7;
  private static final int SLOTS_PER_SYMBOL = 4;
  private static final int PROBES = 8;
  private static final long BUDGET_BYTES = 6 << 20;
  private static final int BYTES_PER_SYMBOL = 160;

  /**
   * The symbols in the order of their first use, from index 1. The collector moves them in this
   * order, and so keeps together in memory the names that come together in documents.
   */
  private @Nullable Symbol[] symbols = new Symbol[FIRST_SIZE];

  /** A hash table of indexes into {@link #symbols}, at most a quarter full. 0 is a free slot. */
  private int[] slots = new int[FIRST_SIZE * SLOTS_PER_SYMBOL];

  private @Nullable Symbol previous;
  private int count;
  private long weight;
  private long bindingsVersion;

  /**
   * Returns the name at this position of a tag, or null unless it is known and the buffer shows its
   * end. It was checked when it was added, so it is enough to find the byte that follows it.
   */
  @Nullable Symbol find(byte[] buffer, int start, int limit) {
    // Tags repeat, so this is often the name that followed the previous one last time.
    Symbol before = previous;
    Symbol found = before == null ? null : symbols[before.indexOfFollower & (symbols.length - 1)];
    if (found == null || !isWholeNameAt(found, buffer, start, limit)) {
      found = search(buffer, start, limit);
      if (before != null && found != null) {
        before.indexOfFollower = found.index;
      }
    }
    previous = found;
    return found;
  }

  private static boolean isWholeNameAt(Symbol name, byte[] buffer, int start, int limit) {
    int end = start + name.length;
    return end < limit
        && (buffer[end] == '=' || buffer[end] == '>' || buffer[end] == ' ')
        && name.isAt(buffer, start);
  }

  private @Nullable Symbol search(byte[] buffer, int start, int limit) {
    long hash = 0;
    int at = start;
    long word = Words.at(buffer, at);
    long after = Words.firstAfterName(word);
    while (after == 0) {
      hash = mix(hash, word);
      at += Words.SIZE;
      word = Words.at(buffer, at);
      after = Words.firstAfterName(word);
    }
    int rest = Words.indexOfFirst(after);
    hash = mix(hash, Words.first(rest, word));
    return at + rest < limit ? lookUp(hash, buffer, start, at + rest - start) : null;
  }

  /** Returns the symbol for bytes that are known to be a name. */
  Symbol intern(byte[] buffer, int start, int length) {
    long hash = 0;
    for (int i = 0; i + Words.SIZE <= length; i += Words.SIZE) {
      hash = mix(hash, Words.at(buffer, start + i));
    }
    hash = mix(hash, Symbol.tailOf(buffer, start, length));
    Symbol symbol = lookUp(hash, buffer, start, length);
    if (symbol == null) {
      symbol = new Symbol(buffer, start, length, hash);
      charge(BYTES_PER_SYMBOL + 3L * length);
      add(symbol);
    }
    return symbol;
  }

  /** Counts memory that a symbol has come to hold. */
  void charge(long bytes) {
    weight += bytes;
    if (weight > BUDGET_BYTES) {
      symbols = new Symbol[FIRST_SIZE];
      slots = new int[FIRST_SIZE * SLOTS_PER_SYMBOL];
      count = 0;
      weight = 0;
    }
  }

  /** Returns a number that no symbol of this table has as its {@link Symbol#resolvedVersion}. */
  long nextBindingsVersion() {
    return ++bindingsVersion;
  }

  private @Nullable Symbol lookUp(long hash, byte[] buffer, int start, int length) {
    int[] table = slots;
    for (int i = 0; i < PROBES; i++) {
      Symbol symbol = symbols[table[(home(hash, table) + i) & (table.length - 1)]];
      if (symbol == null) {
        return null;
      }
      // No two names of less than a word have the same hash.
      if (symbol.hash == hash
          && symbol.length == length
          && (length < Words.SIZE || symbol.isAt(buffer, start))) {
        return symbol;
      }
    }
    return null;
  }

  private void add(Symbol symbol) {
    if (++count == symbols.length) {
      symbols = Arrays.copyOf(symbols, count * 2);
      slots = new int[symbols.length * SLOTS_PER_SYMBOL];
      for (Symbol kept : symbols) {
        if (kept != null) {
          place(kept);
        }
      }
    }
    symbol.index = count;
    symbols[count] = symbol;
    place(symbol);
  }

  /** Takes the first free slot that a look-up tries, or else the last. */
  private void place(Symbol symbol) {
    int mask = slots.length - 1;
    int slot = home(symbol.hash, slots);
    for (int i = 1; i < PROBES && slots[slot] != 0; i++) {
      slot = (slot + 1) & mask;
    }
    slots[slot] = symbol.index;
  }

  /** The highest bits of a product depend on all the bytes. */
  private static int home(long hash, int[] table) {
    return (int) (hash >>> Long.numberOfLeadingZeros(table.length - 1L));
  }

  private static long mix(long hash, long word) {
    return (Long.rotateLeft(hash, 23) ^ word) * 0x9E3779B97F4A7C15L;
  }
}
