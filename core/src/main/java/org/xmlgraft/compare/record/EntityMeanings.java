package org.xmlgraft.compare.record;

import java.util.Objects;
import org.xmlgraft.event.Declaration;

/** Tells whether two declarations of an entity define the same thing. */
public final class EntityMeanings {
  private EntityMeanings() {}

  /** Whether both have the same value, or name the same resource. */
  public static boolean areAlike(Declaration.Entity one, Declaration.Entity other) {
    String id = one.systemId();
    String otherId = other.systemId();
    if (id == null || otherId == null) {
      return Objects.equals(one.value(), other.value());
    }
    return id.equals(otherId) || mayResolveTo(id, otherId) || mayResolveTo(otherId, id);
  }

  /** The libraries' own builders make system identifiers absolute, and forget the base. */
  private static boolean mayResolveTo(String relative, String absolute) {
    String tail = '/' + relative.replaceFirst("^(?:\\.{0,2}/)*+", "");
    return absolute.contains(":/")
        && absolute.replace("%20", " ").endsWith(tail.replace("%20", " "));
  }
}
