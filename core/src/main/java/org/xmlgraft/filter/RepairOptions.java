package org.xmlgraft.filter;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.xmlgraft.event.XmlVersion;
import org.xmlgraft.internal.XmlChars;

/** What a {@link Normalizer} does about defects whose meaning is not clear. Immutable. */
public final class RepairOptions implements Serializable {
  private static final long serialVersionUID = 1;
  private static final RepairOptions DEFAULTS = new RepairOptions(false, null, XmlVersion.XML_1_0);

  private final boolean ignoresConflicts;
  private final @Nullable String replacement;
  private final XmlVersion leastVersion;

  private RepairOptions(
      boolean ignoresConflicts, @Nullable String replacement, XmlVersion leastVersion) {
    this.ignoresConflicts = ignoresConflicts;
    this.replacement = replacement;
    this.leastVersion = leastVersion;
  }

  /** Returns the options that refuse every such defect. */
  public static RepairOptions defaults() {
    return DEFAULTS;
  }

  /**
   * Returns a copy that ignores a namespace declaration which contradicts a name or an earlier
   * declaration on the same element.
   */
  public RepairOptions ignoringConflictingDeclarations() {
    return new RepairOptions(true, replacement, leastVersion);
  }

  /**
   * Returns a copy that drops characters which XML forbids from text, attribute values, comments
   * and processing instructions.
   */
  public RepairOptions droppingForbiddenCharacters() {
    return replacingForbiddenCharacters("");
  }

  /** Returns a copy that puts this text in the place of each character that XML forbids. */
  public RepairOptions replacingForbiddenCharacters(String replacement) {
    if (XmlChars.indexOfForbidden(replacement, 0, false) >= 0) {
      throw new IllegalArgumentException("The replacement holds a forbidden character itself");
    }
    return new RepairOptions(ignoresConflicts, replacement, leastVersion);
  }

  /** Returns a copy that takes the source for XML 1.1, as a tree with no version may need. */
  public RepairOptions assumingXml11() {
    return new RepairOptions(ignoresConflicts, replacement, XmlVersion.XML_1_1);
  }

  boolean ignoresConflicts() {
    return ignoresConflicts;
  }

  @Nullable String replacement() {
    return replacement;
  }

  XmlVersion versionFor(XmlVersion stated) {
    return stated == XmlVersion.XML_1_0 ? leastVersion : stated;
  }
}
