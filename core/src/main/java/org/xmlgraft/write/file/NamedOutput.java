package org.xmlgraft.write.file;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import org.xmlgraft.event.Location;
import org.xmlgraft.event.XmlException;
import org.xmlgraft.internal.Uris;

/** An unbuffered stream to a file, whose failures, such as a full disk, name that file. */
final class NamedOutput extends OutputStream {
  private final OutputStream out;
  private final Path file;

  NamedOutput(OutputStream out, Path file) {
    this.out = out;
    this.file = file;
  }

  static XmlException failure(Path file, IOException e) {
    return new XmlException(
        XmlException.Kind.OUTPUT,
        "The file cannot be written (" + Uris.reason(e) + ").",
        "",
        Location.of(file.toUri().toString(), -1, -1),
        e);
  }

  @Override
  public void write(int next) {
    write(new byte[] {(byte) next}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) {
    try {
      out.write(bytes, offset, length);
    } catch (IOException e) {
      throw failure(file, e);
    }
  }
}
