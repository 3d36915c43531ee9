package org.xmlgraft.benchmarks;

import java.util.List;
import java.util.concurrent.Callable;
import javax.xml.transform.dom.DOMResult;
import net.sf.saxon.TransformerFactoryImpl;
import nu.xom.converters.DOMConverter;
import org.dom4j.io.DOMReader;
import org.dom4j.io.SAXContentHandler;
import org.jdom2.input.DOMBuilder;
import org.jdom2.output.DOMOutputter;
import org.xmlgraft.Xml;
import org.xmlgraft.filter.RepairOptions;
import org.xmlgraft.read.ReadOptions;
import org.xmlgraft.tree.TinyDocument;

/** Jobs that turn a tree of one model into a tree of another. */
final class Converting {
  private Converting() {}

  static List<Row> rows() {
    Row toDom4j = row(Model.DOM, Model.DOM4J, "DOMReader", () -> new DOMReader()::read);
    Row toDom = row(Model.JDOM2, Model.DOM, "DOMOutputter", () -> new DOMOutputter()::output);
    return List.of(
        domToJdom2(),
        trusting(domToJdom2(), Model.DOM, Model.JDOM2),
        toDom4j,
        trusting(toDom4j, Model.DOM, Model.DOM4J),
        row(Model.DOM, Model.XOM, "DOMConverter", () -> DOMConverter::convert),
        row(Model.JDOM2, Model.DOM, "Saxon-HE DOMWriter", Converting::throughSaxon),
        toDom,
        trusting(toDom, Model.JDOM2, Model.DOM),
        row(Model.JDOM2, Model.XOM, "DOMOutputter + DOMConverter", Converting::throughDom),
        row(Model.JDOM2, Model.DOM4J, "SAXOutputter", () -> Converting::throughSax),
        fromTinyTree());
  }

  static Row domToJdom2() {
    return row(Model.DOM, Model.JDOM2, "DOMBuilder", () -> new DOMBuilder()::build);
  }

  private static <D> Row row(Model<D> from, Model<?> to, String peer, Callable<Step<D, ?>> tool) {
    String task = from.title() + " to " + to.title();
    Work<D> ours = new Work<>(from::parse, () -> tree -> Xml.from(tree).to(to.type()));
    return new Row(
        new Job(task, Job.XMLGRAFT, ours), new Job(task, peer, new Work<>(from::parse, tool)));
  }

  /** The same conversion without the check of characters, which the peer does not make either. */
  private static <D> Row trusting(Row checked, Model<D> from, Model<?> to) {
    ReadOptions options =
        ReadOptions.defaults().withRepairs(RepairOptions.defaults().assumingLegalCharacters());
    Work<D> work = new Work<>(from::parse, () -> tree -> Xml.from(tree, options).to(to.type()));
    return new Row(new Job(checked.label() + ", trusting", Job.XMLGRAFT, work), checked.baseline());
  }

  private static Row fromTinyTree() {
    Work<TinyDocument> work =
        new Work<>(
            bytes -> Xml.read(bytes).to(TinyDocument.class),
            () -> tiny -> Xml.from(tiny).to(org.jdom2.Document.class));
    return new Row(new Job("tiny to JDOM2", Job.XMLGRAFT, work), Reading.theirs(Model.JDOM2));
  }

  private static Step<org.jdom2.Document, ?> throughSaxon() {
    TransformerFactoryImpl saxon = new TransformerFactoryImpl();
    return tree -> {
      DOMResult result = new DOMResult();
      Peers.saxOutputter(Peers.saxonHandler(saxon, result)).output(tree);
      return result.getNode();
    };
  }

  private static Step<org.jdom2.Document, ?> throughDom() {
    DOMOutputter outputter = new DOMOutputter();
    return tree -> DOMConverter.convert(outputter.output(tree));
  }

  private static org.dom4j.Document throughSax(org.jdom2.Document tree) throws Exception {
    SAXContentHandler handler = new SAXContentHandler();
    Peers.saxOutputter(handler).output(tree);
    return handler.getDocument();
  }
}
