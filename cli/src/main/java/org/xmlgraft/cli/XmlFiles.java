package org.xmlgraft.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;

/** The documents that some arguments name. Folders are searched for files that look like XML. */
final class XmlFiles {
  private static final Pattern XML_NAME = Pattern.compile("(?is).*\\.xml(\\.gz)?");
  private static final Pattern OTHER_MARKUP_NAME =
      Pattern.compile("(?is).*\\.(dtd|ent|mod|html?|md|php|jsp|vue|sgml?)(\\.gz)?");
  // Read as Latin-1: any byte order mark, and the zero bytes of UTF-16, may come first.
  private static final Pattern XML_START =
      Pattern.compile("(?s)[\\xEF\\xBB\\xBF\\xFE\\xFF\\x00\\s]*+<.*");
  private static final int BYTES_SNIFFED = 512;

  private final Set<Input> inputs = new LinkedHashSet<>();
  private int skipped;

  XmlFiles(List<Path> arguments) {
    for (Path argument : arguments) {
      Input input = new Input(argument.toString());
      if (!input.isStandardInput() && Files.isDirectory(argument)) {
        search(argument);
      } else {
        inputs.add(input);
      }
    }
  }

  /** Returns the documents. What could not be looked into is among them, to fail when read. */
  List<Input> inputs() {
    return List.copyOf(inputs);
  }

  /** Returns how many files in the folders are not XML. */
  int skipped() {
    return skipped;
  }

  private void search(Path top) {
    List<Path> found = new ArrayList<>();
    SimpleFileVisitor<Path> visitor =
        new SimpleFileVisitor<>() {
          @Override
          public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
            boolean isHidden =
                !folder.equals(top) && folder.getFileName().toString().startsWith(".");
            return isHidden ? FileVisitResult.SKIP_SUBTREE : FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
            if (attributes.isRegularFile() && looksLikeXml(file)) {
              found.add(file);
            } else {
              skipped++;
            }
            return FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFileFailed(Path file, IOException e) {
            if (!(e instanceof FileSystemLoopException)) {
              found.add(file);
            }
            return FileVisitResult.CONTINUE;
          }
        };
    try {
      Files.walkFileTree(top, Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, visitor);
    } catch (IOException e) {
      found.add(top);
    }
    Collections.sort(found);
    found.forEach(file -> inputs.add(new Input(file.toString())));
  }

  private static boolean looksLikeXml(Path file) {
    String name = file.getFileName().toString();
    if (XML_NAME.matcher(name).matches() || OTHER_MARKUP_NAME.matcher(name).matches()) {
      return XML_NAME.matcher(name).matches();
    }
    boolean isGzipped = name.endsWith(".gz") || name.endsWith(".svgz");
    try (InputStream bytes = Files.newInputStream(file);
        InputStream in = isGzipped ? new GZIPInputStream(bytes) : bytes) {
      String start = new String(in.readNBytes(BYTES_SNIFFED), StandardCharsets.ISO_8859_1);
      return XML_START.matcher(start).matches();
    } catch (IOException e) {
      return true;
    }
  }
}
