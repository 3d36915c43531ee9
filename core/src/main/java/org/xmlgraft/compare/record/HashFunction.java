package org.xmlgraft.compare.record;

import java.util.concurrent.ThreadLocalRandom;

/**
 * The hash function of one comparison.
 *
 * @param seed what every hash starts from
 * @param mask the bits of a subtree's hash that are kept: all, unless a test wants collisions
 */
public record HashFunction(long seed, long mask) {
  private static final long ODD = 0x9E3779B97F4A7C15L;

  /** Returns a function with a random seed, so that no document can be written to collide. */
  public static HashFunction random() {
    return new HashFunction(ThreadLocalRandom.current().nextLong(), -1);
  }

  /** Mixes a number into a hash. */
  public static long mix(long hash, long next) {
    long mixed = (Long.rotateLeft(hash * ODD, 29) ^ next) * 0xBF58476D1CE4E5B9L;
    return mixed ^ (mixed >>> 32);
  }

  /** Mixes a text into a hash. The result is the same if the text is given in pieces. */
  public static long mix(long hash, String text) {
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

  /** Returns the hash of a text. */
  public long of(String text) {
    return mix(seed, text);
  }
}
