package org.xmlgraft.tree;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.xmlgraft.Xml;
import org.xmlgraft.event.Name;
import org.xmlgraft.event.TextKind;
import org.xmlgraft.event.XmlException;

class LinkedEditingTest {
  private static final String XML =
      "<!DOCTYPE r [<!ATTLIST a key ID #IMPLIED>]>"
          + "<r xmlns:p='urn:p'><a key='k' p:n='1'>x</a>y<b/>z</r>";

  private final LinkedDocument document = Xml.parse(XML).to(LinkedDocument.class);
  private final LinkedElement root = document.root();
  private final LinkedElement a = (LinkedElement) root.firstChild();
  private final LinkedElement b = (LinkedElement) root.children().get(2);

  @Test
  void insertsRemovesAndReplaces() {
    a.addBefore(LinkedNode.comment("c"));
    a.addAfter(LinkedNode.processingInstruction("go", "on"));
    a.replaceWith(new LinkedText("]]>", TextKind.PLAIN));
    b.remove();
    root.append(b);
    ((LinkedText) b.previousSibling()).setValue("Z");
    assertEquals("<r xmlns:p='urn:p'><!--c-->]]&gt;<?go on?>yZ<b/></r>", written(root));
    assertSame(b, root.lastChild());
    assertEquals(5, Xml.from(root).to(TinyElement.class).children().size());
  }

  @Test
  void aRemovedElementKeepsTheNamespacesInScope() {
    b.remove();
    assertEquals("<b xmlns:p='urn:p'/>", written(b));
    root.replaceWith(b);
    assertSame(b, document.root());
    assertNull(root.parent());
  }

  @Test
  void renamingLeavesOtherNamesAlone() {
    root.rename(Name.of("urn:new", "top", "p"));
    b.rename(Name.of("urn:d", "b", ""));
    b.append(new LinkedElement(Name.of("bare")));
    a.attributes().get(0).rename(Name.of("label"));
    assertEquals(
        "<p:top xmlns:p='urn:new'><a xmlns:p='urn:p' label='k' p:n='1'>x</a>y"
            + "<b xmlns='urn:d'><bare xmlns=''/></b>z</p:top>",
        written(root));
    assertEquals(Map.of("p", "urn:p"), a.namespacesInScope());
  }

  @Test
  void setsAndRemovesAttributes() {
    a.setAttribute(Name.of("urn:p", "n", "q"), "2");
    a.setAttribute(Name.XML_SPACE, "preserve");
    a.attributes().get(0).remove();
    a.declareNamespace("v", "urn:v");
    assertEquals(
        "<a xmlns:p='urn:p' xmlns:v='urn:v' xmlns:q='urn:p' q:n='2' xml:space='preserve'>x</a>",
        written(a));
  }

  @Test
  void findsIdsAfterEdits() {
    assertEquals(Optional.of(a), document.elementById("k"));
    a.setAttribute(Name.of("key"), "changed");
    assertEquals(Optional.empty(), document.elementById("k"));
    LinkedElement added = new LinkedElement(Name.of("a"));
    b.append(added);
    assertEquals(Optional.of(a), document.elementById("changed"));
    added.setAttribute(Name.of("key"), "new");
    a.remove();
    assertEquals(Optional.of(added), document.elementById("new"));
    assertEquals(Optional.empty(), document.elementById("changed"));
  }

  @Test
  void anIllFormedEditIsRefusedAndChangesNothing() {
    LinkedElement loose = Xml.parse("<o><i/></o>").to(LinkedElement.class);
    LinkedElement xml11 =
        Xml.parse("<?xml version='1.1'?><o><i n='&#1;'/></o>").to(LinkedElement.class);
    LinkedNode docType = Xml.parse(XML).to(LinkedDocument.class).firstChild();
    docType.remove();
    List<Executable> edits =
        List.of(
            root::remove,
            () -> root.replaceWith(LinkedNode.comment("c")),
            () -> document.append(loose),
            () -> document.append(new LinkedText("t", TextKind.PLAIN)),
            () -> root.addBefore(docType),
            () -> root.append(docType),
            () -> root.append(b),
            () -> root.append(document),
            () -> b.replaceWith(xml11),
            () -> b.append(new LinkedElement(Name.unresolved("u:e"))),
            () -> ((LinkedElement) loose.firstChild()).append(loose),
            () -> loose.addAfter(LinkedNode.comment("c")),
            () -> a.attributes().get(0).addAfter(loose),
            () -> a.rename(Name.of("urn:other", "a", "p")),
            () -> a.rename(Name.of("", "a", "q")),
            () -> a.rename(Name.of("urn:other", "a", "xml")),
            () -> a.setAttribute(Name.of("xmlns"), "urn:d"),
            () -> a.setAttribute(Name.of("urn:p", "m", ""), "1"),
            () -> a.setAttribute(Name.of("urn:other", "m", "p"), "1"),
            () -> root.setAttribute(Name.of("urn:other", "m", "p"), "1"),
            () -> a.setAttribute(Name.of("m"), "\u0001"),
            () -> a.attributes().get(1).rename(Name.of("key")),
            () -> a.declareNamespace("", "urn:d"),
            () -> a.declareNamespace("1", "urn:d"),
            () -> ((LinkedText) a.firstChild()).setValue("\uD800"),
            () -> new LinkedText("\0", TextKind.PLAIN),
            () -> LinkedNode.comment("a--b"),
            () -> LinkedNode.processingInstruction("go", "?>"));
    for (int i = 0; i < edits.size(); i++) {
      assertThrows(XmlException.class, edits.get(i), "edit " + i);
    }
    assertEquals(Xml.parse(XML).asString(), Xml.from(document).asString());
  }

