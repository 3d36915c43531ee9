package org.xmlgraft.event;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Remembers a value for each recent name, such as a model's own name object. It never grows, and
 * threads may share it as long as nobody changes the values.
 *
 * @param <V> the type of the values
 */
public final class NameCache<V> {
  private final @Nullable Entry<V>[] entries;
  private final Function<Name, V> compute;
  private final boolean marksNames;

  /** Creates a cache for about {@code capacity} names that computes missing values. */
  public NameCache(int capacity, Function<Name, V> compute) {
    this(capacity, compute, false);
  }

  private NameCache(int capacity, Function<Name, V> compute, boolean marksNames) {
    @SuppressWarnings("unchecked") // Java cannot create an array of a generic type.
    Entry<V>[] table = (Entry<V>[]) new Entry<?>[Integer.highestOneBit(Math.max(capacity, 4)) * 2];
    this.entries = table;
    this.compute = compute;
    this.marksNames = marksNames;
  }

  /**
   * Returns a cache that also leaves each value with its name, and so stays quick for more names
   * than its capacity. Names are pooled, so it and its values may stay reachable for good: use it
   * for a cache that you would keep that long anyway.
   *
   * @since 0.2.0
   */
  public static <V> NameCache<V> lasting(int capacity, Function<Name, V> compute) {
    return new NameCache<>(capacity, compute, true);
  }

  /** Returns the value for a name, computing it if it is not remembered. */
  @SuppressWarnings({"ReferenceEquality", "unchecked"}) // This cache made the entry.
  public V get(Name name) {
    Entry<?> own = name.cached;
    if (own != null && own.cache == this) {
      return (V) own.value;
    }
    Entry<V> first = entries[name.hashCode() & (entries.length - 1)];
    return first != null && first.name == name ? first.value : search(name);
  }

  private V search(Name name) {
    int hash = name.hashCode();
    for (int i = 0; i < NamePool.PROBES; i++) {
      Entry<V> entry = entries[(hash + i) & (entries.length - 1)];
      if (entry != null && entry.name.equals(name)) {
        if (marksNames && name.cached == null) {
          name.cached = entry;
        }
        return entry.value;
      }
    }
    V value = compute.apply(name);
    if (NamePool.isWorthKeeping(name)) {
      Entry<V> entry = new Entry<>(this, name, value);
      entries[NamePool.slotFor(entries, hash)] = entry;
      if (marksNames) {
        name.cached = entry;
      }
    }
    return value;
  }

  record Entry<V>(NameCache<V> cache, Name name, V value) {}
}
