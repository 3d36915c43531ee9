package org.xmlgraft.dropin;

import java.lang.reflect.Method;
import java.util.Set;

/**
 * Tells whether a user's subclass of a drop-in overrides certain methods. If it overrides one that
 * makes or configures a SAX parser, the drop-in must read with that parser and not with ours.
 */
public final class OverriddenMethods extends ClassValue<Boolean> {
  private final Class<?> dropIn;
  private final Set<String> names;

  /** Prepares to look for methods of these names in subclasses of the drop-in. */
  public OverriddenMethods(Class<?> dropIn, String... names) {
    this.dropIn = dropIn;
    this.names = Set.of(names);
  }

  /** Whether the object's class overrides any of the methods, or might. */
  public boolean areIn(Object instance) {
    return instance.getClass() != dropIn && get(instance.getClass());
  }

  @Override
  protected Boolean computeValue(Class<?> subclass) {
    try {
      for (Class<?> type = subclass; type != dropIn; type = type.getSuperclass()) {
        for (Method method : type.getDeclaredMethods()) {
          if (names.contains(method.getName())) {
            return true;
          }
        }
      }
      return false;
    } catch (NoClassDefFoundError | SecurityException e) {
      // Listing the methods loads the types of their arguments, which may be missing.
      return true;
    }
  }
}
