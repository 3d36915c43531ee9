package org.xmlgraft.examples.spark;

import java.io.InputStream;
import java.io.Serializable;
import java.util.stream.Stream;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.util.TaskCompletionListener;
import org.xml.sax.InputSource;
import org.xmlgraft.Xml;
import org.xmlgraft.filter.Filter;
import org.xmlgraft.read.ReadOptions;

/**
 * How to cut files into records. Spark ships this to its workers.
 *
 * @param elementPath which elements are records, as {@code XmlSource.stream} takes it
 * @param type the element class of the model to build
 * @param options how to read each file
 * @param filter a serializable filter, as all of xmlgraft's own are
 * @param <T> the type of a record
 */
public record XmlRecords<T>(String elementPath, Class<T> type, ReadOptions options, Filter filter)
    implements Serializable {
  /**
   * Returns the records of all files in a folder, on any file system that Spark can reach. A task
   * holds one record at a time. Map records to plain values before a shuffle or {@code collect}.
   */
  public JavaRDD<T> in(JavaSparkContext spark, String folder) {
    return spark
        .binaryFiles(folder, spark.defaultParallelism())
        .values()
        .mapPartitions(
            files -> {
              PartitionRecords<T> records = new PartitionRecords<>(files, this::read);
              TaskContext.get()
                  .addTaskCompletionListener((TaskCompletionListener) task -> records.close());
              return records;
            });
  }

  private Stream<T> read(String uri, InputStream bytes) {
    InputSource input = new InputSource(bytes);
    input.setSystemId(uri);
    return Xml.read(input, options).filter(filter).stream(elementPath, type);
  }
}
