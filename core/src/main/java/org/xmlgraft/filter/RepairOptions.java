package org.xmlgraft.filter;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.xmlgraft.event.XmlVersion;
import org.xmlgraft.internal.XmlChars;

/**
 * Says what to do when a tree or a filter sends something ill-formed that has no single right
 * repair, such as a character that XML forbids. By default it is refused. Pass these to {@code
 * ReadOptions.withRepairs} or to a {@link Normalizer}. Immutable.
 */
public final class RepairOptions implements Serializable {
  private static final long serialVersionUID = 1;
  private static final RepairOptions DEFAULTS =
      new RepairOptions(false, null, XmlVersion.XML_1_0, false);

  private final boolean ignoresConflicts;
  private final @Nullable String replacement;
  private final XmlVersion leastVersion;
  private final boolean assumesLegalCharacters;

  private RepairOptions(
      boolean ignoresConflicts,
      @Nullable String replacement,
      XmlVersion leastVersion,
      boolean assumesLegalCharacters) {
    this.ignoresConflicts = ignoresConflicts;
    this.replacement = replacement;
    this.leastVersion = leastVersion;
    this.assumesLegalCharacters = assumesLegalCharacters;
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
    return new RepairOptions(true, replacement, leastVersion, assumesLegalCharacters);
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
    return new RepairOptions(ignoresConflicts, replacement, leastVersion, assumesLegalCharacters);
  }

  /** Returns a copy that takes the source for XML 1.1, as a tree with no version may need. */
  public RepairOptions assumingXml11() {
    return new RepairOptions(
        ignoresConflicts, replacement, XmlVersion.XML_1_1, assumesLegalCharacters);
  }

  /**
   * Returns a copy that does not look for characters which XML forbids, and so converts faster. Use
   * it for a tree that you vouch for, such as one fresh from a parser. If the tree has such a
   * character after all, the copy may have it too, but writing still refuses it. Asking to drop or
   * replace those characters takes precedence.
   *
   * @since 0.2.0
   */
  public RepairOptions assumingLegalCharacters() {
    return new RepairOptions(ignoresConflicts, replacement, leastVersion, true);
  }

  boolean assumesLegalCharacters() {
    return assumesLegalCharacters;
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
