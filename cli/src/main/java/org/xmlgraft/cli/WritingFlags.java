package org.xmlgraft.cli;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;
import org.xmlgraft.event.XmlVersion;
import org.xmlgraft.filter.RepairOptions;
import org.xmlgraft.read.ReadOptions;
import org.xmlgraft.write.WriteOptions;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The flags of every command that writes XML. */
final class WritingFlags {
  private static final int INDENT = 2;

  @Option(names = "--indent", description = "Indent elements that hold no text.")
  private boolean indent;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "Write in this encoding, not UTF-8.")
  private Charset encoding = StandardCharsets.UTF_8;

  @Option(
      names = "--xml-version",
      paramLabel = "VERSION",
      converter = VersionNumber.class,
      description = "Write XML 1.0 or 1.1, whatever the input is.")
  private @Nullable XmlVersion version;

  WriteOptions options() {
    WriteOptions options =
        WriteOptions.defaults().withEncoding(encoding).withIndent(indent ? INDENT : 0);
    return version == null ? options : options.withVersion(version);
  }

  /** Returns the options for walking a tree that is on its way to this output. */
  ReadOptions treeOptions() {
    RepairOptions repairs = RepairOptions.defaults();
    return ReadOptions.defaults()
        .withRepairs(version == XmlVersion.XML_1_1 ? repairs.assumingXml11() : repairs);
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
