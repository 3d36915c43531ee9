package org.xmlgraft.benchmarks;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import javax.xml.transform.dom.DOMResult;
import javax.xml.transform.sax.TransformerHandler;
import net.sf.saxon.TransformerFactoryImpl;
import org.xml.sax.InputSource;
import org.xml.sax.XMLReader;
import org.xmlgraft.Xml;
import org.xmlgraft.model.ObjectModel;
import org.xmlgraft.read.ReadOptions;
import org.xmlgraft.tree.LinkedDocument;
import org.xmlgraft.tree.TinyDocument;

/** Jobs that build a tree from text, from recorded events or from a tiny tree. */
final class Reading {
  private Reading() {}

  static List<Row> fromText() {
    List<Row> rows = new ArrayList<>();
    Model.ALL.forEach(model -> rows.add(new Row(ours(model), theirs(model))));
    rows.add(new Row(ours(Model.DOM), saxon()));
    rows.add(new Row(ours("tiny", TinyDocument.class), theirs(Model.DOM)));
    rows.add(new Row(ours("linked", LinkedDocument.class), theirs(Model.DOM)));
    return rows;
  }

  static List<Row> onTheJdkParser() {
    ReadOptions jdk = ReadOptions.defaults().withParser("jdk");
    return Model.ALL.stream()
        .map(
            model -> {
              Work<?> work = Work.onBytes(() -> bytes -> Xml.read(bytes, jdk).to(model.type()));
              return new Row(new Job(task(model.title()), "JDK parser", work), theirs(model));
            })
        .toList();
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

  static List<Row> fromEvents() {
    List<Row> rows = new ArrayList<>();
    Model.ALL.forEach(
        model -> rows.add(new Row(replay(model.title(), model.type()), theirs(model))));
    rows.add(new Row(replay("tiny", TinyDocument.class), theirs(Model.DOM)));
    rows.add(new Row(replay("linked", LinkedDocument.class), theirs(Model.DOM)));
    return rows;
  }

  static List<Row> fromTinyTree() {
    Work<TinyDocument> work =
        new Work<>(
            bytes -> Xml.read(bytes).to(TinyDocument.class),
            () -> tiny -> Xml.from(tiny).to(org.jdom2.Document.class));
    return List.of(new Row(new Job("tiny to JDOM2", Job.XMLGRAFT, work), theirs(Model.JDOM2)));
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

  private static Job replay(String title, Class<?> type) {
    Work<Recording> work =
        new Work<>(
            Recording::of,
            () -> {
              ObjectModel model =
                  ObjectModel.installed().stream()
                      .filter(installed -> installed.documentType() == type)
                      .findFirst()
                      .orElseThrow();
              return recording -> recording.playInto(model.newDocumentBuilder());
            });
    return new Job("events to " + title, Job.XMLGRAFT, work);
  }

  private static String task(String title) {
    return "read " + title;
  }
}
