package org.xmlgraft.it.reading;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.FutureTask;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Element;
import org.xmlgraft.Xml;
import org.xmlgraft.XmlSource;
import org.xmlgraft.event.Name;
import org.xmlgraft.event.ProxyReceiver;
import org.xmlgraft.event.XmlException;
import org.xmlgraft.filter.CommentStripper;
import org.xmlgraft.filter.Filter;
import org.xmlgraft.filter.Renamer;
import org.xmlgraft.filter.Stripper;
import org.xmlgraft.it.support.TestFiles;

/** How much is read, and what is let go, when records are handed over one by one. */
class RecordStreamingTest {
  private static final String BROKEN = "<r><e/><e/>\n<e></oops></r>";

  @Test
  void aLoopThatStopsLeavesTheRestUnread() {
    ByteArrayInputStream in = manyRecords();
    int size = in.available();
    Xml.read(in).forEachWhile("e", Element.class, e -> false);
    assertTrue(in.available() > size / 2);
  }

  @Test
  void aStreamReadsOnlyWhatIsAskedForAndEndsWhenClosed() {
    ByteArrayInputStream in = manyRecords();
    int size = in.available();
    List<String> events = new ArrayList<>();
    Filter observer =
        next ->
            new ProxyReceiver(next) {
              @Override
              public void startElement(Name name) {
                events.add(name.localName());
                super.startElement(name);
              }

              @Override
              public void abort() {
                events.add("abort");
                super.abort();
              }
            };
    try (Stream<Element> records = Xml.read(in).filter(observer).stream("e", Element.class)) {
      assertEquals(size, in.available());
      assertEquals(2, records.limit(2).toList().size());
      assertEquals(List.of("r", "e", "e"), events);
    }
    assertEquals(List.of("r", "e", "e", "abort"), events);
  }

  @Test
  void aStreamThatWasNeverUsedClosesWithoutReading() {
    ByteArrayInputStream in = manyRecords();
    int size = in.available();
    Xml.read(in).stream("e", Element.class).close();
    assertEquals(size, in.available());
  }

  @Test
  void anErrorComesAfterTheRecordsBeforeIt() {
    try (Stream<Element> records = Xml.parse(BROKEN).stream("e", Element.class)) {
      Iterator<Element> each = records.iterator();
      assertEquals("e", each.next().getTagName());
      assertEquals("e", each.next().getTagName());
      assertEquals(2, assertThrows(XmlException.class, each::next).location().line());
    }
  }

  @Test
  void anInterruptEndsTheWait() {
    try (Stream<Element> records = Xml.read(manyRecords()).stream("e", Element.class)) {
      Thread.currentThread().interrupt();
      assertThrows(XmlException.class, records::count);
      assertTrue(Thread.interrupted());
    }
  }

  @Test
  void theConsumersExceptionComesOutAsItIs() {
    IllegalStateException own = new IllegalStateException();
    Consumer<Element> failing =
        e -> {
          throw own;
        };
    assertSame(
        own,
        assertThrows(
            RuntimeException.class, () -> Xml.parse(BROKEN).forEach("e", Element.class, failing)));
  }

  @Test
  void aConsumerMayReadAndStopALoopOfItsOwn() {
    List<String> seen = new ArrayList<>();
    XmlSource source = Xml.parse("<r><e>1</e><e>2</e></r>");
    source.forEach(
        "e",
        Element.class,
        outer ->
            source.forEachWhile(
                "e",
                Element.class,
                inner -> !seen.add(outer.getTextContent() + inner.getTextContent())));
    assertEquals(List.of("11", "21"), seen);
  }

  @Test
  void aNamespaceInAPathMayHoldSlashes() {
    List<Element> found = new ArrayList<>();
    Xml.parse("<r xmlns='http://example.org/a'><e/></r>")
        .forEach("/{http://example.org/a}r/{http://example.org/a}e", Element.class, found::add);
    assertEquals(1, found.size());
  }

  @Test
  void aPredicateChoosesRecordsByTheirAttributes() {
    List<String> found = new ArrayList<>();
    Xml.parse("<r><g k='x'><a n='1'/><a/><a n='2'/></g><g><a n='3'/><a n='4'/></g></r>")
        .forEach("g[@k='x']/a[@n][2]", Element.class, a -> found.add(Xml.from(a).asString()));
    assertEquals(List.of("<a n=\"2\"/>"), found);
  }

  @Test
  void aPositionCountsAmongTheSiblingsThatPassTheStep() {
    List<String> found = new ArrayList<>();
    Xml.parse("<r><a>1</a><b><a>2</a><a>3<a/><a/></a></b><a>4</a></r>")
        .forEach("a[2]", Element.class, a -> found.add(Xml.from(a).asString()));
    assertEquals(List.of("<a>3<a/><a/></a>", "<a>4</a>"), found);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", "/", "a/", "a///b", "a[0]", "a[b]", "@a", "a b", "{urn:a", "a:b:c", ".."})
  void aBadPathIsRefusedAtOnce(String path) {
    assertThrows(IllegalArgumentException.class, () -> Xml.parse("").stream(path, Element.class));
  }

  @Test
  void nothingRecursesOnDepth() throws Exception {
    XmlSource deep =
        Xml.read(TestFiles.caseFile("deep-nesting.xml"))
            .filter(CommentStripper.BOTH)
            .filter(Stripper.all())
            .filter(Renamer.namespace("", "urn:d"))
            .preview("/*/*", Element.class, Optional::of);
    List<Element> roots = new ArrayList<>();
    FutureTask<Boolean> work =
        new FutureTask<>(() -> deep.forEach("*", Element.class, roots::add), true);
    new Thread(null, work, "small stack", 256 << 10).start();
    assertTrue(work.get());
    assertEquals("urn:d", roots.get(0).getFirstChild().getNamespaceURI());
  }

  private static ByteArrayInputStream manyRecords() {
    String xml = "<r>" + "<e>text</e>".repeat(100_000) + "</r>";
    return new ByteArrayInputStream(xml.getBytes(StandardCharsets.UTF_8));
  }
}
