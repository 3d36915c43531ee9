package org.xmlgraft.write;

import java.io.Serializable;
import java.nio.charset.Charset;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.xmlgraft.event.XmlVersion;

/** How to write XML text. Immutable. */
public final class WriteOptions implements Serializable {
  private static final long serialVersionUID = 1;
  private static final WriteOptions DEFAULTS = new WriteOptions(null, null, 0, true);

  private final @Nullable String encoding;
  private final @Nullable XmlVersion version;
  private final int indent;
  private final boolean declaration;

  private WriteOptions(
      @Nullable String encoding, @Nullable XmlVersion version, int indent, boolean declaration) {
    this.encoding = encoding;
    this.version = version;
    this.indent = indent;
    this.declaration = declaration;
  }

  /** Returns the options for UTF-8, the source's XML version and no indentation. */
  public static WriteOptions defaults() {
    return DEFAULTS;
  }

  /**
   * Returns a copy with this encoding. Characters that it lacks become references, and are refused
   * where XML allows none.
   *
   * @throws IllegalArgumentException if Java cannot write the encoding, or it cannot spell markup
   */
  public WriteOptions withEncoding(Charset encoding) {
    Repertoire.checkUsable(encoding);
    return new WriteOptions(encoding.name(), version, indent, declaration);
  }

  /** Returns a copy that writes this XML version, whatever the source has. */
  public WriteOptions withVersion(XmlVersion version) {
    return new WriteOptions(encoding, Objects.requireNonNull(version), indent, declaration);
  }

  /**
   * Returns a copy that indents by this many spaces a level, or not at all for 0. Mixed content and
   * elements under {@code xml:space="preserve"} stay as they are. Since text may come last in an
   * element, the output is held in memory until the end.
   */
  public WriteOptions withIndent(int spaces) {
    if (spaces < 0) {
      throw new IllegalArgumentException("The indentation cannot be negative: " + spaces);
    }
    return new WriteOptions(encoding, version, spaces, declaration);
  }

  /** Returns a copy that omits the XML declaration wherever the text reads the same without it. */
  public WriteOptions withoutDeclaration() {
    return new WriteOptions(encoding, version, indent, false);
  }

  /** Returns the version to write, or nothing if it is the source's. */
  public Optional<XmlVersion> version() {
    return Optional.ofNullable(version);
  }

  Optional<Charset> encoding() {
    return Optional.ofNullable(encoding).map(Charset::forName);
  }

  int indent() {
    return indent;
  }

  boolean wantsDeclaration() {
    return declaration;
  }
}
