package org.xmlgraft.cli;

import java.nio.charset.Charset;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.xmlgraft.event.XmlVersion;
import org.xmlgraft.filter.RepairOptions;
import org.xmlgraft.read.ReadOptions;
import org.xmlgraft.write.EmptyTags;
import org.xmlgraft.write.WriteOptions;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The flags of every command that writes XML. */
final class WritingFlags {
  private static final int INDENT = 2;

  /** The line separators by their usual names. */
  enum LineEnd {
    LF("\n"),
    CRLF("\r\n"),
    CR("\r");

    private final String separator;

    LineEnd(String separator) {
      this.separator = separator;
    }
  }

  @Option(names = "--indent", description = "Indent elements that hold no text, by two spaces.")
  private boolean indent;

  @Option(names = "--indent-spaces", paramLabel = "N", description = "Indent by this many spaces.")
  private @Nullable Integer spaces;

  @Option(names = "--indent-tabs", description = "Indent by tabs.")
  private boolean tabs;

  @Option(names = "--keep-blank-lines", description = "Keep blank lines while indenting.")
  private boolean blankLines;

  @Option(
      names = "--line-separator",
      paramLabel = "END",
      description = "End lines with lf, crlf or cr. The default is lf.")
  private @Nullable LineEnd lineEnd;

  @Option(
      names = "--empty-tags",
      paramLabel = "STYLE",
      description = "Write compact <e/>, spaced <e /> or expanded <e></e>. The default is compact.")
  private @Nullable EmptyTags emptyTags;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "Write in this encoding, not UTF-8.")
  private @Nullable Charset encoding;

  @Option(
      names = "--xml-version",
      paramLabel = "VERSION",
      converter = VersionNumber.class,
      description = "Write XML 1.0 or 1.1, whatever the input is.")
  private @Nullable XmlVersion version;

  WriteOptions options() {
    if (tabs && spaces != null) {
      throw new IllegalArgumentException("Choose one of --indent-tabs and --indent-spaces.");
    }
    WriteOptions options =
        WriteOptions.defaults().withIndent(Objects.requireNonNullElse(spaces, indent ? INDENT : 0));
    options = encoding == null ? options : options.withEncoding(encoding);
    options = lineEnd == null ? options : options.withLineSeparator(lineEnd.separator);
    options = emptyTags == null ? options : options.withEmptyTags(emptyTags);
    options = tabs ? options.withTabIndent() : options;
    options = blankLines ? options.keepingBlankLines() : options;
    return version == null ? options : options.withVersion(version);
  }

  /** Whether a flag asks for a style, which would replace the layout of the input. */
  boolean choosesStyle() {
    return indent || spaces != null || tabs || lineEnd != null || emptyTags != null;
  }

  /** Returns the options for walking a tree that is on its way to this output. */
  static ReadOptions treeOptions(WriteOptions output) {
    RepairOptions repairs = RepairOptions.defaults();
    return ReadOptions.defaults()
        .withRepairs(
            output.version().orElse(null) == XmlVersion.XML_1_1
                ? repairs.assumingXml11()
                : repairs);
  }

  /** Accepts the two version numbers and nothing else. */
  static final class VersionNumber implements ITypeConverter<XmlVersion> {
    @Override
    public XmlVersion convert(String number) {
      XmlVersion version = XmlVersion.of(number);
      if (!version.number().equals(number)) {
        throw new TypeConversionException("expected 1.0 or 1.1 but was " + number);
      }
      return version;
    }
  }
}
