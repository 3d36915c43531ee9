package org.xmlgraft.write.file;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/**
 * Writes a file whole or not at all, by way of a {@link Draft}. What cannot be replaced is written
 * directly: a pipe, a device, or a descriptor of this process such as {@code /dev/stdout}.
 */
public final class AtomicFile {
  private static final int MOST_LINKS = 40;
  private static final Pattern DESCRIPTORS = Pattern.compile("/dev/fd|/proc/\\d+(/task/\\d+)?/fd");

  private AtomicFile() {}

  /** Lets {@code content} write a draft, and then moves the draft to the path. */
  public static void write(Path path, Consumer<OutputStream> content) {
    Consumer<OutputStream> named = out -> content.accept(new NamedOutput(out, path));
    try {
      Path file = followLinks(path);
      if (isDescriptor(file)) {
        writeToDescriptor(file, named);
      } else if (Files.exists(file) && !Files.isRegularFile(file)) {
        try (OutputStream out = Files.newOutputStream(file)) {
          named.accept(out);
        }
      } else {
        try (Draft draft = new Draft(file)) {
          draft.write(named);
          draft.publish();
        }
      }
    } catch (IOException e) {
      throw NamedOutput.failure(path, e);
    }
  }

  /** Unlike {@code toRealPath}, this also follows a link whose target does not exist yet. */
  private static Path followLinks(Path path) throws IOException {
    Path file = path.toAbsolutePath();
    for (int links = 0; links < MOST_LINKS; links++) {
      if (file.getParent() != null) {
        file = file.getParent().toRealPath().resolve(file.getFileName());
      }
      if (isDescriptor(file) || !Files.isSymbolicLink(file)) {
        return file;
      }
      file = file.resolveSibling(Files.readSymbolicLink(file));
    }
    throw new FileSystemException(path.toString(), null, "its links form a loop");
  }

  private static boolean isDescriptor(Path file) {
    return DESCRIPTORS.matcher(String.valueOf(file.getParent())).matches();
  }

  /** Opening a descriptor's name anew would start at the top of a file, and erase a log. */
  private static void writeToDescriptor(Path file, Consumer<OutputStream> content)
      throws IOException {
    boolean isOurs = Files.isSameFile(file.resolveSibling("."), Path.of("/dev/fd"));
    if (isOurs && (file.endsWith("1") || file.endsWith("2"))) {
      content.accept(
          new FileOutputStream(file.endsWith("1") ? FileDescriptor.out : FileDescriptor.err));
    } else {
      try (OutputStream out = Files.newOutputStream(file, StandardOpenOption.APPEND)) {
        content.accept(out);
      }
    }
  }
}
