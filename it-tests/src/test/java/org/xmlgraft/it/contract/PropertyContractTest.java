package org.xmlgraft.it.contract;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import javax.xml.parsers.ParserConfigurationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;
import org.xmlgraft.Xml;
import org.xmlgraft.XmlSource;
import org.xmlgraft.event.Loss;
import org.xmlgraft.event.XmlException;
import org.xmlgraft.it.support.DomTestModel;
import org.xmlgraft.it.support.Item;
import org.xmlgraft.it.support.StreamLog;
import org.xmlgraft.it.support.TestModel;
import org.xmlgraft.write.WriteOptions;

/** Seeded random documents and trees, in every model. */
@ParameterizedClass
@MethodSource(TestModel.ALL)
class PropertyContractTest {
  private static final int SEEDS = Integer.getInteger("xmlgraft.seeds", 100);
  private static final List<String> ENCODINGS = List.of("UTF-8", "UTF-16", "UTF-32LE", "GB18030");

  @Parameter TestModel model;

  @Test
  void randomDocumentsSurviveEveryRoute() {
    List<TestModel> models = TestModel.all();
    for (int seed = 0; seed < SEEDS; seed++) {
      String xml = RandomDocument.of(seed);
      XmlSource text = Xml.read(xml.getBytes(StandardCharsets.UTF_8));
      List<String> content = StreamLog.contentOf(text);
      Set<Loss.Kind> losses = EnumSet.noneOf(Loss.Kind.class);
      Object tree = model.document(text.onLoss(loss -> losses.add(loss.kind())));
      if (losses.isEmpty()) {
        assertEquals(StreamLog.of(text), StreamLog.of(Xml.from(tree)), xml);
      }
      String outline = model.outline(tree);
      for (TestModel other : models) {
        assertEquals(
            outline, other.outline(other.document(Xml.from(tree))), other + " from " + xml);
      }
      ByteArrayOutputStream written = new ByteArrayOutputStream();
      Charset encoding = Charset.forName(ENCODINGS.get(seed % ENCODINGS.size()));
      Xml.from(tree).write(written, WriteOptions.defaults().withEncoding(encoding));
      assertEquals(content, StreamLog.contentOf(Xml.read(written.toByteArray())), xml);
    }
  }

  @Test
  void randomHandBuiltTreesKeepTheirMeaningOrAreRefused() throws ParserConfigurationException {
    int refused = 0;
    int trees = 4 * SEEDS;
    for (int seed = 0; seed < trees; seed++) {
      Object dom = RandomDom.of(seed);
      String written;
      try {
        written = Xml.from(model.document(Xml.from(dom))).asString();
      } catch (XmlException e) {
        assertNotNull(e.location().path(), e::getMessage);
        refused++;
        continue;
      }
      assertEquals(
          meaning(new DomTestModel(), dom), meaning(model, model.parse(written)), "seed " + seed);
    }
    assertTrue(refused > trees / 20 && refused < trees * 2 / 3, refused + " refused");
  }

  /**
   * Spells a tree without what a repair may change: prefixes, declarations and the bounds of text.
   */
  private static String meaning(TestModel model, Object node) {
    Item item = model.describe(node);
    return switch (item.kind()) {
      case TEXT, CDATA -> item.value();
      case DOCUMENT, ELEMENT ->
          "<{"
              + item.uri()
              + "}"
              + local(item.name())
              + item.attributes().stream()
                  .map(a -> "{" + a.uri() + "}" + local(a.name()) + "=" + a.value())
                  .sorted()
                  .toList()
              + model.childNodes(node).stream()
                  .map(child -> meaning(model, child))
                  .collect(Collectors.joining())
              + ">";
      default -> "<" + item.kind() + item.name() + " " + item.value() + ">";
    };
  }

  private static String local(String qualifiedName) {
    return qualifiedName.substring(qualifiedName.indexOf(':') + 1);
  }
}
