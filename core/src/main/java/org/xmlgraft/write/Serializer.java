package org.xmlgraft.write;

import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.xmlgraft.event.ProxyReceiver;
import org.xmlgraft.event.Receiver;
import org.xmlgraft.event.XmlException;
import org.xmlgraft.write.layout.LayoutOptions;
import org.xmlgraft.write.layout.LayoutWriter;

/**
 * Writes a {@linkplain Receiver regular} stream as XML text that reads back the same, and throws an
 * {@link XmlException} where no such text exists. It flushes its output and leaves it open.
 */
public final class Serializer extends ProxyReceiver {
  /** Creates a serializer that writes bytes. */
  public Serializer(OutputStream out, WriteOptions options) {
    super(to(out, options));
  }

  /**
   * Creates a serializer that writes characters. Unless the options name an encoding, it declares
   * that of an {@code OutputStreamWriter}. For other writers it declares UTF-8, or what an original
   * whose layout is kept declares.
   *
   * @throws IllegalArgumentException if the options and the writer have different encodings
   */
  public Serializer(Writer out, WriteOptions options) {
    super(to(out, options));
  }

  private static Receiver to(OutputStream out, WriteOptions options) {
    LayoutOptions layout = options.layout(options.encoding().orElse(null));
    if (layout != null) {
      return LayoutWriter.to(out, layout);
    }
    Charset encoding = options.encoding().orElse(StandardCharsets.UTF_8);
    return new PlainSerializer(
        new OutputStreamWriter(out, encoding.newEncoder()), options, encoding);
  }

  private static Receiver to(Writer out, WriteOptions options) {
    Optional<Charset> encoding = encodingOf(out, options);
    LayoutOptions layout = options.layout(encoding.orElse(null));
    return layout != null
        ? LayoutWriter.to(out, layout)
        : new PlainSerializer(out, options, encoding.orElse(StandardCharsets.UTF_8));
  }

  private static Optional<Charset> encodingOf(Writer writer, WriteOptions options) {
    if (!(writer instanceof OutputStreamWriter encoder) || encoder.getEncoding() == null) {
      return options.encoding();
    }
    Charset actual = Charset.forName(encoder.getEncoding());
    Charset wanted = options.encoding().orElse(actual);
    if (!wanted.equals(actual)) {
      throw new IllegalArgumentException(
          "The writer encodes " + actual + ", not " + wanted + ". Pass its OutputStream instead.");
    }
    return Optional.of(actual);
  }
}
