package org.xmlgraft.benchmarks;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javax.xml.namespace.NamespaceContext;
import javax.xml.xpath.XPath;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathExpression;
import javax.xml.xpath.XPathFactory;
import nu.xom.XPathContext;
import org.dom4j.DocumentHelper;
import org.jdom2.Namespace;
import org.jdom2.filter.Filters;
import org.w3c.dom.NodeList;
import org.xmlgraft.xpath.XmlPath;

/** Jobs that run XPath on generated orders, and return how many nodes they selected. */
final class Querying {
  private static final String PREFIX = "o";
  private static final String URI = "urn:example:orders";
  private static final int SAMPLED_ORDERS = 20;
  private static final List<String> SEARCHES =
      List.of(
          "//o:order[@state = 'wax']/o:customer",
          "//o:price[. > 9000]",
          "//o:title[contains(., 'quince')]/text()",
          "/o:orders/o:order[last()]/o:item");
  private static final List<String> FIELDS = List.of("@id", "o:customer", "o:item/o:price/text()");

  /** Compiles an expression into a step that counts the nodes which it selects. */
  private interface Engine extends Step<String, Step<Object, Integer>> {}

  private Querying() {}

  static List<Row> rows() {
    List<Row> rows = new ArrayList<>();
    for (boolean isSearch : List.of(true, false)) {
      rows.add(row(Model.DOM, "the JDK's XPath", Querying::jdk, isSearch));
      rows.add(row(Model.JDOM2, "XPathExpression", Querying::jdom2, isSearch));
      rows.add(row(Model.XOM, "Node.query", Querying::xom, isSearch));
      rows.add(row(Model.DOM4J, "XPath", Querying::dom4j, isSearch));
    }
    return rows;
  }

  private static Row row(Model<?> model, String peer, Engine engine, boolean isSearch) {
    return new Row(
        job(model, Job.XMLGRAFT, Querying::ours, isSearch), job(model, peer, engine, isSearch));
  }

  private static Job job(Model<?> model, String tool, Engine engine, boolean isSearch) {
    Work<List<Object>> work =
        new Work<>(
            bytes -> isSearch ? List.of(model.parse(bytes)) : someOrders(model.parse(bytes)),
            () -> counter(engine, isSearch ? SEARCHES : FIELDS));
    String task = (isSearch ? "search " : "fields of single records, ") + model.title();
    return new Job(task, tool, work).on(Input.RECORDS);
  }

  private static List<Object> someOrders(Object document) {
    List<Object> orders = XmlPath.of("/*/*").nodes(document);
    return IntStream.range(0, SAMPLED_ORDERS)
        .mapToObj(i -> orders.get(i * orders.size() / SAMPLED_ORDERS))
        .toList();
  }

  private static Step<List<Object>, Integer> counter(Engine engine, List<String> expressions)
      throws Exception {
    List<Step<Object, Integer>> queries = new ArrayList<>();
    for (String expression : expressions) {
      queries.add(engine.apply(expression));
    }
    return contexts -> {
      int selected = 0;
      for (Object context : contexts) {
        for (Step<Object, Integer> query : queries) {
          selected += query.apply(context);
        }
      }
      return selected;
    };
  }

  private static Step<Object, Integer> ours(String expression) {
    XmlPath path = XmlPath.of(expression).withNamespace(PREFIX, URI);
    return node -> path.nodes(node).size();
  }

  private static Step<Object, Integer> jdk(String expression) throws Exception {
    XPath engine = XPathFactory.newDefaultInstance().newXPath();
    engine.setNamespaceContext(new OnePrefix());
    XPathExpression path = engine.compile(expression);
    return node -> ((NodeList) path.evaluate(node, XPathConstants.NODESET)).getLength();
  }

  private static Step<Object, Integer> jdom2(String expression) {
    org.jdom2.xpath.XPathExpression<Object> path =
        org.jdom2.xpath.XPathFactory.instance()
            .compile(expression, Filters.fpassthrough(), null, Namespace.getNamespace(PREFIX, URI));
    return node -> path.evaluate(node).size();
  }

  /** XOM has no way to compile an expression once. */
  private static Step<Object, Integer> xom(String expression) {
    XPathContext namespaces = new XPathContext(PREFIX, URI);
    return node -> ((nu.xom.Node) node).query(expression, namespaces).size();
  }

  private static Step<Object, Integer> dom4j(String expression) {
    org.dom4j.XPath path = DocumentHelper.createXPath(expression);
    path.setNamespaceURIs(Map.of(PREFIX, URI));
    return node -> path.selectNodes(node).size();
  }

  private static final class OnePrefix implements NamespaceContext {
    @Override
    public String getNamespaceURI(String prefix) {
      return URI;
    }

    @Override
    public String getPrefix(String uri) {
      return PREFIX;
    }

    @Override
    public Iterator<String> getPrefixes(String uri) {
      return List.of(PREFIX).iterator();
    }
  }
}
