package org.xmlgraft.it.writing;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.StringReader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Attr;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NamedNodeMap;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;
import org.xmlgraft.Xml;
import org.xmlgraft.filter.RepairOptions;
import org.xmlgraft.it.support.TestModel;
import org.xmlgraft.read.ReadOptions;
import org.xmlgraft.write.WriteOptions;

/**
 * Layout never changes content. The JDK's parser must read the same from a tree that is written in
 * a layout as from the same tree written plainly.
 */
class LayoutPropertyTest {
  private static final int SEEDS = Integer.getInteger("xmlgraft.seeds", 400);
  private static final WriteOptions PLAIN = WriteOptions.defaults();
  private static final List<String> PIECES =
      List.of("x", "]", "]]", ">", "\n", "\r", " ", "'\"", "&", "€", "😀", "");

  private final DocumentBuilder jdk;

  LayoutPropertyTest() throws Exception {
    DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultNSInstance();
    factory.setCoalescing(true);
    jdk = factory.newDocumentBuilder();
    jdk.setEntityResolver((publicId, systemId) -> new InputSource(new StringReader("")));
  }

  @Test
  void anUneditedTreeOfAnyModelGivesTheSameBytes() {
    for (int seed = 0; seed < SEEDS; seed++) {
      Random random = new Random(seed);
      String xml = RandomLayout.document(random, "UTF-8");
      TestModel model = pick(TestModel.all(), random);
      WriteOptions options =
          (random.nextBoolean() ? PLAIN : PLAIN.indentingChanges()).withLayoutOf(xml);
      assertEquals(xml, Xml.from(model.parse(xml)).asString(options), model + ", seed " + seed);
    }
  }

  @Test
  void severalEditsAtOnceReadBackAsTheTree() throws Exception {
    for (int seed = 0; seed < SEEDS; seed++) {
      Random random = new Random(seed);
      byte[] original = randomOriginal(random);
      Document tree = Xml.read(original).to(Document.class);
      for (int edits = 1 + random.nextInt(5); edits > 0; edits--) {
        edit(tree, random);
      }
      assertReadsBack(tree, original, random, seed);
    }
  }

  @Test
  void theOriginalMayBeAnotherDocumentAltogether() throws Exception {
    for (int seed = 0; seed < SEEDS; seed++) {
      Random random = new Random(seed);
      Document tree = Xml.read(randomOriginal(random)).to(Document.class);
      assertReadsBack(tree, randomOriginal(random), random, seed);
    }
  }

  private static byte[] randomOriginal(Random random) {
    Charset charset = Charset.forName(pick(List.of("UTF-8", "ISO-8859-1", "UTF-16"), random));
    return RandomLayout.document(random, charset.name()).getBytes(charset);
  }

  private void assertReadsBack(Document tree, byte[] original, Random random, int seed)
      throws Exception {
    Element expected = jdk.parse(new ByteArrayInputStream(bytes(tree, PLAIN))).getDocumentElement();
    WriteOptions layout = PLAIN.withLayoutOf(original);
    layout = random.nextInt(5) == 0 ? layout.withEncoding(StandardCharsets.US_ASCII) : layout;
    for (boolean indents : List.of(false, true)) {
      byte[] written = bytes(tree, indents ? layout.indentingChanges() : layout);
      Document actual =
          assertDoesNotThrow(
              () -> jdk.parse(new ByteArrayInputStream(written)),
              () -> "seed " + seed + ": " + new String(written, StandardCharsets.ISO_8859_1));
      assertEquals(
          outline(expected.getOwnerDocument(), Map.of(), indents),
          outline(actual, Map.of(), indents),
          "seed " + seed + (indents ? ", indenting" : ""));
    }
  }

