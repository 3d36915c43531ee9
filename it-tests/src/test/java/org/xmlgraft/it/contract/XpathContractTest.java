package org.xmlgraft.it.contract;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.FutureTask;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPath;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;
import org.xmlgraft.Xml;
import org.xmlgraft.event.NodeKind;
import org.xmlgraft.event.XmlException;
import org.xmlgraft.it.support.Item;
import org.xmlgraft.it.support.TestModel;
import org.xmlgraft.xpath.PathMatch;
import org.xmlgraft.xpath.XmlPath;

/** XPath gives the same answers in every model, and they are those of the JDK's engine. */
class XpathContractTest {
  private static final String MIXED =
      "<!DOCTYPE r [<!ATTLIST b id ID #IMPLIED>]><r xmlns:p='urn:p' z='9' k='1' xml:lang='en-GB'>t1"
          + "<a k='2'>t2<![CDATA[t3]]>t4<b id='x'>5</b><!--c1--><a k='3'><b id='y' p:k='4'>7</b></a>t5</a>"
          + "<?pi d1?><p:a k='5'><![CDATA[]]><b>6</b><b k='2'>8</b>t6</p:a><a/><!--c2--></r>";
  private static final List<String> AXES =
      List.of(
          "child descendant descendant-or-self self parent ancestor ancestor-or-self following following-sibling preceding preceding-sibling"
              .split(" "));
  private static final List<String> TESTS =
      List.of("*", "*", "a", "b", "node()", "node()", "text()", "comment()");
  private static final List<String> PREDICATES =
      List.of("", "", "", "", "[1]", "[2]", "[last()]", "[@k]", "[not(b)]", "[@k][1]", "[. > 5]");

  @ParameterizedTest
  @MethodSource(TestModel.ALL)
  void valuesAreTheJdks(TestModel model) throws Exception {
    Object tree = model.parse(MIXED);
    Document dom = jdkDom(MIXED, true);
    XPath jdk = XPathFactory.newDefaultInstance().newXPath();
    String expressions =
        """
        string(/); count(//text()); //a/text(); count(//@*); name(/r/@*[1]); name(/r/*[2])
        local-name(/r/*[2]); namespace-uri(//b/@*[2]); name(//processing-instruction('pi'))
        //processing-instruction(); count(//processing-instruction('no')); //comment()[2]
        sum(//b); //b[. = 7]/@id; id('y x'); count(id(//@id)); count(//*[lang('en')]); id('y')/../@k
        //b = //@k; //b != //b; //b[1] != 5; //b < //@k; //b > //@k; //@k >= //b; //no = //no
        //b < true(); //no < true(); true() > //no; 6 > //b; //b = true(); '1' = 1; 'a' < 'b'
        (//b | //a)[3]/@k; (//b)[last()]; count(//b[position() mod 2 = 0]); count(//b[1 + 1])
        -//b * 2 div 4 - 1; round(-2.5); round(2.5); 1 div round(-0.2); 7 mod 3; 1 div 0; 0 div 0
        substring('12345', 1.5, 2.6); substring('12345', 0 div 0, 3); substring('12345', -42, 1 div 0)
        count(//a[b or @k = 3 and not(*)]); count(//*[/r/@k = 1]); count(//@k/..); count(//.)
        count(/r/namespace::*); /r/namespace::p; name(/r/namespace::p); count(/..); count(//a//b)
        """;
    for (String expression : expressions.split("[;\n]")) {
      assertEquals(jdk.evaluate(expression, dom), XmlPath.of(expression).string(tree), expression);
    }
  }

  @ParameterizedTest
  @MethodSource(TestModel.ALL)
  void randomPathsSelectWhatTheJdkDoes(TestModel model) throws Exception {
    Object tree = model.parse(MIXED);
    Document dom = jdkDom(MIXED, true);
    XPath jdk = XPathFactory.newDefaultInstance().newXPath();
    Random random = new Random(model.name.hashCode());
    for (int round = 0; round < 200; round++) {
      String path = randomPath(random) + (random.nextInt(4) == 0 ? "|" + randomPath(random) : "");
      NodeList expected = (NodeList) jdk.evaluate(path, dom, XPathConstants.NODESET);
      List<String> texts = new ArrayList<>();
      for (int i = 0; i < expected.getLength(); i++) {
        org.w3c.dom.Node node = expected.item(i);
        texts.add((node == dom ? dom.getDocumentElement() : node).getTextContent());
      }
      assertEquals(texts, XmlPath.of(path).strings(tree), path);
    }
  }

  @ParameterizedTest
  @MethodSource(TestModel.ALL)
  void selectsTheTreesOwnNodes(TestModel model) {
    Object tree = model.parse(MIXED);
    assertEquals(
        model.elements(tree, "b").stream().map(Item::node).toList(), XmlPath.of("//b").nodes(tree));
    assertEquals(List.of(tree), XmlPath.of("/").nodes(tree));
    assertEquals("c1", model.describe(XmlPath.of("//comment()").first(tree).orElseThrow()).value());
    Object attribute = XmlPath.of("/r/@z").first(tree).orElseThrow();
    // Only the model's own attribute can lead back to its element.
    assertEquals(List.of(model.element(tree, "r").node()), XmlPath.of("..").nodes(attribute));
    assertEquals("z=9", XmlPath.of("concat(name(), '=', .)").string(attribute));
    assertEquals(List.of(Map.entry("xmlns:p", "urn:p")), XmlPath.of("/r/namespace::p").nodes(tree));
  }

