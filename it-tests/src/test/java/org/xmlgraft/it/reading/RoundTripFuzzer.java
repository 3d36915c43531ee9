package org.xmlgraft.it.reading;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.xmlgraft.Xml;
import org.xmlgraft.XmlSource;
import org.xmlgraft.event.Loss;
import org.xmlgraft.event.Name;
import org.xmlgraft.event.XmlException;
import org.xmlgraft.it.support.StreamLog;
import org.xmlgraft.it.support.TestModel;
import org.xmlgraft.read.Limit;
import org.xmlgraft.read.ReadOptions;

/** A target for Jazzer: any bytes are either refused, or read, written and read again unchanged. */
public final class RoundTripFuzzer {
  private static final List<TestModel> MODELS = TestModel.all();
  private static final ReadOptions SMALL =
      ReadOptions.defaults()
          .withLimit(Limit.DEPTH, 200)
          .withLimit(Limit.ENTITY_EXPANSIONS, 2_000)
          .withLimit(Limit.ENTITY_SIZE, 100_000)
          .withLimit(Limit.INPUT_SIZE, 100_000);

  private RoundTripFuzzer() {}

  /** Called by Jazzer. Any exception that leaves this method is a finding. */
  public static void fuzzerTestOneInput(byte[] input) {
    Optional<List<String>> events = unlessRefused(() -> StreamLog.of(Xml.read(input, SMALL)));
    if (events.isEmpty()) {
      return;
    }
    XmlSource source = Xml.read(input, SMALL);
    List<String> content = StreamLog.contentOf(source);
    assertReadsBack(content, source);
    TestModel model = MODELS.get(input.length % MODELS.size());
    List<Loss> losses = new ArrayList<>();
    Optional<Object> tree = unlessRefused(() -> model.document(source.onLoss(losses::add)));
    if (tree.isPresent()) {
      assertReadsBack(content, Xml.from(tree.get()));
      // Some models give xml:id the type ID, which is a gain and not a loss.
      if (losses.isEmpty() && !content.toString().contains(Name.XML_ID.toString())) {
        assertEquals(events.get(), StreamLog.of(Xml.from(tree.get())), model.name);
      }
    }
  }

  private static void assertReadsBack(List<String> content, XmlSource source) {
    unlessRefused(source::asString)
        .ifPresent(text -> assertEquals(content, StreamLog.contentOf(Xml.parse(text)), text));
  }

  private static <T> Optional<T> unlessRefused(Supplier<T> work) {
    try {
      return Optional.of(work.get());
    } catch (XmlException e) {
      return Optional.empty();
    }
  }
}
