package org.xmlgraft.it.models;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.xmlgraft.it.support.Refusals.assertRefused;

import java.lang.ref.WeakReference;
import org.junit.jupiter.api.Test;
import org.xmlgraft.Xml;
import org.xmlgraft.event.Builder;
import org.xmlgraft.event.Counterparts;
import org.xmlgraft.xom.XomBuilders;

class CounterpartsTest {
  @Test
  void textHasNoNodesToPair() {
    assertRefused(
        () -> Xml.parse("<a/>").withCounterparts(new Counterparts()), "Build a tree first");
  }

  @Test
  void onlyTheMappingHoldsTheOriginal() throws InterruptedException {
    Builder<nu.xom.Document> builder = XomBuilders.document();
    WeakReference<Object> original = convertAndForget(builder);
    for (int i = 0; i < 100 && !original.refersTo(null); i++) {
      System.gc();
      Thread.sleep(5);
    }
    assertTrue(original.refersTo(null));
    assertEquals("r", builder.result().getRootElement().getLocalName());
  }

  private static WeakReference<Object> convertAndForget(Builder<?> builder) {
    org.dom4j.Document original = Xml.parse("<r a='1'>t</r>").to(org.dom4j.Document.class);
    Xml.from(original).withCounterparts(new Counterparts()).build(builder);
    return new WeakReference<>(original);
  }
}
