package org.xmlgraft.examples.spark;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Collections;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.apache.spark.input.PortableDataStream;

/** The records of one task's files, of which only one is open at a time. */
final class PartitionRecords<T> implements Iterator<T> {
  private final Iterator<PortableDataStream> files;
  private final BiFunction<String, InputStream, Stream<T>> reader;
  private InputStream bytes = InputStream.nullInputStream();
  private Stream<T> stream = Stream.empty();
  private Iterator<T> records = Collections.emptyIterator();

  PartitionRecords(
      Iterator<PortableDataStream> files, BiFunction<String, InputStream, Stream<T>> reader) {
    this.files = files;
    this.reader = reader;
  }

  @Override
  public boolean hasNext() {
    while (!records.hasNext() && files.hasNext()) {
      close();
      PortableDataStream file = files.next();
      bytes = file.open();
      stream = reader.apply(file.getPath(), bytes);
      records = stream.iterator();
    }
    return records.hasNext();
  }

  @Override
  public T next() {
    if (!hasNext()) {
      throw new NoSuchElementException();
    }
    return records.next();
  }

  /** Closes the current file, which a task that fails or has enough leaves half read. */
  void close() {
    stream.close();
    try {
      bytes.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
