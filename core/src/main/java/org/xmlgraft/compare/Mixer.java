package org.xmlgraft.compare;

/**
 * The hash function of one comparison.
 *
 * @param mask the bits of a subtree's hash that are kept: all, unless a test wants collisions
 */
record Mixer(long seed, long mask) {
  private static final long ODD = 0x9E3779B97F4A7C15L;

  static long mix(long hash, long next) {
    long mixed = (Long.rotateLeft(hash * ODD, 29) ^ next) * 0xBF58476D1CE4E5B9L;
    return mixed ^ (mixed >>> 32);
  }

  /** Goes on from {@code hash} such that it does not matter how the text is split. */
  static long mix(long hash, String text) {
    long mixed = hash;
    for (int i = 0; i < text.length(); i++) {
      mixed = mixCharacter(mixed, text.charAt(i));
    }
    return mixed;
  }

  static long mixCharacter(long hash, char next) {
    long mixed = (hash ^ next) * ODD;
    return mixed ^ (mixed >>> 29);
  }

  long of(String text) {
    return mix(seed, text);
  }
}
