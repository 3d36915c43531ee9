package org.xmlgraft.it.reading;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.xmlgraft.it.support.Refusals.assertRefused;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.lang.ref.WeakReference;
import java.lang.reflect.Proxy;
import java.net.URL;
import java.net.URLClassLoader;
import java.net.URLConnection;
import java.net.URLStreamHandler;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.xml.sax.EntityResolver;
import org.xmlgraft.Xml;
import org.xmlgraft.XmlSource;
import org.xmlgraft.event.Name;
import org.xmlgraft.event.Receiver;
import org.xmlgraft.it.support.Parsers;
import org.xmlgraft.it.support.TestModel;
import org.xmlgraft.read.ReadOptions;

/** The pools stay sound and hold on to nothing. */
class UnderLoadTest {
  private static final byte[] SMALL = "<a><b/></a>".getBytes(StandardCharsets.UTF_8);

  /** Keeping each document's names would take about 40 MB. */
  @Test
  void manyThreadsGetRightResultsInAFlatHeap(@TempDir Path folder) throws Exception {
    assertEquals(List.of("100000 of 100000 right"), ForkedJvm.run("48m", Load.class, folder));
  }

  @ParameterizedTest
  @MethodSource(Parsers.BOTH)
  void failuresAndNestedReadsLeaveThePoolsSound(ReadOptions options) {
    RuntimeException own = new IllegalStateException();
    String expected = Xml.read(SMALL, options).asString();
    for (int i = 0; i < 20; i++) {
      Receiver throwing =
          atEachElement(
              () -> {
                throw own;
              });
      assertSame(
          own,
          assertThrows(RuntimeException.class, () -> Xml.read(SMALL, options).sendTo(throwing)));
      assertRefused(() -> Xml.read(failingAfter("<a><b>"), options).asString(), "disk on fire");
      List<String> nested = new ArrayList<>();
      Xml.read(SMALL, options)
          .sendTo(atEachElement(() -> nested.add(Xml.read(SMALL, options).asString())));
      assertEquals(List.of(expected, expected), nested);
    }
  }

  @ParameterizedTest
  @MethodSource(TestModel.ALL)
  void nothingKeepsAFinishedTreeAlive(TestModel model) throws InterruptedException {
    assertCollected(new WeakReference<>(model.document(Xml.read(SMALL))));
    assertCollected(
        new WeakReference<>(
            model.document(Xml.parse("<!DOCTYPE a [<!ENTITY e ''>]><a/>").withLocations())));
  }

  @ParameterizedTest
  @MethodSource(Parsers.BOTH)
  void nothingKeepsAClassLoaderAlive(ReadOptions options) throws Exception {
    assertCollected(readWithThrowawayLoader(options));
  }

  @ParameterizedTest
  @MethodSource(Parsers.BOTH)
  void onlyOurOwnStreamsAreClosed(ReadOptions options) throws IOException {
    for (String xml : List.of("<a/>", "<a>")) {
      WatchedStream callers = new WatchedStream(xml);
      WatchedStream ours = new WatchedStream(xml);
      for (XmlSource source :
          List.of(Xml.read(callers, options), Xml.read(ours.asUrl(), options))) {
        if (xml.endsWith("/>")) {
          source.asString();
        } else {
          assertRefused(source::asString);
        }
      }
      assertFalse(callers.closed);
      assertTrue(ours.closed);
    }
  }

  private static WeakReference<Object> readWithThrowawayLoader(ReadOptions options)
      throws IOException {
    ClassLoader original = Thread.currentThread().getContextClassLoader();
    try (URLClassLoader loader = new URLClassLoader(new URL[0], original)) {
      Thread.currentThread().setContextClassLoader(loader);
      Class<?>[] types = {Receiver.class, EntityResolver.class};
      Object foreign = Proxy.newProxyInstance(loader, types, (proxy, method, arguments) -> null);
      Xml.read(SMALL, options).sendTo((Receiver) foreign);
      Xml.read(SMALL, options.withEntityResolver((EntityResolver) foreign))
          .sendTo((Receiver) foreign);
      return new WeakReference<>(loader);
    } finally {
      Thread.currentThread().setContextClassLoader(original);
    }
  }

  private static void assertCollected(WeakReference<Object> reference) throws InterruptedException {
    for (int i = 0; i < 20 && !reference.refersTo(null); i++) {
      System.gc();
      Thread.sleep(i);
    }
    assertTrue(reference.refersTo(null), "still reachable");
  }

  private static Receiver atEachElement(Runnable action) {
    return new Receiver() {
      @Override
      public void startElement(Name name) {
        action.run();
      }
    };
  }

  private static InputStream failingAfter(String start) {
    InputStream failing =
        new InputStream() {
          @Override
          public int read() throws IOException {
            throw new IOException("disk on fire");
          }
        };
    return new SequenceInputStream(new WatchedStream(start), failing);
  }

  private static final class WatchedStream extends ByteArrayInputStream {
    boolean closed;

    WatchedStream(String text) {
      super(text.getBytes(StandardCharsets.UTF_8));
    }

    @Override
    public void close() {
      closed = true;
    }

    URL asUrl() throws IOException {
      URLStreamHandler handler =
          new URLStreamHandler() {
            @Override
            protected URLConnection openConnection(URL url) {
              return new URLConnection(url) {
                @Override
                public void connect() {}

                @Override
                public InputStream getInputStream() {
                  return WatchedStream.this;
                }
              };
            }
          };
      return new URL(null, "watched:stream", handler);
    }
  }
}
