package org.xmlgraft;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.InputStream;
import java.io.Reader;
import java.net.URL;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import javax.xml.stream.XMLEventReader;
import javax.xml.stream.XMLStreamReader;
import javax.xml.transform.Source;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;
import org.xmlgraft.compare.CompareOptions;
import org.xmlgraft.compare.Comparison;
import org.xmlgraft.event.Location;
import org.xmlgraft.event.XmlException;
import org.xmlgraft.read.ReadOptions;
import org.xmlgraft.source.Inputs;
import org.xmlgraft.source.Models;
import org.xmlgraft.source.Pipeline;
import org.xmlgraft.source.TextInput;
import org.xmlgraft.source.TreeInput;
import org.xmlgraft.write.WriteOptions;
import org.xmlgraft.write.file.WholeFile;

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
   * Returns a source that reads a fragment: any sequence of text, elements, comments and
   * instructions. If it is built under a parent, it is read in that parent's namespaces. For a file
   * or stream, use {@link ReadOptions#asFragment()}.
   *
   * @since 0.2.0
   */
  public static XmlSource parseFragment(String xml) {
    return parseFragment(xml, Map.of());
  }

  /**
   * Returns a source that reads a fragment in which these namespaces are in scope.
   *
   * @param namespaces the URI of each prefix, with the empty prefix for the default namespace
   * @throws IllegalArgumentException if XML does not allow one of these declarations
   * @since 0.2.0
   */
  public static XmlSource parseFragment(String xml, Map<String, String> namespaces) {
    return parse(xml, ReadOptions.defaults().asFragment(namespaces));
  }

  /**
   * Returns a source that walks a document or element of any installed model. An element takes
   * along the namespaces in scope. The tree is not changed.
   *
   * <p>A text node, comment or instruction, a DOM {@code DocumentFragment}, and a {@code List} or
   * other {@code Iterable} of nodes, such as XOM's {@code Nodes}, each give a fragment.
   *
   * <p>It also takes a {@code StreamSource}, {@code SAXSource}, {@code DOMSource} or {@code
   * StAXSource}, and an {@code XMLStreamReader} or {@code XMLEventReader} at the start of a
   * document or element, which is left just after that.
   *
   * @throws XmlException if the object is none of these, or is an attribute
   */
  public static XmlSource from(Object source) {
    return from(source, ReadOptions.defaults());
  }

  /**
   * Returns a source as {@link #from(Object)} does, with these options. A tree or an {@link
   * XmlSource} obeys repairs, a schema, the dropping of ignorable whitespace, and any limit that
   * you changed on depth, attributes or names.
   *
   * @throws XmlException if an option cannot apply, such as DTD validation to a tree
   */
  public static XmlSource from(Object source, ReadOptions options) {
    Objects.requireNonNull(source, "source");
    if (source instanceof XmlSource ready) {
      return options.equals(ReadOptions.defaults())
          ? ready
          : new XmlSource(Inputs.of(ready.pipeline(), options));
    }
    return new XmlSource(Inputs.of(source, options));
  }

  /**
   * Returns the nodes that a DOM list has now, as a fragment. The JDK's {@code getChildNodes()}
   * returns the parent itself, so only the declared type tells that its children are meant.
   *
   * @since 0.2.0
   */
  public static XmlSource from(NodeList nodes) {
    return from(nodes, ReadOptions.defaults());
  }

  /**
   * Does as {@link #from(NodeList)}, with these options.
   *
   * @since 0.2.0
   */
  public static XmlSource from(NodeList nodes, ReadOptions options) {
    return from(TreeInput.nodesIn(Objects.requireNonNull(nodes, "source")), options);
  }

  /**
   * Does as {@link #from(Object)} for a node whose class is a list too, such as {@code
   * IIOMetadataNode}. The node is meant, and not its children.
   *
   * @since 0.2.0
   */
  public static <N extends Node & NodeList> XmlSource from(N node) {
    return from(node, ReadOptions.defaults());
  }

  /**
   * Does as {@link #from(Node)}, with these options.
   *
   * @since 0.2.0
   */
  public static <N extends Node & NodeList> XmlSource from(N node, ReadOptions options) {
    return from((Object) node, options);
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
   * takes. If either is an element, only the root elements are compared. A {@code String} is read
   * as a fragment if the other side is one.
   */
  public static Comparison compare(Object expected, Object actual) {
    return compare(expected, actual, CompareOptions.defaults());
  }

  /** Compares as {@link #compare(Object, Object)} does, with these options. */
  public static Comparison compare(Object expected, Object actual, CompareOptions options) {
    Objects.requireNonNull(expected, "expected");
    Objects.requireNonNull(actual, "actual");
    return Comparison.of(
        sideOf(expected, actual)::sendTo, sideOf(actual, expected)::sendTo, options);
  }

  /**
   * Reads a file into a tree, lets the editor change the tree, and saves it {@linkplain
   * WriteOptions#withLayoutOf(byte[]) in the file's layout}. The file is replaced whole or not at
   * all, and is not touched if nothing changed or the editor throws.
   *
   * @param type the document or element class of any installed model
   * @return whether the file was changed
   * @throws XmlException if the file cannot be read or written, or was changed by somebody else
   *     while the editor ran
   * @since 0.2.0
   */
  public static <T> boolean edit(Path file, Class<T> type, Consumer<? super T> editor) {
    return edit(file, type, WriteOptions.defaults(), editor);
  }

  /**
   * Edits as {@link #edit(Path, Class, Consumer)} does, with options such as {@link
   * WriteOptions#indentingChanges}. The file is their original.
   *
   * @since 0.2.0
   */
  public static <T> boolean edit(
      Path file, Class<T> type, WriteOptions writing, Consumer<? super T> editor) {
    return edit(file, type, ReadOptions.defaults(), writing, editor);
  }

  /**
   * Edits as {@link #edit(Path, Class, WriteOptions, Consumer)} does, and reads with these options.
   *
   * @throws XmlException also if they ask for XInclude
   * @since 0.2.0
   */
  public static <T> boolean edit(
      Path file,
      Class<T> type,
      ReadOptions reading,
      WriteOptions writing,
      Consumer<? super T> editor) {
    Objects.requireNonNull(editor, "editor");
    if (reading.processesXInclude()) {
      throw new XmlException(
          XmlException.Kind.USAGE,
          "Saving a file that was read with XInclude would copy the included files into it.",
          "Edit each file by itself, without XInclude.");
    }
    return WholeFile.update(
        file,
        reading,
        bytes -> {
          WriteOptions layout = writing.withLayoutOf(file, reading);
          InputSource input = new InputSource(new ByteArrayInputStream(bytes));
          input.setSystemId(file.toUri().toString());
          T tree = read(input, reading).to(type);
          editor.accept(tree);
          ByteArrayOutputStream out = new ByteArrayOutputStream(bytes.length);
          from(tree, ReadOptions.defaults().withRepairs(reading.repairs())).write(out, layout);
          return out.toByteArray();
        });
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

  private static Pipeline sideOf(Object side, Object other) {
    Pipeline pipeline =
        side instanceof String text
                && !(other instanceof String)
                && sourceOf(other).pipeline().isFragment()
            ? parseFragment(text).withLocations().pipeline()
            : sourceOf(side).pipeline();
    return pipeline.input().isTree()
        ? pipeline.withContext(pipeline.context().withNodeTracking())
        : pipeline;
  }
}
