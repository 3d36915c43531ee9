package org.xmlgraft.write;

import java.io.Serializable;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.xmlgraft.event.XmlVersion;
import org.xmlgraft.read.ReadOptions;
import org.xmlgraft.write.layout.LayoutOptions;
import org.xmlgraft.write.layout.Original;
import org.xmlgraft.write.rules.Repertoire;

/** How to write XML text. Immutable: each method returns a changed copy. */
public final class WriteOptions implements Serializable {
  private static final long serialVersionUID = 1;
  private static final WriteOptions DEFAULTS = new WriteOptions(new Draft());

  // Null, false and 0 are the defaults of later fields, which 0.1.0 did not serialize.
  private final @Nullable String encoding;
  private final @Nullable XmlVersion version;
  private final int indent;
  private final boolean declaration;
  private final boolean tabs;
  private final boolean blankLines;
  private final @Nullable String lineSeparator;
  private final @Nullable EmptyTags emptyTags;
  private final @Nullable Original original;
  private final boolean indentsChanges;

  private WriteOptions(Draft draft) {
    this.encoding = draft.encoding;
    this.version = draft.version;
    this.indent = draft.indent;
    this.declaration = draft.declaration;
    this.tabs = draft.tabs;
    this.blankLines = draft.blankLines;
    this.lineSeparator = draft.lineSeparator;
    this.emptyTags = draft.emptyTags;
    this.original = draft.original;
    this.indentsChanges = draft.indentsChanges;
  }

