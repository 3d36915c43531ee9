package org.xmlgraft.benchmarks;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.concurrent.Callable;
import javax.xml.transform.Transformer;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import nu.xom.Serializer;
import org.dom4j.io.XMLWriter;
import org.jdom2.output.XMLOutputter;

/**
 * An object model with its own tools.
 *
 * @param reader makes the library's builder, ready to be reused
 * @param writer makes the library's serializer
 */
record Model<D>(
    String title,
    Class<D> type,
    String readerName,
    Callable<Step<InputStream, D>> reader,
    String writerName,
    Callable<TreeWriter<D>> writer) {

  /** Writes a document to a stream. */
  @FunctionalInterface
  interface TreeWriter<D> {
    void write(D document, OutputStream out) throws Exception;
  }

  static final Model<org.w3c.dom.Document> DOM =
      new Model<>(
          "DOM",
          org.w3c.dom.Document.class,
          "DocumentBuilder",
          () -> Peers.documentBuilder()::parse,
          "Transformer",
          () -> {
            Transformer identity = TransformerFactory.newDefaultInstance().newTransformer();
            // Otherwise a root named html makes it write HTML.
            identity.setOutputProperty("method", "xml");
            return (document, out) ->
                identity.transform(new DOMSource(document), new StreamResult(out));
          });

  static final Model<org.jdom2.Document> JDOM2 =
      new Model<>(
          "JDOM2",
          org.jdom2.Document.class,
          "SAXBuilder",
          () -> Peers.saxBuilder()::build,
          "XMLOutputter",
          () -> new XMLOutputter()::output);

  static final Model<nu.xom.Document> XOM =
      new Model<>(
          "XOM",
          nu.xom.Document.class,
          "Builder",
          () -> new nu.xom.Builder(Peers.xmlReader())::build,
          "Serializer",
          () -> (document, out) -> new Serializer(out).write(document));

  static final Model<org.dom4j.Document> DOM4J =
      new Model<>(
          "dom4j",
          org.dom4j.Document.class,
          "SAXReader",
          () -> Peers.saxReader()::read,
          "XMLWriter",
          () ->
              (document, out) -> {
                XMLWriter writer = new XMLWriter(out);
                writer.write(document);
                writer.flush();
              });

  static final List<Model<?>> ALL = List.of(DOM, JDOM2, XOM, DOM4J);

  /** Builds a tree with the library's own builder, so that it is a tree such as its users have. */
  D parse(byte[] bytes) throws Exception {
    return reader.call().apply(new ByteArrayInputStream(bytes));
  }
}
