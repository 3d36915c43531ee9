package org.xmlgraft;

import java.io.File;
import java.io.InputStream;
import java.io.Reader;
import java.net.URL;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import javax.xml.stream.XMLEventReader;
import javax.xml.stream.XMLStreamReader;
import javax.xml.transform.Source;
import org.xml.sax.InputSource;
import org.xmlgraft.compare.CompareOptions;
import org.xmlgraft.compare.Comparison;
import org.xmlgraft.event.Location;
import org.xmlgraft.event.XmlException;
import org.xmlgraft.read.ReadOptions;
import org.xmlgraft.source.JaxpInput;
import org.xmlgraft.source.Models;
import org.xmlgraft.source.Pipeline;
import org.xmlgraft.source.Producer;
import org.xmlgraft.source.TextInput;
import org.xmlgraft.source.TreeInput;

/**
 * The front door. Each method gives an {@link XmlSource}, which reads nothing until it is built,
 * sent or written. All are safe to call from any thread.
 *
 * <p>Bytes may be in any encoding that Java knows, and gzipped. Streams and readers that you pass
 * are left open. Problems are thrown as {@link XmlException}.
 */
public final class Xml {
  private Xml() {}

  /** Returns a source that reads a file. */
  public static XmlSource read(Path file) {
    return read(file, ReadOptions.defaults());
  }

  /** Returns a source that reads a file with these options. */
  public static XmlSource read(Path file, ReadOptions options) {
    return new XmlSource(TextInput.of(file, options), options);
  }

  /** Returns a source that reads a file. */
  public static XmlSource read(File file) {
    return read(file.toPath());
  }

  /** Returns a source that reads a file with these options. */
  public static XmlSource read(File file, ReadOptions options) {
    return read(file.toPath(), options);
  }

  /** Returns a source that reads what a URL names. */
  public static XmlSource read(URL url) {
    return read(url, ReadOptions.defaults());
  }

  /** Returns a source that reads what a URL names with these options. */
  public static XmlSource read(URL url, ReadOptions options) {
    return new XmlSource(TextInput.of(url, options), options);
  }

  /** Returns a source, good for one use, that reads a stream. */
  public static XmlSource read(InputStream in) {
    return read(in, ReadOptions.defaults());
  }

  /** Returns a source, good for one use, that reads a stream with these options. */
  public static XmlSource read(InputStream in, ReadOptions options) {
    return read(new InputSource(Objects.requireNonNull(in, "in")), options);
  }

  /** Returns a source, good for one use, that reads characters. */
  public static XmlSource read(Reader in) {
    return read(in, ReadOptions.defaults());
  }

  /** Returns a source, good for one use, that reads characters with these options. */
  public static XmlSource read(Reader in, ReadOptions options) {
    return read(new InputSource(Objects.requireNonNull(in, "in")), options);
  }

  /** Returns a source that reads bytes. */
  public static XmlSource read(byte[] bytes) {
    return read(bytes, ReadOptions.defaults());
  }

  /** Returns a source that reads bytes with these options. */
  public static XmlSource read(byte[] bytes, ReadOptions options) {
    return new XmlSource(TextInput.of(bytes, options), options);
  }

  /** Returns a source that reads a SAX input. */
  public static XmlSource read(InputSource input) {
    return read(input, ReadOptions.defaults());
  }

  /** Returns a source that reads a SAX input with these options. */
  public static XmlSource read(InputSource input, ReadOptions options) {
    return new XmlSource(TextInput.of(input, options), options);
  }

  /** Returns a source that reads XML text. */
  public static XmlSource parse(String xml) {
    return parse(xml, ReadOptions.defaults());
  }

  /** Returns a source that reads XML text with these options. */
  public static XmlSource parse(String xml, ReadOptions options) {
    return new XmlSource(TextInput.of(xml, options), options);
  }

  /**
   * Returns a source that walks a document or element of any installed model. An element takes
   * along the namespaces in scope. The tree is not changed.
   *
   * <p>It also takes a {@code StreamSource}, {@code SAXSource}, {@code DOMSource} or {@code
   * StAXSource}, and an {@code XMLStreamReader} or {@code XMLEventReader} at the start of a
   * document or element, which is left just after that.
   */
  public static XmlSource from(Object source) {
    return from(source, ReadOptions.defaults());
  }

  /**
   * Returns a source as {@link #from(Object)} does. A tree obeys only the options' repairs, and an
   * {@link XmlSource} is returned as it is.
   */
  public static XmlSource from(Object source, ReadOptions options) {
    Objects.requireNonNull(source, "source");
    if (source instanceof XmlSource ready) {
      return ready;
    }
    Producer standard = JaxpInput.of(source, options);
    return new XmlSource(standard != null ? standard : TreeInput.of(source, false), options);
  }

  /**
   * Returns a source for XML in whatever shape it comes: a {@link String} of XML, a {@link Path},
   * {@link File}, {@link URL}, {@code byte[]}, {@link InputStream}, {@link Reader} or {@link
   * InputSource}, or what {@link #from} takes. Text is read with the default options, and with
   * locations.
   *
   * @throws XmlException if the object is none of these
   * @since 0.2.0
   */
  public static XmlSource sourceOf(Object xml) {
    if (xml instanceof String text) {
      return parse(text).withLocations();
    } else if (xml instanceof Path file) {
      return read(file).withLocations();
    } else if (xml instanceof File file) {
      return read(file).withLocations();
    } else if (xml instanceof URL url) {
      return read(url).withLocations();
    } else if (xml instanceof byte[] bytes) {
      return read(bytes).withLocations();
    } else if (xml instanceof InputStream in) {
      return read(in).withLocations();
    } else if (xml instanceof Reader in) {
      return read(in).withLocations();
    } else if (xml instanceof InputSource input) {
      return read(input).withLocations();
    }
    // A tree that has locations gives them unasked, and asking any other would only cost time.
    boolean mayBeText =
        xml instanceof XmlSource
            || xml instanceof Source
            || xml instanceof XMLStreamReader
            || xml instanceof XMLEventReader;
    return mayBeText ? from(xml).withLocations() : from(xml);
  }

  /**
   * Compares the content of two documents or elements. Each may be whatever {@link #sourceOf}
   * takes. If either is an element, only the root elements are compared.
   */
  public static Comparison compare(Object expected, Object actual) {
    return compare(expected, actual, CompareOptions.defaults());
  }

  /** Compares as {@link #compare(Object, Object)} does, with these options. */
  public static Comparison compare(Object expected, Object actual, CompareOptions options) {
    return Comparison.of(
        sideOf(Objects.requireNonNull(expected, "expected"))::sendTo,
        sideOf(Objects.requireNonNull(actual, "actual"))::sendTo,
        options);
  }

  /**
   * Returns where a node of any model was read, if it was built {@link XmlSource#withLocations}.
   */
  public static Optional<Location> locationOf(Object node) {
    return Models.owning(node).walker().locationOf(node);
  }

  /** Returns the base URI of a node of any model, following {@code xml:base}. */
  public static Optional<String> baseUriOf(Object node) {
    return Models.owning(node).walker().baseUriOf(node);
  }

  private static Pipeline sideOf(Object side) {
    Pipeline pipeline = sourceOf(side).pipeline();
    return pipeline.input().isTree()
        ? pipeline.withContext(pipeline.context().withNodeTracking())
        : pipeline;
  }
}