  /** Returns the options for UTF-8, the source's XML version, line feeds and no indentation. */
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
    return with(draft -> draft.encoding = encoding.name());
  }

  /** Returns a copy that writes this XML version, whatever the source has. */
  public WriteOptions withVersion(XmlVersion version) {
    Objects.requireNonNull(version, "version");
    return with(draft -> draft.version = version);
  }

  /**
   * Returns a copy that indents by this many spaces a level, or not at all for 0. Elements that
   * hold text or may do so by their DTD, and those under {@code xml:space="preserve"}, stay as they
   * are. Since text may come last in an element, the output is held in memory until the end.
   *
   * @throws IllegalArgumentException if the number is negative
   */
  public WriteOptions withIndent(int spaces) {
    if (spaces < 0) {
      throw new IllegalArgumentException("The indentation cannot be negative: " + spaces);
    }
    return indentedBy(spaces, /* tabs= */ false);
  }

  /**
   * Returns a copy that indents as {@link #withIndent} does, but by one tab a level.
   *
   * @since 0.2.0
   */
  public WriteOptions withTabIndent() {
    return indentedBy(1, /* tabs= */ true);
  }

  /**
   * Returns a copy whose indentation keeps the blank lines between an element's children. Without
   * indentation they are kept anyway.
   *
   * @since 0.2.0
   */
  public WriteOptions keepingBlankLines() {
    return with(draft -> draft.blankLines = true);
  }

  /**
   * Returns a copy that ends every line with this, also inside text and comments. A parser reads
   * each of the three back as a line feed.
   *
   * @param separator {@code "\n"}, {@code "\r\n"} or {@code "\r"}
   * @throws IllegalArgumentException for any other string
   * @since 0.2.0
   */
  public WriteOptions withLineSeparator(String separator) {
    if (!List.of("\n", "\r\n", "\r").contains(separator)) {
      throw new IllegalArgumentException(
          "A line of XML ends with \"\\n\", \"\\r\\n\" or \"\\r\", not \"" + separator + "\".");
    }
    return with(draft -> draft.lineSeparator = separator);
  }

  /**
   * Returns a copy that writes elements without content in this style.
   *
   * @since 0.2.0
   */
  public WriteOptions withEmptyTags(EmptyTags style) {
    Objects.requireNonNull(style, "style");
    return with(draft -> draft.emptyTags = style);
  }

  /** Returns a copy that omits the XML declaration wherever the text reads the same without it. */
  public WriteOptions withoutDeclaration() {
    return with(draft -> draft.declaration = false);
  }

  /**
   * Returns a copy that writes in the layout of an original: whatever the tree has in common with
   * it keeps its bytes, and what is new follows its neighbours. The output still reads back as the
   * tree, whatever the original is. The tree may be of any model, and built in any way.
   *
   * <p>An encoding or version set here replaces the original's. A line separator, indentation or
   * style of empty tags applies only to what is new. The output is held in memory until the end,
   * and writing throws an {@code XmlException} if the original is not well-formed.
   *
   * @see #indentingChanges
   * @since 0.2.0
   */
  public WriteOptions withLayoutOf(byte[] original) {
    return withLayoutOf(original, ReadOptions.defaults());
  }

  /**
   * Does as {@link #withLayoutOf(byte[])}, and reads the original with the options that the tree
   * was read with. The built-in parser reads it, and neither validates nor includes.
   *
   * @since 0.2.0
   */
  public WriteOptions withLayoutOf(byte[] original, ReadOptions reading) {
    Original read = Original.of(original, reading);
    return with(draft -> draft.original = read);
  }

  /**
   * Does as {@link #withLayoutOf(byte[])} with a file, which is read now.
   *
   * @throws org.xmlgraft.event.XmlException if the file cannot be read
   * @since 0.2.0
   */
  public WriteOptions withLayoutOf(Path original) {
    return withLayoutOf(original, ReadOptions.defaults());
  }

  /**
   * Does as {@link #withLayoutOf(Path)}, and reads the original with the options that the tree was
   * read with. The built-in parser reads it, and neither validates nor includes.
   *
   * @throws org.xmlgraft.event.XmlException if the file cannot be read
   * @since 0.2.0
   */
  public WriteOptions withLayoutOf(Path original, ReadOptions reading) {
    Original read = Original.of(original, reading);
    return with(draft -> draft.original = read);
  }

  /**
   * Does as {@link #withLayoutOf(byte[])} with a string of XML.
   *
   * @since 0.2.0
   */
  public WriteOptions withLayoutOf(String original) {
    return withLayoutOf(original, ReadOptions.defaults());
  }

  /**
   * Does as {@link #withLayoutOf(String)}, and reads the original with the options that the tree
   * was read with. The built-in parser reads it, and neither validates nor includes.
   *
   * @since 0.2.0
   */
  public WriteOptions withLayoutOf(String original, ReadOptions reading) {
    Original read = Original.of(original, reading);
    return with(draft -> draft.original = read);
  }

  /**
   * Returns a copy that, when it writes {@linkplain #withLayoutOf(byte[]) in an original's layout},
   * gives an added node its own line with the indentation of its siblings, inside too, and lets a
   * removed node take its line along. This changes whitespace, but never in elements that hold text
   * or are under {@code xml:space="preserve"}. Without an original nothing counts as a change.
   *
   * @since 0.2.0
   */
  public WriteOptions indentingChanges() {
    return with(draft -> draft.indentsChanges = true);
  }

  /**
   * Returns the version to write, or nothing if it is the source's. An original in XML 1.1 whose
   * layout is kept counts as asking for that version.
   */
  public Optional<XmlVersion> version() {
    boolean isImplied = version == null && original != null && original.declaresXml11();
    return isImplied ? Optional.of(XmlVersion.XML_1_1) : Optional.ofNullable(version);
  }

  /** Returns null unless an original's layout is to be kept. */
  @Nullable LayoutOptions layout(@Nullable Charset outputEncoding) {
    return original == null
        ? null
        : new LayoutOptions(
            original,
            outputEncoding,
            version,
            declaration,
            indentsChanges || indent > 0,
            indentation(),
            lineSeparator,
            emptyTags);
  }

  Optional<Charset> encoding() {
    return Optional.ofNullable(encoding).map(Charset::forName);
  }

  /** Returns one level of indentation, which is empty if there is to be none. */
  String indentation() {
    return (tabs ? "\t" : " ").repeat(indent);
  }

  boolean keepsBlankLines() {
    return blankLines;
  }

  String lineSeparator() {
    return Objects.requireNonNullElse(lineSeparator, "\n");
  }

  EmptyTags emptyTags() {
    return Objects.requireNonNullElse(emptyTags, EmptyTags.COMPACT);
  }

  boolean wantsDeclaration() {
    return declaration;
  }

  private WriteOptions indentedBy(int count, boolean tabs) {
    return with(
        draft -> {
          draft.indent = count;
          draft.tabs = tabs;
        });
  }

  private WriteOptions with(Consumer<Draft> change) {
    Draft draft = new Draft();
    draft.encoding = encoding;
    draft.version = version;
    draft.indent = indent;
    draft.declaration = declaration;
    draft.tabs = tabs;
    draft.blankLines = blankLines;
    draft.lineSeparator = lineSeparator;
    draft.emptyTags = emptyTags;
    draft.original = original;
    draft.indentsChanges = indentsChanges;
    change.accept(draft);
    return new WriteOptions(draft);
  }

  /** The fields of a copy, while they can still be changed. */
  private static final class Draft {
    @Nullable String encoding;
    @Nullable XmlVersion version;
    int indent;
    boolean declaration = true;
    boolean tabs;
    boolean blankLines;
    @Nullable String lineSeparator;
    @Nullable EmptyTags emptyTags;
    @Nullable Original original;
    boolean indentsChanges;
  }
}
