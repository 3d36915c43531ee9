package org.xmlgraft.write.file;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Consumer;
import org.xmlgraft.internal.Uris;

/**
 * A hidden file that holds a file's new content until that is complete, and then takes its place.
 * Closing, or the end of the process, removes a draft that was not published.
 */
final class Draft implements Closeable {
  private final Path file;
  private final Path draft;
  private final Thread onShutdown = new Thread(this::deleteOnExit, "xmlgraft draft");
  private boolean canTakeThePlace = true;
  private volatile boolean isOnlyCopy;

  Draft(Path file) throws IOException {
    if (Files.exists(file) && !Files.isWritable(file)) {
      throw new AccessDeniedException(file.toString());
    }
    String suffix = Long.toHexString(ThreadLocalRandom.current().nextLong());
    this.file = file;
    this.draft = file.resolveSibling(".xmlgraft-" + suffix + ".tmp");
    try {
      Runtime.getRuntime().addShutdownHook(onShutdown);
    } catch (IllegalStateException shuttingDown) {
      deleteOnExit();
    }
  }

  void write(Consumer<OutputStream> content) throws IOException {
    try (OutputStream out = Files.newOutputStream(draft, StandardOpenOption.CREATE_NEW)) {
      PosixFileAttributeView view = Files.getFileAttributeView(draft, PosixFileAttributeView.class);
      if (view != null && Files.exists(file)) {
        copyAccess(Files.readAttributes(file, PosixFileAttributes.class), view);
      }
      content.accept(out);
    }
  }

  void publish() throws IOException {
    if (canTakeThePlace) {
      // The file system of a zip archive replaces only if it is told to.
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
      return;
    }
    try (OutputStream out = Files.newOutputStream(file)) {
      isOnlyCopy = true;
      Files.copy(draft, out);
    } catch (IOException e) {
      throw isOnlyCopy
          ? new IOException(Uris.reason(e) + "; its new content is in " + draft, e)
          : e;
    }
    isOnlyCopy = false;
  }

  @Override
  public void close() throws IOException {
    try {
      Runtime.getRuntime().removeShutdownHook(onShutdown);
    } catch (IllegalStateException shuttingDown) {
      // The hook does no harm.
    }
    if (!isOnlyCopy) {
      Files.deleteIfExists(draft);
    }
  }

  private void copyAccess(PosixFileAttributes old, PosixFileAttributeView view) throws IOException {
    view.setPermissions(old.permissions());
    PosixFileAttributes fresh = view.readAttributes();
    try {
      if (!fresh.group().equals(old.group())) {
        view.setGroup(old.group());
      }
      if (!fresh.owner().equals(old.owner())) {
        view.setOwner(old.owner());
      }
    } catch (FileSystemException notPermitted) {
      // Only root can give a file away. The file keeps its owner if the draft is copied into it.
      canTakeThePlace = false;
    }
  }

  /** Java does this after all shutdown hooks, one of which may be waiting for this very write. */
  private void deleteOnExit() {
    if (!isOnlyCopy && draft.getFileSystem().equals(FileSystems.getDefault())) {
      draft.toFile().deleteOnExit();
    }
  }
}
