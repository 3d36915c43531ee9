package org.xmlgraft.it.contract;

import java.util.List;
import java.util.Random;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/** Builds DOM trees by hand, with the defects that DOM allows. Many are not XML. */
final class RandomDom {
  private static final List<String> PREFIXES = List.of("", "", "p:", "p:", "ns1:");
  private static final List<String> URIS = List.of("urn:a", "urn:b", "");
  private static final List<String> TEXTS = List.of("", "x", " ", "]]>", "<&", "\r", "\t\n", "😀");
  private static final List<String> RARE_TEXTS =
      List.of("--", "?>", "\u0000", "\u0003", "\uD83D", "\uFFFE");

  private final Random random;
  private final Document document;

  private RandomDom(long seed) throws ParserConfigurationException {
    random = new Random(seed);
    document = DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().newDocument();
    document.setStrictErrorChecking(false);
  }

  static Document of(long seed) throws ParserConfigurationException {
    RandomDom tree = new RandomDom(seed);
    tree.document.appendChild(tree.element(0));
    return tree.document;
  }

  private Element element(int depth) {
    String uri = pick(URIS);
    Element element = document.createElementNS(uri.isEmpty() ? null : uri, name(uri, "e"));
    for (int i = random.nextInt(4); i > 0; i--) {
      String attributeUri = pick(URIS);
      element.setAttributeNS(
          attributeUri.isEmpty() ? null : attributeUri, name(attributeUri, "a" + i % 2), text());
    }
    if (random.nextInt(6) == 0) {
      element.setAttributeNS(
          XMLConstants.XMLNS_ATTRIBUTE_NS_URI, pick(List.of("xmlns", "xmlns:p")), pick(URIS));
    }
    for (int i = random.nextInt(depth < 3 ? 4 : 1); i > 0; i--) {
      element.appendChild(child(depth));
    }
    return element;
  }

  private Node child(int depth) {
    return switch (random.nextInt(8)) {
      case 0, 1, 2 -> element(depth + 1);
      case 3 -> document.createCDATASection(text());
      case 4 -> document.createComment(text());
      case 5 -> document.createProcessingInstruction("pi", text());
      default -> document.createTextNode(text());
    };
  }

  private String name(String uri, String local) {
    return uri.isEmpty() ? local : pick(PREFIXES) + local;
  }

  private String text() {
    return pick(random.nextInt(25) == 0 ? RARE_TEXTS : TEXTS);
  }

  private String pick(List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
