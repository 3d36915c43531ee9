package org.xmlgraft.benchmarks;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import javax.xml.transform.dom.DOMResult;
import javax.xml.transform.sax.TransformerHandler;
import net.sf.saxon.TransformerFactoryImpl;
import org.jdom2.input.SAXBuilder;
import org.jdom2.located.LocatedJDOMFactory;
import org.xml.sax.InputSource;
import org.xml.sax.XMLReader;
import org.xmlgraft.Xml;
import org.xmlgraft.read.ReadOptions;
import org.xmlgraft.tree.LinkedDocument;
import org.xmlgraft.tree.TinyDocument;

/** Jobs that build a tree from text. */
final class Reading {
  private Reading() {}

  static List<Row> fromText() {
    return List.of(
        new Row(ours(Model.DOM), saxon()),
        new Row(ours(Model.DOM), theirs(Model.DOM)),
        new Row(ours("tiny", TinyDocument.class), theirs(Model.DOM)),
        new Row(ours("linked", LinkedDocument.class), theirs(Model.DOM)),
        new Row(ours(Model.JDOM2), theirs(Model.JDOM2)),
        new Row(ours(Model.XOM), theirs(Model.XOM)),
        new Row(ours(Model.DOM4J), theirs(Model.DOM4J)));
  }

  static List<Row> messages() {
    return Model.ALL.stream()
        .map(
            model ->
                new Row(
                    ours(model).on(Input.MESSAGES),
                    new Job(
                            task(model.title()),
                            "new " + model.readerName(),
                            Work.onBytes(() -> model::parse))
                        .on(Input.MESSAGES)))
        .toList();
  }

  /** Takes DOM and XOM, whose own builders are the fastest and so the hardest to beat. */
  static List<Row> unusualDocuments() {
    List<Row> rows = new ArrayList<>();
    for (Model<?> model : List.of(Model.DOM, Model.XOM)) {
      rows.add(unusual("internal subset", model, ours(model), Input.INTERNAL_SUBSET));
      rows.add(unusual("resolver set", model, withResolver(model), Input.EXTERNAL_DTD));
      rows.add(unusual("25,000 distinct names", model, ours(model), Input.DISTINCT_NAMES));
      rows.add(unusual("one very long text", model, ours(model), Input.LONG_TEXT));
    }
    rows.add(withLocations());
    return rows;
  }

  private static Row unusual(String what, Model<?> model, Job ours, Input input) {
    return new Row(model.title() + ", " + what, ours.on(input), theirs(model).on(input));
  }

  /** The peers always have this resolver. */
  private static Job withResolver(Model<?> model) {
    ReadOptions options = ReadOptions.defaults().withEntityResolver(Peers.NOTHING_OUTSIDE);
    Work<?> work = Work.onBytes(() -> bytes -> Xml.read(bytes, options).to(model.type()));
    return new Job(task(model.title()) + " with a resolver", Job.XMLGRAFT, work);
  }

  private static Row withLocations() {
    String task = "JDOM2, with locations";
    Work<?> ours =
        Work.onBytes(() -> bytes -> Xml.read(bytes).withLocations().to(Model.JDOM2.type()));
    Work<?> theirs =
        Work.onBytes(
            () -> {
              SAXBuilder builder = Peers.saxBuilder();
              builder.setJDOMFactory(new LocatedJDOMFactory());
              return bytes -> builder.build(new ByteArrayInputStream(bytes));
            });
    return new Row(new Job(task, Job.XMLGRAFT, ours), new Job(task, "LocatedJDOMFactory", theirs));
  }

  static Job ours(Model<?> model) {
    return ours(model.title(), model.type());
  }

  static <D> Job theirs(Model<D> model) {
    Work<byte[]> work =
        Work.onBytes(
            () -> {
              Step<InputStream, D> reused = model.reader().call();
              return bytes -> reused.apply(new ByteArrayInputStream(bytes));
            });
    return new Job(task(model.title()), model.readerName(), work);
  }

  private static Job ours(String title, Class<?> type) {
    return new Job(
        task(title), Job.XMLGRAFT, Work.onBytes(() -> bytes -> Xml.read(bytes).to(type)));
  }

  private static Job saxon() {
    Work<byte[]> work =
        Work.onBytes(
            () -> {
              TransformerFactoryImpl saxon = new TransformerFactoryImpl();
              XMLReader reader = Peers.xmlReader();
              return bytes -> {
                DOMResult result = new DOMResult();
                TransformerHandler handler = Peers.saxonHandler(saxon, result);
                reader.setContentHandler(handler);
                reader.setProperty("http://xml.org/sax/properties/lexical-handler", handler);
                reader.parse(new InputSource(new ByteArrayInputStream(bytes)));
                return result.getNode();
              };
            });
    return new Job(task("DOM"), "Saxon-HE DOMWriter", work);
  }

  private static String task(String title) {
    return "read " + title;
  }
}