  private static byte[] bytes(Document tree, WriteOptions options) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    RepairOptions repairs = RepairOptions.defaults().ignoringConflictingDeclarations();
    Xml.from(tree, ReadOptions.defaults().withRepairs(repairs)).write(out, options);
    return out.toByteArray();
  }

  private static void edit(Document tree, Random random) {
    NodeList all = tree.getElementsByTagName("*");
    Element element = (Element) all.item(random.nextInt(all.getLength()));
    NodeList children = element.getChildNodes();
    Node child = children.item(random.nextInt(children.getLength() + 1));
    Node other = all.item(random.nextInt(all.getLength()));
    String uri = pick(List.of("urn:u", "urn:v"), random);
    switch (random.nextInt(10)) {
      case 0 ->
          element.insertBefore(tree.createElementNS(uri, pick(List.of("b", "p:n"), random)), child);
      case 1 -> element.insertBefore(tree.createCDATASection(pick(PIECES, random)), child);
      case 2 -> (random.nextBoolean() ? element : tree).appendChild(tree.createComment("new\n"));
      case 3 -> element.setAttributeNS(null, "k", spliced(element.getAttribute("k"), random));
      case 4 -> element.removeAttribute(pick(List.of("k", "p:k", "xmlns:p", "xmlns"), random));
      case 5 -> element.setAttributeNS(XMLConstants.XMLNS_ATTRIBUTE_NS_URI, "xmlns:p", uri);
      case 6 -> tree.renameNode(element, uri, pick(List.of("a", "c", "p:a"), random));
      case 7 -> {
        boolean holdsTarget =
            (other.compareDocumentPosition(element) & Node.DOCUMENT_POSITION_CONTAINED_BY) != 0;
        element.insertBefore(
            holdsTarget || other == element ? other.cloneNode(true) : other, child);
      }
      default -> editChild(element, child, random);
    }
  }

  private static void editChild(Element parent, Node child, Random random) {
    if (child instanceof org.w3c.dom.Text text) {
      text.setData(spliced(text.getData(), random));
    } else if (child != null) {
      parent.removeChild(child);
    }
  }

  private static String spliced(String text, Random random) {
    int length = text.codePointCount(0, text.length());
    int from = random.nextInt(length + 1);
    int to = Math.min(length, from + random.nextInt(3));
    return text.substring(0, text.offsetByCodePoints(0, from))
        + pick(PIECES, random)
        + text.substring(text.offsetByCodePoints(0, to));
  }

  /** Spells out content with the namespaces in scope, and if asked without mere indentation. */
  private static String outline(Node node, Map<String, String> outer, boolean withoutIndentation) {
    Map<String, String> scope = new TreeMap<>(outer);
    Map<String, String> attributes = new TreeMap<>();
    NamedNodeMap all = node.getAttributes();
    for (int i = 0; all != null && i < all.getLength(); i++) {
      Attr attribute = (Attr) all.item(i);
      (attribute.getName().startsWith("xmlns") ? scope : attributes)
          .put(attribute.getName(), attribute.getValue());
    }
    scope.values().removeIf(String::isEmpty);
    List<Node> children = new ArrayList<>();
    boolean holdsText = false;
    for (Node child = node.getFirstChild(); child != null; child = child.getNextSibling()) {
      holdsText |= child instanceof org.w3c.dom.Text text && !text.getData().isBlank();
      children.add(child);
    }
    boolean dropsBlanks = withoutIndentation && !holdsText;
    StringBuilder outline =
        new StringBuilder("\n(" + node.getNodeName() + scope + attributes + node.getNodeValue());
    for (Node child : children) {
      if (child instanceof org.w3c.dom.Text text) {
        outline.append(dropsBlanks ? "" : text.getData());
      } else if (child.getNodeType() != Node.DOCUMENT_TYPE_NODE) {
        outline.append(outline(child, scope, dropsBlanks));
      }
    }
    return outline.append(')').toString();
  }

  private static <T> T pick(List<T> choices, Random random) {
    return choices.get(random.nextInt(choices.size()));
  }
}