  @Test
  void theDocTypeStaysBeforeTheRoot() {
    LinkedNode docType = document.firstChild();
    docType.remove();
    assertEquals(Optional.empty(), document.docType());
    assertThrows(XmlException.class, () -> root.addAfter(docType));
    root.addBefore(docType);
    assertEquals("r", document.docType().orElseThrow().name());
  }

  @Test
  void anImmutableTreeRefusesEveryEdit() {
    LinkedTreeOptions options = LinkedTreeOptions.defaults().withoutEditing();
    LinkedElement fixed = Xml.parse("<f n='1'>t</f>").build(LinkedTreeBuilder.element(options));
    List<Executable> edits =
        List.of(
            () -> fixed.append(LinkedNode.comment("c")),
            () -> fixed.firstChild().addBefore(LinkedNode.comment("c")),
            () -> fixed.firstChild().replaceWith(LinkedNode.comment("c")),
            () -> fixed.firstChild().remove(),
            () -> ((LinkedText) fixed.firstChild()).setValue("u"),
            () -> fixed.rename(Name.of("g")),
            () -> fixed.setAttribute(Name.of("n"), "2"),
            () -> fixed.attributes().get(0).rename(Name.of("m")),
            () -> fixed.declareNamespace("p", "urn:p"),
            () -> root.append(fixed),
            () -> LinkedTreeBuilder.under(fixed, options));
    edits.forEach(edit -> assertThrows(UnsupportedOperationException.class, edit));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void randomEditsKeepTheTreeWellFormedAndOrdered(boolean numbered) {
    LinkedTreeOptions plain = LinkedTreeOptions.defaults();
    LinkedDocument tree =
        Xml.parse(XML)
            .build(LinkedTreeBuilder.document(numbered ? plain.withSequenceNumbers() : plain));
    Random random = new Random(4);
    int refused = 0;
    for (int i = 0; i < 300; i++) {
      try {
        editAtRandom(tree, random);
      } catch (XmlException e) {
        refused++;
      }
      DocumentOrder.check(tree);
      assertEquals(names(tree), names(Xml.parse(Xml.from(tree).asString()).to(TinyDocument.class)));
    }
    assertTrue(refused > 0 && refused < 150, refused + " edits were refused");
  }

  private static void editAtRandom(LinkedDocument tree, Random random) {
    List<LinkedNode> nodes = tree.root().descendantsOrSelf().toList();
    LinkedNode node = nodes.get(random.nextInt(nodes.size()));
    LinkedElement element = (LinkedElement) (node instanceof LinkedElement ? node : node.parent());
    Name name =
        Name.of("urn:" + random.nextInt(2), "n", List.of("", "p", "q").get(random.nextInt(3)));
    switch (random.nextInt(8)) {
      case 0, 1 -> element.append(new LinkedElement(name));
      case 2 -> node.addBefore(new LinkedText("t", TextKind.PLAIN));
      case 3 -> node.replaceWith(new LinkedElement(name));
      case 4 -> element.rename(name);
      case 5 -> element.setAttribute(name, "v");
      case 6 -> node.remove();
      default -> {
        node.remove();
        DocumentOrder.check(node);
        tree.root().append(node);
      }
    }
  }

  private static List<String> names(TreeDocument tree) {
    List<String> names = new ArrayList<>();
    for (TreeNode node : tree.descendantsOrSelf().toList()) {
      if (node instanceof TreeElement element) {
        names.add(element.name() + " " + new TreeMap<>(element.namespacesInScope()));
        element.attributes().forEach(attribute -> names.add("@" + attribute.name()));
      }
    }
    return names;
  }

  private static String written(LinkedNode node) {
    return Xml.from(node).asString().replace('"', '\'');
  }
}
