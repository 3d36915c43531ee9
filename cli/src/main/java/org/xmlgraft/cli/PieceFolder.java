package org.xmlgraft.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.xmlgraft.event.Location;
import org.xmlgraft.event.XmlException;

/**
 * The output folder of {@code split}, which gets all its numbered files or none. They are written
 * to a hidden folder and moved out at the end. A failure or a signal removes them again.
 */
final class PieceFolder implements AutoCloseable {
  private static final int LEAST_DIGITS = 6;
  private static final Pattern PIECE = Pattern.compile("\\d{" + LEAST_DIGITS + ",}\\.xml");

  private final Path folder;
  private final List<Path> madeFolders = new ArrayList<>();
  private final Thread onExit = new Thread(this::cleanUp);
  private @Nullable Path drafts;
  private OutputStream piece = OutputStream.nullOutputStream();
  private long count;
  private long published;

  private PieceFolder(Path folder) {
    this.folder = folder;
  }

  static PieceFolder open(Path folder) {
    PieceFolder pieces = new PieceFolder(folder);
    try {
      pieces.prepare();
    } catch (IOException e) {
      pieces.cleanUp();
      throw pieces.failure(e);
    }
    Runtime.getRuntime().addShutdownHook(pieces.onExit);
    return pieces;
  }

  synchronized OutputStream startPiece() {
    try {
      piece = Files.newOutputStream(draft(count + 1));
      count++;
      return piece;
    } catch (IOException e) {
      throw failure(e);
    }
  }

  void endPiece() {
    try {
      piece.close();
    } catch (IOException e) {
      throw failure(e);
    }
  }

  long count() {
    return count;
  }

  /** Gives the pieces their names. The process does not end in the middle of this. */
  synchronized void publish(Terminal terminal) {
    try (ProgressBar bar = new ProgressBar(terminal, count)) {
      for (; published < count; published++) {
        Files.move(draft(published + 1), target(published + 1));
        bar.advance(1);
      }
    } catch (IOException e) {
      throw failure(e);
    }
    madeFolders.clear();
  }

  @Override
  public void close() {
    try {
      piece.close();
    } catch (IOException e) {
      // The piece is about to be deleted.
    }
    cleanUp();
    Runtime.getRuntime().removeShutdownHook(onExit);
  }

  private void prepare() throws IOException {
    for (Path missing = folder.toAbsolutePath();
        missing != null && Files.notExists(missing, LinkOption.NOFOLLOW_LINKS);
        missing = missing.getParent()) {
      madeFolders.add(missing);
    }
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    try (DirectoryStream<Path> files = Files.newDirectoryStream(folder)) {
      for (Path file : files) {
        if (PIECE.matcher(file.getFileName().toString()).matches()) {
          throw new FileAlreadyExistsException(file.toString());
        }
      }
    }
    drafts = Files.createTempDirectory(folder, ".xmlgraft-");
  }

  private Path draft(long number) throws IOException {
    if (drafts == null) {
      throw new IOException("the command was stopped");
    }
    return drafts.resolve(Long.toString(number));
  }

  /** All names have one length, so that they sort in document order. */
  private Path target(long number) {
    int width = Math.max(LEAST_DIGITS, Long.toString(count).length());
    String digits = Long.toString(number);
    return folder.resolve("0".repeat(width - digits.length()) + digits + ".xml");
  }

  private synchronized void cleanUp() {
    try {
      if (drafts != null) {
        for (long number = 1; published < count && number <= count; number++) {
          Files.deleteIfExists(number <= published ? target(number) : draft(number));
        }
        Files.delete(drafts);
      }
      for (Path made : madeFolders) {
        Files.deleteIfExists(made);
      }
    } catch (IOException e) {
      // What cannot be removed stays, and must not hide the error that led here.
    }
    drafts = null;
    madeFolders.clear();
  }

  private XmlException failure(IOException e) {
    String problem =
        e instanceof FileAlreadyExistsException exists
            ? exists.getFile() + " exists already. Move it away, or choose another folder."
            : "The folder cannot be written (%s)."
                .formatted(e instanceof AccessDeniedException ? "access denied" : e.getMessage());
    return new XmlException(
        XmlException.Kind.OUTPUT, problem, "", Location.of(folder.toUri().toString(), -1, -1), e);
  }
}
