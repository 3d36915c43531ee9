package org.xmlgraft.cli;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.xml.sax.InputSource;
import org.xmlgraft.Xml;
import org.xmlgraft.XmlSource;
import org.xmlgraft.read.ReadOptions;

/** Moves a progress bar as an input's bytes are read, before any decompression. */
final class WatchedInput extends FilterInputStream {
  private final ProgressBar bar;

  private WatchedInput(InputStream in, ProgressBar bar) {
    super(in);
    this.bar = bar;
  }

  /** Does work on a source that is good for one use, and wipes the bar however that ends. */
  static void read(Input input, Terminal terminal, ReadOptions options, Consumer<XmlSource> work) {
    if (input.isStandardInput()) {
      try (ProgressBar bar = new ProgressBar(terminal, 0)) {
        work.accept(Xml.read(new WatchedInput(terminal.in(), bar), options));
      }
      return;
    }
    Path file = Path.of(input.argument());
    if (!Files.isRegularFile(file) || !Files.isReadable(file)) {
      // It has no size, or the library is about to say what is wrong with it.
      work.accept(input.read(terminal, options));
      return;
    }
    try (InputStream in = Files.newInputStream(file);
        ProgressBar bar = new ProgressBar(terminal, Files.size(file))) {
      InputSource source = new InputSource(new WatchedInput(in, bar));
      source.setSystemId(file.toUri().toString());
      work.accept(Xml.read(source, options));
    } catch (IOException e) {
      throw Input.unreadable(e);
    }
  }

  @Override
  public int read() throws IOException {
    int next = super.read();
    bar.advance(next < 0 ? 0 : 1);
    return next;
  }

  @Override
  public int read(byte[] buffer, int offset, int length) throws IOException {
    int count = super.read(buffer, offset, length);
    bar.advance(Math.max(count, 0));
    return count;
  }
}
