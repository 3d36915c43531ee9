package org.xmlgraft.write.file;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.UnaryOperator;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;
import org.xmlgraft.event.Location;
import org.xmlgraft.event.XmlException;
import org.xmlgraft.internal.Uris;
import org.xmlgraft.read.Limit;
import org.xmlgraft.read.ReadOptions;

/** Reads a file into memory, and puts a changed version in its place. */
public final class WholeFile {
  private WholeFile() {}

  /**
   * Replaces a file with what {@code change} makes of its bytes, unless those are the same. A
   * gzipped file is unpacked for the change, and packed again.
   *
   * @return whether the file was replaced
   * @throws XmlException if somebody else changed the file meanwhile
   */
  public static boolean update(Path file, ReadOptions options, UnaryOperator<byte[]> change) {
    String systemId = file.toUri().toString();
    byte[] stored = read(file, options);
    byte[] before = unzipped(stored, systemId, options);
    byte[] after = change.apply(before);
    if (Arrays.equals(before, after)) {
      return false;
    }
    AtomicFile.write(
        file,
        out -> {
          write(after, isGzipped(stored), out, file);
          // This comes last, so that as little time as possible passes before the draft is moved.
          if (!Files.exists(file) || !Arrays.equals(stored, read(file, options))) {
            throw new XmlException(
                XmlException.Kind.OUTPUT,
                "The file was changed or removed while it was being edited, so the edit was not saved.",
                "Edit it again.",
                Location.of(systemId, -1, -1),
                null);
          }
        });
    return true;
  }

  /** Reads a whole file, unless it is larger than the options allow. */
  public static byte[] read(Path file, ReadOptions options) {
    try (InputStream in = Files.newInputStream(file)) {
      return readAll(in, options);
    } catch (IOException e) {
      throw unreadable(file.toUri().toString(), e);
    }
  }

  /** Returns the bytes themselves, or what they unpack to if they are gzipped. */
  public static byte[] unzipped(byte[] bytes, @Nullable String systemId, ReadOptions options) {
    if (!isGzipped(bytes)) {
      return bytes;
    }
    try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(bytes))) {
      return readAll(in, options);
    } catch (IOException e) {
      throw unreadable(systemId, e);
    }
  }

  private static boolean isGzipped(byte[] bytes) {
    return bytes.length >= 2 && bytes[0] == 0x1F && bytes[1] == (byte) 0x8B;
  }

  private static void write(byte[] bytes, boolean gzipped, OutputStream out, Path file) {
    try {
      if (gzipped) {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream packer = new GZIPOutputStream(packed)) {
          packer.write(bytes);
        }
        packed.writeTo(out);
      } else {
        out.write(bytes);
      }
    } catch (IOException e) {
      throw NamedOutput.failure(file, e);
    }
  }

  private static byte[] readAll(InputStream in, ReadOptions options) throws IOException {
    byte[] all = in.readNBytes((int) Math.min(options.limit(Limit.INPUT_SIZE), Integer.MAX_VALUE));
    if (in.read() >= 0) {
      throw Limit.INPUT_SIZE.exceeded(options);
    }
    return all;
  }

  private static XmlException unreadable(@Nullable String systemId, IOException e) {
    String reason = "The input cannot be read (" + Uris.reason(e) + ").";
    return new XmlException(XmlException.Kind.INPUT, reason, "", Location.of(systemId, -1, -1), e);
  }
}
