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

  /** Creates a cache for about {@code capacity} names that computes missing values. */
  public NameCache(int capacity, Function<Name, V> compute) {
    @SuppressWarnings("unchecked") // Java cannot create an array of a generic type.
    Entry<V>[] table = (Entry<V>[]) new Entry<?>[Integer.highestOneBit(Math.max(capacity, 4)) * 2];
    this.entries = table;
    this.compute = compute;
  }

  /** Returns the value for a name, computing it if it is not remembered. */
  @SuppressWarnings("ReferenceEquality") // The usual case, small enough to be inlined.
  public V get(Name name) {
    Entry<V> first = entries[name.hashCode() & (entries.length - 1)];
    return first != null && first.name == name ? first.value : search(name);
  }

  private V search(Name name) {
    int hash = name.hashCode();
    for (int i = 0; i < NamePool.PROBES; i++) {
      Entry<V> entry = entries[(hash + i) & (entries.length - 1)];
      if (entry != null && entry.name.equals(name)) {
        return entry.value;
      }
    }
    V value = compute.apply(name);
    if (NamePool.isWorthKeeping(name)) {
      entries[NamePool.slotFor(entries, hash)] = new Entry<>(name, value);
    }
    return value;
  }

  private record Entry<V>(Name name, V value) {}
}
