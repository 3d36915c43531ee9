package org.xmlgraft.cli;

import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.xmlgraft.read.ExternalAccess;
import org.xmlgraft.read.Limit;
import org.xmlgraft.read.ReadOptions;
import picocli.CommandLine.Option;

/** The flags of every command that reads XML. */
final class ReadingFlags {
  @Option(
      names = "--catalog",
      paramLabel = "FILE",
      description = "Find DTDs and entities through this OASIS XML catalog. May be repeated.")
  private List<Path> catalogs = new ArrayList<>();

  @Option(
      names = "--local-dtds",
      description = "Allow DTDs and entities in or under the input's own folder.")
  private boolean localDtds;

  @Option(
      names = "--xinclude",
      description = "Replace each xi:include with what it names. Implies --local-dtds.")
  private boolean includes;

  @Option(
      names = "--input-encoding",
      paramLabel = "NAME",
      description = "Read in this encoding, whatever the input declares.")
  private @Nullable Charset encoding;

  @Option(
      names = "--limit",
      paramLabel = "NAME=N",
      description =
          "Change a limit: DEPTH, ATTRIBUTES, NAME_LENGTH, ENTITY_EXPANSIONS, ENTITY_SIZE or INPUT_SIZE.")
  private Map<Limit, Long> limits = new EnumMap<>(Limit.class);

  ReadOptions options() {
    ReadOptions options = ReadOptions.defaults();
    for (Path catalog : catalogs) {
      if (!Files.isRegularFile(catalog)) {
        throw new IllegalArgumentException("The catalog " + catalog + " does not exist.");
      }
      options = options.withCatalog(catalog);
    }
    for (Map.Entry<Limit, Long> limit : limits.entrySet()) {
      options = options.withLimit(limit.getKey(), limit.getValue());
    }
    options = includes ? options.withXInclude() : options;
    options =
        localDtds || includes ? options.withExternalAccess(ExternalAccess.INPUT_FOLDER) : options;
    return encoding == null ? options : options.withEncoding(encoding);
  }
}
