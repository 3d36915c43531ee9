package org.xmlgraft.benchmarks;

import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jdom2.Document;
import org.jdom2.Element;
import org.xmlgraft.Xml;
import org.xmlgraft.write.WriteOptions;

/** Jobs that write a tree as UTF-8 into a buffer that is used again and again. */
final class Writing {
  private Writing() {}

  static List<Row> rows() {
    return Stream.concat(Model.ALL.stream().map(Writing::row), Stream.of(savingOneEdit())).toList();
  }

  /**
   * Reads a document, adds an attribute halfway through it, and writes it: in its layout, or not.
   */
  static Row savingOneEdit() {
    return new Row(
        editing(Job.XMLGRAFT, WriteOptions.defaults()::withLayoutOf),
        editing("xmlgraft, writing plainly", original -> WriteOptions.defaults()));
  }

  private static Job editing(String tool, Function<byte[], WriteOptions> options) {
    Work<byte[]> work =
        Work.onBytes(
            () -> {
              ByteArrayOutputStream buffer = new ByteArrayOutputStream();
              return original -> {
                Document tree = Xml.read(original).to(Document.class);
                Element element = tree.getRootElement();
                while (!element.getChildren().isEmpty()) {
                  element = element.getChildren().get(element.getChildren().size() / 2);
                }
                element.setAttribute("edited", "yes");
                buffer.reset();
                Xml.from(tree).write(buffer, options.apply(original));
                return buffer;
              };
            });
    return new Job("edit JDOM2 and save", tool, work);
  }

  static <D> Row row(Model<D> model) {
    return new Row(
        job(model, Job.XMLGRAFT, () -> (tree, out) -> Xml.from(tree).write(out)),
        job(model, model.writerName(), model.writer()));
  }

  private static <D> Job job(Model<D> model, String tool, Callable<Model.TreeWriter<D>> writers) {
    Work<D> work =
        new Work<>(
            model::parse,
            () -> {
              Model.TreeWriter<D> writer = writers.call();
              ByteArrayOutputStream buffer = new ByteArrayOutputStream();
              return tree -> {
                buffer.reset();
                writer.write(tree, buffer);
                return buffer;
              };
            });
    return new Job("write " + model.title(), tool, work);
  }
}
