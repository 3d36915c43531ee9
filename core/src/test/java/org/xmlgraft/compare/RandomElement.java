package org.xmlgraft.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;

/** A small element made of few names and values, so that siblings are often alike. */
final class RandomElement {
  final List<Object> children = new ArrayList<>();
  String name;
  String attributes = "";

  RandomElement(String name) {
    this.name = name;
  }

  static RandomElement of(Random random, int depth, boolean mixed) {
    RandomElement element = new RandomElement(String.valueOf("abc".charAt(random.nextInt(3))));
    if (random.nextBoolean()) {
      element.attributes = " k='" + random.nextInt(3) + "'";
    }
    int count = depth == 0 ? 0 : random.nextInt(7);
    for (int i = 0; i < count; i++) {
      if (mixed && random.nextBoolean()) {
        element.children.add(List.of("x", "y ", " ").get(random.nextInt(3)));
      }
      element.children.add(of(random, random.nextInt(depth), mixed));
    }
    if (count == 0 && random.nextBoolean()) {
      element.children.add("t" + random.nextInt(3));
    }
    return element;
  }

  List<RandomElement> elements() {
    return children.stream()
        .filter(RandomElement.class::isInstance)
        .map(RandomElement.class::cast)
        .toList();
  }

  List<RandomElement> descendantsOrSelf() {
    List<RandomElement> all = new ArrayList<>(List.of(this));
    for (int i = 0; i < all.size(); i++) {
      all.addAll(all.get(i).elements());
    }
    return all;
  }

  /** Returns the XML, with a line for each element if there is an indentation. */
  String toXml(String indentation) {
    String inner = indentation.isEmpty() ? "" : indentation + " ";
    StringBuilder xml = new StringBuilder("<" + name + attributes + ">");
    for (Object child : children) {
      xml.append(child instanceof RandomElement element ? inner + element.toXml(inner) : child);
    }
    return xml + (elements().isEmpty() ? "" : indentation) + "</" + name + ">";
  }

  /** Returns text that two elements share if they differ in nothing but the order of elements. */
  String sorted() {
    return "<%s%s>%s%s</>"
        .formatted(
            name,
            attributes,
            children.stream()
                .filter(String.class::isInstance)
                .map(String.class::cast)
                .collect(Collectors.joining()),
            elements().stream().map(RandomElement::sorted).sorted().collect(Collectors.joining()));
  }
}