  @ParameterizedTest
  @MethodSource(TestModel.ALL)
  void everyNodeServesAsContextAndAsVariable(TestModel model) {
    Object tree = model.parse(MIXED);
    XmlPath around = XmlPath.of("preceding::node() | ancestor::* | . | following::node() | ../@*");
    XmlPath same = XmlPath.of("count($n | //node() | //@*) - count(//node() | //@*)");
    for (PathMatch match : XmlPath.of("//node() | //@*").evaluate(tree).matches()) {
      XmlPath byPath = XmlPath.of(match.path()).withNamespace("p", "urn:p");
      assertEquals(List.of(match.node()), byPath.nodes(tree), match.path());
      String fromRoot = around.toString().replaceAll("(^|\\| )", "$1" + match.path() + '/');
      assertEquals(
          XmlPath.of(fromRoot).withNamespace("p", "urn:p").nodes(tree),
          around.nodes(match.node()),
          match.path());
      assertEquals(0, same.withVariable("n", match.node()).number(tree), match.path());
    }
  }

  @ParameterizedTest
  @MethodSource(TestModel.ALL)
  void eachPieceOfATextStandsForAllOfIt(TestModel model) {
    Object tree = model.parse("<a>x<![CDATA[y]]>z</a>");
    for (Item piece : model.children(model.element(tree, "a").node())) {
      assertEquals(List.of("xyz"), XmlPath.of(".").strings(piece.node()));
    }
    assertEquals(NodeKind.TEXT, XmlPath.of("a/node()").evaluate(tree).matches().get(0).kind());
  }

  @ParameterizedTest
  @MethodSource(TestModel.ALL)
  void anElementWithoutDocumentIsARootElement(TestModel model) {
    Object element = Xml.parse("<a xmlns='urn:d' k='1'><b xmlns=''/></a>").to(model.elementType);
    assertEquals("1", XmlPath.of("/a/@k").withDefaultNamespace("urn:d").string(element));
    assertEquals(List.of(), XmlPath.of("/a").nodes(element));
    assertEquals(2, XmlPath.of("count(namespace::*)").number(element));
    assertEquals(1, XmlPath.of("count(b/namespace::*)").number(element));
  }

  @ParameterizedTest
  @MethodSource(TestModel.ALL)
  void theTextOfAnUnreadEntityIsNotMadeUp(TestModel model) {
    assumeTrue(model.holds(TestModel.Content.ENTITY_REFERENCES));
    Object tree = model.parse("<!DOCTYPE a SYSTEM 'none.dtd'><a><b>x&e;y</b><c>z</c></a>");
    assertEquals("1z", XmlPath.of("concat(count(//b/text()), //c)").string(tree));
    XmlException e = assertThrows(XmlException.class, () -> XmlPath.of("/a").string(tree));
    assertEquals(XmlException.Kind.UNREAD_ENTITY, e.kind());
  }

  @ParameterizedTest
  @MethodSource(TestModel.ALL)
  void deepTreesFitASmallStack(TestModel model) throws Exception {
    Object tree = model.parse("<a>".repeat(9000) + "x" + "</a>".repeat(9000));
    XmlPath path =
        XmlPath.of("concat(count(//a//a | //a/ancestor::a | //a[not(*)]/preceding::a), /)");
    FutureTask<String> task =
        new FutureTask<>(() -> path.string(XmlPath.of("(//a)[last()]").first(tree).orElseThrow()));
    new Thread(null, task, "small stack", 256 * 1024).start();
    assertEquals("9000x", task.get());
  }

  @Test
  void aDomWithoutNamespacesAnswersAlike() throws Exception {
    Document dom = jdkDom("<a xmlns='urn:d' xmlns:p='urn:p' k='1'><p:b p:k='2'/></a>", false);
    XmlPath path = XmlPath.of("concat(count(//@*), /d:a/@k, /d:a/q:b/@q:k)");
    assertEquals("212", path.withNamespaces(Map.of("d", "urn:d", "q", "urn:p")).string(dom));
  }

  @Test
  void theContentOfAnEntityStandsInItsPlace() throws Exception {
    Document dom = jdkDom("<a>x</a>", true);
    dom.setStrictErrorChecking(false);
    org.w3c.dom.Node entity = dom.getDocumentElement().appendChild(dom.createEntityReference("e"));
    entity.appendChild(dom.createTextNode("y"));
    Element inside = (Element) entity.appendChild(dom.createElement("b"));
    assertEquals(List.of("xy", ""), XmlPath.of("/a/node()").strings(dom));
    assertEquals("axy", XmlPath.of("concat(name(..), preceding-sibling::node())").string(inside));
  }

  @Test
  void aCycleIsRefused() {
    org.dom4j.Element outer = org.dom4j.DocumentHelper.createElement("a");
    outer.addElement("b").add(outer);
    for (String path : List.of(".//c", "ancestor::c")) {
      XmlException e = assertThrows(XmlException.class, () -> XmlPath.of(path).nodes(outer));
      assertEquals(XmlException.Kind.ILL_FORMED, e.kind());
    }
  }

  private static String randomPath(Random random) {
    StringBuilder path = new StringBuilder("/r");
    for (int steps = 1 + random.nextInt(3); steps > 0; steps--) {
      path.append(random.nextInt(3) == 0 || path.length() == 2 ? "//" : "/");
      path.append(pick(AXES, random)).append("::").append(pick(TESTS, random));
      path.append(pick(PREDICATES, random));
    }
    return path + (random.nextInt(6) == 0 ? "/@*" : "");
  }

  private static String pick(List<String> choices, Random random) {
    return choices.get(random.nextInt(choices.size()));
  }

  private static Document jdkDom(String xml, boolean hasNamespaces) throws Exception {
    DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
    factory.setNamespaceAware(hasNamespaces);
    factory.setCoalescing(true);
    return factory.newDocumentBuilder().parse(new InputSource(new StringReader(xml)));
  }
}
