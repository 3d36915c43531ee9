package org.xmlgraft.it.support;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Finds the project's own test inputs and the third-party corpus. */
public final class TestFiles {
  /** The root of the project. Tests run in their module's folder. */
  public static final Path PROJECT = Path.of("..").toAbsolutePath().normalize();

  private TestFiles() {}

  /** Returns the file of this name in the folder {@code cases}. */
  public static Path caseFile(String name) {
    return PROJECT.resolve("it-tests/src/test/resources/cases").resolve(name);
  }

  /** Returns a folder of the corpus, or skips the test if there is no corpus. */
  public static Path corpus(String folder) {
    String root = System.getProperty("xmlgraft.corpus", "");
    assumeFalse(root.isEmpty(), "No corpus: set -Dxmlgraft.corpus to its folder");
    return Path.of(root, folder);
  }

  /** Returns the documents in a folder of the corpus, or skips the test if there is no corpus. */
  public static List<Path> corpusFiles(String folder) {
    try (Stream<Path> files = Files.walk(corpus(folder))) {
      List<Path> found =
          files
              .filter(Files::isRegularFile)
              .filter(file -> !file.toString().matches(".*\\.(md|tsv)"))
              .sorted()
              .toList();
      assertFalse(found.isEmpty(), "The corpus has nothing in " + folder);
      return found;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
