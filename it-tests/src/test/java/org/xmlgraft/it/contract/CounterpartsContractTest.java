package org.xmlgraft.it.contract;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;
import org.xmlgraft.Xml;
import org.xmlgraft.XmlSource;
import org.xmlgraft.event.Counterparts;
import org.xmlgraft.event.Name;
import org.xmlgraft.event.ProxyReceiver;
import org.xmlgraft.event.Receiver;
import org.xmlgraft.filter.CommentStripper;
import org.xmlgraft.filter.Renamer;
import org.xmlgraft.filter.Stripper;
import org.xmlgraft.it.support.Item;
import org.xmlgraft.it.support.TestModel;

/** Which node became which, between any two models. */
@ParameterizedClass
@MethodSource(TestModel.PAIRS)
class CounterpartsContractTest {
  private static final String XML =
      "<!DOCTYPE r [<!ENTITY e 'v'>]><!--a--><r xmlns:p='urn:p' z='1' p:z='1'>t<e z='1'/>t<e z='1'>t</e>"
          + "<![CDATA[c]]><?q d?></r><!--a-->";

  @Parameter(0)
  TestModel from;

  @Parameter(1)
  TestModel to;

  private final Counterparts pairs = new Counterparts();

  @Test
  void pairsEveryNodeInBothDirections() {
    Object original = from.parse(XML);
    Object copy = to.document(Xml.from(original).withCounterparts(pairs));
    List<Item> originals = from.descendantsOrSelf(original);
    List<Item> copies = to.descendantsOrSelf(copy);
    assertEquals(12, originals.size());
    for (int i = 0; i < originals.size(); i++) {
      Item copied = copies.get(i);
      assertPaired(originals.get(i).node(), copied.node());
      originals
          .get(i)
          .attributes()
          .forEach(
              attribute ->
                  assertPaired(attribute.node(), copied.attribute(attribute.name()).node()));
    }
    assertEquals(Optional.empty(), pairs.copyOf(copy, Object.class));
  }

  @Test
  void followsNodesThroughFilters() {
    Object original = from.parse("<p:r xmlns:p='urn:p' p:a='1'> <e>a<!--c-->b</e> </p:r>");
    XmlSource source =
        Xml.from(original)
            .withCounterparts(pairs)
            .filter(CommentStripper.BOTH)
            .filter(Stripper.all())
            .filter(Renamer.prefix("p", "q"));
    Object copy = to.document(source);
    Item root = from.element(original, "p:r");
    assertPaired(root.node(), to.element(copy, "q:r").node());
    assertPaired(root.attribute("p:a").node(), to.element(copy, "q:r").attribute("q:a").node());
    assertEquals(Optional.empty(), pairs.copyOf(from.childNodes(root.node()).get(0), Object.class));
    List<?> parts = from.childNodes(from.element(original, "e").node());
    Object joined = to.childNodes(to.element(copy, "e").node()).get(0);
    assertPaired(parts.get(0), joined);
    assertEquals(Optional.of(joined), pairs.copyOf(parts.get(2), Object.class));
  }

  @Test
  void anElementThatAFilterAddsHasNoOriginal() {
    Object original = from.parse("<r><e/></r>");
    Object copy = to.document(Xml.from(original).withCounterparts(pairs).filter(Wrapping::new));
    assertEquals("<w><r><w><e></></></></>", to.outline(copy));
    assertPaired(from.element(original, "e").node(), to.element(copy, "e").node());
    for (Item wrapper : to.elements(copy, "w")) {
      assertEquals(Optional.empty(), pairs.originalOf(wrapper.node(), Object.class));
    }
  }

  @Test
  void pairsRecordsAndFragments() {
    Object root = from.element(from.parse("<r><e/><e/></r>"), "r").node();
    List<?> originals = from.childNodes(root);
    List<Object> records = new ArrayList<>();
    Xml.from(root).withCounterparts(pairs).forEach("e", to.elementType, records::add);
    assertPaired(originals.get(1), records.get(1));
    List<?> nodes = Xml.from(originals).withCounterparts(pairs).toNodes(to.elementType);
    assertPaired(originals.get(1), nodes.get(1));
  }

  private void assertPaired(Object original, Object copy) {
    assertEquals(Optional.of(copy), pairs.copyOf(original, Object.class));
    assertEquals(Optional.of(original), pairs.originalOf(copy, Object.class));
  }

  private static final class Wrapping extends ProxyReceiver {
    Wrapping(Receiver next) {
      super(next);
    }

    @Override
    public void startElement(Name name) {
      super.startElement(Name.of("w"));
      super.startContent();
      super.startElement(name);
    }

    @Override
    public void endElement() {
      super.endElement();
      super.endElement();
    }
  }
}
