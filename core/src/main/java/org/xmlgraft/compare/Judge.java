package org.xmlgraft.compare;

import java.io.Serializable;

/** Your own judgement of the differences that a comparison finds. */
@FunctionalInterface
public interface Judge extends Serializable {
  /** Whether the difference is to be reported. */
  boolean counts(Difference difference);
}
