package org.xmlgraft.benchmarks;

import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicInteger;
import nu.xom.NodeFactory;
import nu.xom.Nodes;
import org.dom4j.ElementHandler;
import org.dom4j.ElementPath;
import org.dom4j.io.SAXReader;
import org.xmlgraft.Xml;

/** Jobs that build, count and drop each child of the root. Only XOM and dom4j have a way to. */
final class Streaming {
  private Streaming() {}

  static List<Row> rows() {
    return List.of(
        row("XOM", nu.xom.Element.class, "NodeFactory", Streaming::xom),
        row("dom4j", org.dom4j.Element.class, "ElementHandler", Streaming::dom4j));
  }

  private static Row row(String title, Class<?> type, String peer, Callable<Step<byte[], ?>> tool) {
    Step<byte[], Integer> ours =
        bytes -> {
          AtomicInteger count = new AtomicInteger();
          Xml.read(bytes).forEach("/*/*", type, element -> count.incrementAndGet());
          return count.get();
        };
    String task = "stream " + title;
    return new Row(
        new Job(task, Job.XMLGRAFT, Work.onBytes(() -> ours)),
        new Job(task, peer, Work.onBytes(tool)));
  }

  private static Step<byte[], Integer> xom() throws Exception {
    AtomicInteger count = new AtomicInteger();
    NodeFactory dropping =
        new NodeFactory() {
          @Override
          public Nodes finishMakingElement(nu.xom.Element element) {
            if (element.getParent() instanceof nu.xom.Element parent
                && parent.getParent() instanceof nu.xom.Document) {
              count.incrementAndGet();
              return new Nodes();
            }
            return new Nodes(element);
          }
        };
    nu.xom.Builder builder = new nu.xom.Builder(Peers.xmlReader(), false, dropping);
    return bytes -> {
      builder.build(new ByteArrayInputStream(bytes));
      return count.getAndSet(0);
    };
  }

  private static Step<byte[], Integer> dom4j() throws Exception {
    AtomicInteger count = new AtomicInteger();
    SAXReader reader = Peers.saxReader();
    reader.setDefaultHandler(
        new ElementHandler() {
          @Override
          public void onStart(ElementPath path) {}

          @Override
          public void onEnd(ElementPath path) {
            if (path.size() == 2) {
              count.incrementAndGet();
              // Detaching just the element would search through the text that piles up before it.
              path.getElement(0).clearContent();
            }
          }
        });
    return bytes -> {
      reader.read(new ByteArrayInputStream(bytes));
      return count.getAndSet(0);
    };
  }
}
