package org.xmlgraft.it.contract;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import org.xmlgraft.Xml;
import org.xmlgraft.XmlSource;
import org.xmlgraft.event.XmlException;
import org.xmlgraft.filter.Filter;
import org.xmlgraft.it.support.TestModel;

/** One document as text and as a tree of a model, which every filter must treat alike. */
record BothSources(TestModel model, List<XmlSource> sources) {
  static BothSources of(TestModel model, XmlSource text) {
    return new BothSources(model, List.of(text, Xml.from(model.document(text))));
  }

  static BothSources of(TestModel model, String xml) {
    return of(model, Xml.parse(xml));
  }

  static BothSources of(TestModel model, Path file) {
    return of(model, Xml.read(file));
  }

  BothSources map(UnaryOperator<XmlSource> step) {
    return new BothSources(model, sources.stream().map(step).toList());
  }

  BothSources filter(Filter filter) {
    return map(source -> source.filter(filter));
  }

  void assertOutline(String expected) {
    assertEquals(expected, model.outline(model.document(sources.get(0))), "from text");
    assertEquals(expected, model.outline(model.document(sources.get(1))), "from a tree");
  }

  void assertRefused(String... partsOfProblem) {
    for (XmlSource source : sources) {
      String problem = assertThrows(XmlException.class, () -> model.document(source)).problem();
      for (String part : partsOfProblem) {
        assertTrue(problem.contains(part), problem);
      }
    }
  }
}
