package org.xmlgraft.write.file;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Consumer;
import org.xmlgraft.event.Location;
import org.xmlgraft.event.XmlException;
import org.xmlgraft.internal.Uris;

/** Writes a file whole or not at all. */
public final class AtomicFile {
  private AtomicFile() {}

  /** Lets {@code content} write a draft, and then moves the draft to the path. */
  public static void write(Path path, Consumer<OutputStream> content) {
    try {
      if (Files.exists(path) && !Files.isRegularFile(path)) {
        // A pipe or a device cannot be replaced.
        try (OutputStream out = Files.newOutputStream(path)) {
          content.accept(out);
        }
      } else {
        replace(Files.exists(path) ? path.toRealPath() : path.toAbsolutePath(), content);
      }
    } catch (IOException e) {
      throw new XmlException(
          "The file cannot be written (" + Uris.reason(e) + ").",
          Location.of(path.toUri().toString(), -1, -1),
          e);
    }
  }

  private static void replace(Path file, Consumer<OutputStream> content) throws IOException {
    boolean exists = Files.exists(file);
    if (exists && !Files.isWritable(file)) {
      throw new AccessDeniedException(file.toString());
    }
    String suffix = Long.toHexString(ThreadLocalRandom.current().nextLong());
    Path draft = file.resolveSibling(".xmlgraft-" + suffix + ".tmp");
    try {
      try (OutputStream out = Files.newOutputStream(draft, StandardOpenOption.CREATE_NEW)) {
        if (exists && Files.getFileAttributeView(file, PosixFileAttributeView.class) != null) {
          Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(file));
        }
        content.accept(out);
      }
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }
}
