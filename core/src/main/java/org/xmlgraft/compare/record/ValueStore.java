package org.xmlgraft.compare.record;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Stores the values of one side, and gives each an int handle. Short values are packed into shared
 * arrays: as separate strings they would be most of the garbage collector's work.
 */
final class ValueStore {
  /** The handle of the empty value, and of no other. */
  static final int EMPTY = 0;

  private static final int LONGEST_IN_BLOCK = 128;
  private static final int OFFSET_BITS = 16;
  private static final int LARGEST_BLOCK = 1 << OFFSET_BITS;
  private static final int MOST_BLOCKS = Integer.MAX_VALUE >> OFFSET_BITS;

  /** A negative handle is the complement of an index here. */
  private final List<String> strings = new ArrayList<>();

  /** Any other handle is a block and an offset, where the length stands before the characters. */
  private char[][] blocks = {new char[4 * LONGEST_IN_BLOCK]};

  private int last;
  private int used = 1;

  int add(String value) {
    int length = value.length();
    if (length == 0) {
      return EMPTY;
    }
    if (length > LONGEST_IN_BLOCK || last == MOST_BLOCKS) {
      strings.add(value);
      return -strings.size();
    }
    if (used + length >= blocks[last].length) {
      addBlock();
    }
    int handle = (last << OFFSET_BITS) | used;
    blocks[last][used] = (char) length;
    value.getChars(0, length, blocks[last], used + 1);
    used += length + 1;
    return handle;
  }

  String get(int handle) {
    if (handle <= EMPTY) {
      return handle == EMPTY ? "" : strings.get(~handle);
    }
    char[] block = blockOf(handle);
    return new String(block, startOf(handle), endOf(handle, block) - startOf(handle));
  }

  int length(int handle) {
    return handle < EMPTY ? get(handle).length() : blockOf(handle)[startOf(handle) - 1];
  }

  boolean isSame(int handle, ValueStore others, int otherHandle) {
    if (handle <= EMPTY || otherHandle <= EMPTY) {
      return get(handle).equals(others.get(otherHandle));
    }
    char[] block = blockOf(handle);
    char[] other = others.blockOf(otherHandle);
    return Arrays.equals(
        block,
        startOf(handle),
        endOf(handle, block),
        other,
        startOf(otherHandle),
        endOf(otherHandle, other));
  }

  /** Does as {@link HashFunction#mix(long, String)}. */
  long mixInto(long hash, int handle) {
    if (handle < EMPTY) {
      return HashFunction.mix(hash, get(handle));
    }
    char[] block = blockOf(handle);
    long mixed = hash;
    for (int i = startOf(handle), end = endOf(handle, block); i < end; i++) {
      mixed = HashFunction.mixCharacter(mixed, block[i]);
    }
    return mixed;
  }

  private void addBlock() {
    int size = Math.min(2 * blocks[last].length, LARGEST_BLOCK);
    if (++last == blocks.length) {
      blocks = Arrays.copyOf(blocks, 2 * last);
    }
    blocks[last] = new char[size];
    used = 0;
  }

  private char[] blockOf(int handle) {
    return blocks[handle >> OFFSET_BITS];
  }

  private static int startOf(int handle) {
    return (handle & (LARGEST_BLOCK - 1)) + 1;
  }

  private static int endOf(int handle, char[] block) {
    return startOf(handle) + block[startOf(handle) - 1];
  }
}
