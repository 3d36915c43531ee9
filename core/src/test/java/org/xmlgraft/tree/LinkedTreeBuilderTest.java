package org.xmlgraft.tree;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.xmlgraft.Xml;
import org.xmlgraft.event.Builder;
import org.xmlgraft.event.Name;
import org.xmlgraft.event.ProxyReceiver;
import org.xmlgraft.event.TextKind;
import org.xmlgraft.event.XmlException;

class LinkedTreeBuilderTest {
  private static final LinkedTreeOptions DEFAULTS = LinkedTreeOptions.defaults();

  private static final class Item extends LinkedElement {
    Item(Name name) {
      super(name);
    }
  }

  private static final class Words extends LinkedText {
    Words(String text, TextKind kind) {
      super(text, kind);
    }
  }

  @Test
  void takesElementsAndTextFromTheFactory() {
    NodeFactory factory =
        new NodeFactory() {
          @Override
          public LinkedElement newElement(Name name) {
            return name.localName().equals("item") ? new Item(name) : new LinkedElement(name);
          }

          @Override
          public LinkedText newText(String text, TextKind kind) {
            return new Words(text, kind);
          }
        };
    LinkedElement root =
        Xml.parse("<r><item n='1'>t</item></r>")
            .build(LinkedTreeBuilder.element(DEFAULTS.withFactory(factory)));
    Item item = assertInstanceOf(Item.class, root.firstChild());
    assertInstanceOf(Words.class, item.firstChild());
    assertEquals("<item n=\"1\">t</item>", Xml.from(item).asString());
  }

  @Test
  void refusesAFactoryThatRenamesOrReusesNodes() {
    LinkedElement only = new LinkedElement(Name.of("r"));
    for (Function<Name, LinkedElement> making :
        List.<Function<Name, LinkedElement>>of(
            name -> new LinkedElement(Name.of("other")), name -> only, name -> null)) {
      NodeFactory factory =
          new NodeFactory() {
            @Override
            public LinkedElement newElement(Name name) {
              return making.apply(name);
            }
          };
      Builder<?> builder = LinkedTreeBuilder.element(DEFAULTS.withFactory(factory));
      assertThrows(IllegalStateException.class, () -> Xml.parse("<r><r/></r>").build(builder));
    }
  }

  @Test
  void showsTheCurrentParentAndTheLastLeaf() {
    LinkedTreeBuilder<LinkedDocument> builder = LinkedTreeBuilder.document(DEFAULTS);
    List<String> seen = new ArrayList<>();
    atEachInstruction(
        "<?p?><r><a>t<?p?></a><!--c--><b/><?p?></r>",
        builder,
        () -> seen.add(builder.currentParent() + "/" + builder.lastLeaf()));
    assertEquals(List.of("DOCUMENT/null", "ELEMENT a/TEXT", "ELEMENT r/COMMENT"), seen);
    assertNull(builder.currentParent());
  }

  @Test
  void graftsAnElementWithoutCopyingIt() {
    LinkedElement part =
        Xml.parse("<p:part xmlns:p='urn:p'><bare/></p:part>").to(LinkedElement.class);
    LinkedTreeBuilder<LinkedDocument> builder =
        LinkedTreeBuilder.document(DEFAULTS.withoutEditing().withSequenceNumbers());
    atEachInstruction("<r xmlns='urn:d'>a<?p?>b</r>", builder, () -> builder.graftElement(part));
    LinkedElement root = builder.result().root();
    assertSame(part, root.children().get(1));
    assertFalse(part.firstChild().isMutable());
    assertEquals(
        "<r xmlns=\"urn:d\">a<p:part xmlns:p=\"urn:p\" xmlns=\"\"><bare/></p:part>b</r>",
        Xml.from(root).asString());
    DocumentOrder.check(builder.result());
  }

  @Test
  void refusesAGraftThatHasNoPlace() {
    LinkedTreeBuilder<LinkedDocument> builder = LinkedTreeBuilder.document(DEFAULTS);
    LinkedElement attached = Xml.parse("<r/>").to(LinkedDocument.class).root();
    Runnable graftNew = () -> builder.graftElement(new LinkedElement(Name.of("e")));
    assertThrows(IllegalStateException.class, graftNew::run);
    assertThrows(XmlException.class, () -> atEachInstruction("<?p?><r/>", builder, graftNew));
    assertThrows(XmlException.class, () -> atEachInstruction("<r/><?p?>", builder, graftNew));
    assertThrows(
        XmlException.class,
        () -> atEachInstruction("<r><?p?></r>", builder, () -> builder.graftElement(attached)));
  }

  private static void atEachInstruction(String xml, Builder<?> builder, Runnable action) {
    Xml.parse(xml)
        .sendTo(
            new ProxyReceiver(builder) {
              @Override
              public void processingInstruction(String target, String data) {
                action.run();
              }
            });
  }
}
