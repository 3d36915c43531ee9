package org.xmlgraft.it.support;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.function.Executable;
import org.xmlgraft.event.XmlException;

/** Checks what an error says. */
public final class Refusals {
  private Refusals() {}

  /** Checks that the work is refused with a message that has all these parts. */
  public static XmlException assertRefused(Executable work, String... parts) {
    XmlException refusal = assertThrows(XmlException.class, work);
    for (String part : parts) {
      assertTrue(
          refusal.getMessage().contains(part), () -> "no " + part + " in: " + refusal.getMessage());
    }
    return refusal;
  }
}
