package org.xmlgraft.it.reading;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.xmlgraft.it.support.Refusals.assertRefused;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.lang.ref.WeakReference;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;
import org.xmlgraft.Xml;
import org.xmlgraft.XmlSource;
import org.xmlgraft.event.ProxyReceiver;
import org.xmlgraft.event.Receiver;
import org.xmlgraft.read.ReadOptions;
import org.xmlgraft.tree.LinkedDocument;
import org.xmlgraft.tree.LinkedElement;
import org.xmlgraft.tree.TinyDocument;

/** A {@code stream()} never ends early as if it were complete, and leaves nothing open. */
@ParameterizedClass
@ValueSource(strings = {"xmlgraft", "jdk", "tree"})
class StreamEndingTest {
  private static final String XML = "<r>" + "<e/>".repeat(50_000) + "</r>";

  @Parameter String origin;

  private final List<String> endings = Collections.synchronizedList(new ArrayList<>());
  private volatile Thread reader;

  @Test
  void onlyAForeignParserNeedsAThread() {
    try (Stream<LinkedElement> records = records()) {
      assertEquals(50_000, records.count());
    }
    assertEquals(origin.equals("jdk"), !Thread.currentThread().equals(reader));
    assertEquals(List.of("close"), endings);
  }

  @Test
  void useAfterClosingThrows() {
    Stream<LinkedElement> records = records();
    Iterator<LinkedElement> each = records.iterator();
    each.next();
    records.close();
    assertEquals(Set.of("abort"), Set.copyOf(endings));
    assertThrows(IllegalStateException.class, each::hasNext);
  }

  @Test
  void closingFromAnotherThreadEndsTheReadingWithAnException() {
    Stream<LinkedElement> records = records();
    assertThrows(
        IllegalStateException.class,
        () -> records.forEach(record -> CompletableFuture.runAsync(records::close).join()));
  }

  @Test
  void anInterruptIsThrownEachTime() {
    try (Stream<LinkedElement> records = records()) {
      Iterator<LinkedElement> each = records.iterator();
      each.next();
      Thread.currentThread().interrupt();
      assertRefused(each::hasNext, "interrupted");
      assertTrue(Thread.interrupted());
      assertRefused(each::hasNext, "interrupted");
    }
  }

  @Test
  void anAbandonedStreamLetsGoOfItsSource() throws InterruptedException {
    WeakReference<Object> source = readOneAndForget();
    for (int i = 0; i < 200 && !source.refersTo(null); i++) {
      System.gc();
      Thread.sleep(5);
    }
    assertTrue(source.refersTo(null));
  }

  private WeakReference<Object> readOneAndForget() {
    InputStream in = new ByteArrayInputStream(XML.getBytes(StandardCharsets.UTF_8));
    Object input = origin.equals("tree") ? Xml.read(in).to(LinkedDocument.class) : in;
    XmlSource source =
        origin.equals("tree")
            ? Xml.from(input)
            : Xml.read(in, ReadOptions.defaults().withParser(origin));
    assertTrue(source.stream("e", LinkedElement.class).findFirst().isPresent());
    return new WeakReference<>(input);
  }

  private Stream<LinkedElement> records() {
    XmlSource source =
        origin.equals("tree")
            ? Xml.from(Xml.parse(XML).to(TinyDocument.class))
            : Xml.parse(XML, ReadOptions.defaults().withParser(origin));
    return source.filter(Watcher::new).stream("e", LinkedElement.class);
  }

  private final class Watcher extends ProxyReceiver {
    Watcher(Receiver next) {
      super(next);
    }

    @Override
    public void close() {
      reader = Thread.currentThread();
      endings.add("close");
      super.close();
    }

    @Override
    public void abort() {
      endings.add("abort");
      super.abort();
    }
  }
}
