package org.xmlgraft.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.xmlgraft.Xml;
import org.xmlgraft.event.Receiver;
import org.xmlgraft.event.XmlException;

/** A folder with a subfolder of documents for each {@link Input}. */
record Workspace(Path root) {
  /** Puts the documents of a folder in place, and reports those that cannot be read. */
  void copyDocuments(Path folder, Consumer<String> warnings) throws IOException {
    Path target = Files.createDirectories(folderOf(Input.DOCUMENTS));
    for (Path file : filesIn(folder)) {
      try {
        Xml.read(file).sendTo(new Receiver() {});
        Files.write(target.resolve(file.getFileName()), Files.readAllBytes(file));
      } catch (XmlException e) {
        warnings.accept("Left out " + e.getMessage());
      }
    }
    if (filesIn(target).isEmpty()) {
      throw new IOException(folder + " holds no XML documents. Subfolders are not searched.");
    }
  }

  /** Generates the documents of each input that has none yet. */
  void generateTheRest() throws IOException {
    for (Input input : Input.values()) {
      if (Files.notExists(folderOf(input))) {
        Path folder = Files.createDirectories(folderOf(input));
        for (Map.Entry<String, String> document : input.generate().entrySet()) {
          Files.writeString(folder.resolve(document.getKey()), document.getValue());
        }
      }
    }
  }

  List<Path> files(Input input) throws IOException {
    return filesIn(folderOf(input));
  }

  List<byte[]> read(Input input) throws IOException {
    List<byte[]> documents = new ArrayList<>();
    for (Path file : files(input)) {
      documents.add(Files.readAllBytes(file));
    }
    return documents;
  }

  long bytes(Input input) throws IOException {
    long total = 0;
    for (Path file : files(input)) {
      total += Files.size(file);
    }
    return total;
  }

  void delete() throws IOException {
    try (Stream<Path> paths = Files.walk(root)) {
      for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(path);
      }
    }
  }

  private Path folderOf(Input input) {
    return root.resolve(input.name());
  }

  private static List<Path> filesIn(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(Files::isRegularFile).sorted().toList();
    }
  }
}
