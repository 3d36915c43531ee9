package org.xmlgraft.benchmarks;

import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.concurrent.Callable;
import org.xmlgraft.Xml;

/** Jobs that write a tree as UTF-8 into a buffer that is used again and again. */
final class Writing {
  private Writing() {}

  static List<Row> rows() {
    return Model.ALL.stream().map(Writing::row).toList();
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
