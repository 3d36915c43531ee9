package org.xmlgraft.it.contract;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xmlgraft.Xml;
import org.xmlgraft.compare.CompareOptions;
import org.xmlgraft.compare.Comparison;
import org.xmlgraft.it.support.TestFiles;

/** In real documents too, one edit of an element is one difference. */
class CompareCorpusTest {
  private static final List<Consumer<Element>> EDITS =
      List.of(
          element -> element.getParentNode().removeChild(element),
          element -> element.getParentNode().insertBefore(element.cloneNode(true), element),
          element -> element.getOwnerDocument().renameNode(element, "urn:example:new", "n:new"),
          element -> element.getOwnerDocument().getDocumentElement().appendChild(element));

  // A move can take an xsi:type out of the scope of its prefix, which is a second edit.
  private static final CompareOptions OPTIONS = CompareOptions.defaults().ignoringPaths("@*:type");

  @Test
  void oneEditIsOneDifference() {
    Random random = new Random(1);
    List<String> faults = new ArrayList<>();
    for (Path file : TestFiles.corpusFiles("real")) {
      Document original = Xml.read(file).to(Document.class);
      for (Consumer<Element> edit : EDITS) {
        Document edited = Xml.from(original).to(Document.class);
        NodeList elements = edited.getDocumentElement().getElementsByTagName("*");
        // A child of the root would only change places, and might pass nothing but whitespace.
        Element chosen = (Element) elements.item(random.nextInt(elements.getLength() + 1));
        if (chosen != null && chosen.getParentNode() != edited.getDocumentElement()) {
          edit.accept(chosen);
          Comparison comparison = Xml.compare(original, edited, OPTIONS);
          if (comparison.differences().size() != 1) {
            faults.add(file.getFileName() + ", edit " + EDITS.indexOf(edit) + ": " + comparison);
          }
        }
      }
    }
    assertEquals("", String.join("\n", faults));
  }
}
