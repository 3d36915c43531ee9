package org.xmlgraft.benchmarks;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import org.w3c.dom.Document;
import org.xmlgraft.Xml;
import org.xmlgraft.compare.CompareOptions;
import org.xmlgraft.event.NodeKind;
import org.xmlgraft.tree.LinkedElement;
import org.xmlgraft.tree.LinkedNode;
import org.xmlgraft.tree.TinyDocument;
import org.xmlunit.builder.DiffBuilder;

/** Jobs that compare two equal trees, so that no tool can stop early. */
final class Comparing {
  private record Pair<D>(D expected, D actual) {}

  private Comparing() {}

  static Row twoDoms() {
    return new Row(
        domJob(Job.XMLGRAFT, pair -> Xml.compare(pair.expected, pair.actual).isSame()),
        domJob(
            "XMLUnit",
            pair ->
                !DiffBuilder.compare(pair.expected)
                    .withTest(pair.actual)
                    .build()
                    .hasDifferences()));
  }

  static Job shuffledSiblings() {
    CompareOptions anyOrder = CompareOptions.defaults().ignoringElementOrder();
    Work<Pair<TinyDocument>> work =
        new Work<>(
            bytes -> new Pair<>(Xml.read(bytes).to(TinyDocument.class), shuffled(bytes)),
            () -> pair -> confirm(Xml.compare(pair.expected, pair.actual, anyOrder).isSame()));
    return new Job("compare shuffled siblings", Job.XMLGRAFT, work);
  }

  private static Job domJob(String tool, Predicate<Pair<Document>> isSame) {
    Work<Pair<Document>> work =
        new Work<>(
            bytes -> new Pair<>(Model.DOM.parse(bytes), Model.DOM.parse(bytes)),
            () -> pair -> confirm(isSame.test(pair)));
    return new Job("compare two DOMs", tool, work);
  }

  private static TinyDocument shuffled(byte[] bytes) {
    LinkedElement root = Xml.read(bytes).to(LinkedElement.class);
    List<LinkedNode> children = new ArrayList<>(root.children());
    children.removeIf(child -> child.kind() != NodeKind.ELEMENT);
    Collections.shuffle(children, new Random(1));
    for (LinkedNode child : children) {
      child.remove();
      root.append(child);
    }
    return Xml.from(root).to(TinyDocument.class);
  }

  private static boolean confirm(boolean same) {
    if (!same) {
      throw new IllegalStateException("The tool found a difference between equal documents");
    }
    return true;
  }
}
