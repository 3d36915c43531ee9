package org.xmlgraft.xpath;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.xmlgraft.Xml;
import org.xmlgraft.event.XmlException;
import org.xmlgraft.tree.LinkedDocument;
import org.xmlgraft.tree.TreeElement;

class XmlPathTest {
  private static final String LIST = "<r><a k='1'>x</a><a k='2'>y</a><b/></r>";
  private static final String NAMESPACED = "<r xmlns='urn:d' xmlns:p='urn:p'><a/><p:b/></r>";

  @Test
  void readsWhatIsNoTree() {
    byte[] bytes = LIST.getBytes(StandardCharsets.UTF_8);
    for (Object xml : List.of(LIST, bytes, new StringReader(LIST), Xml.parse(LIST))) {
      assertEquals(List.of("x", "y"), XmlPath.of("r/a").strings(xml));
    }
    assertThrows(XmlException.class, () -> XmlPath.of("a").string(42));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      quoteCharacter = '`',
      textBlock =
          """
          //a[ ~ at its end. It is incomplete
          `` ~ at its end
          $v/ ~ at its end. A step must follow
          //a]b ~ at character 4. Unexpected ']'
          //a[@k = 'x] ~ at character 10
          (( (a) b)) ~ at character 8
          (('((' ! 1)) ~ at character 8
          kid::a ~ at character 1. Expected valid axis
          //p:[1] ~ at character 3. A name must follow p:
          //no[not(1) or not()] ~ at character 16. not() takes 1 argument, but is given 0
          //no['p:' = p:b] ~ at character 13. The prefix p is not bound. The document uses it for urn:p. Bind it
          //no[$v] ~ at character 6. The variable $v has no value
          document('order.xml') ~ at character 1. XPath 1.0 has no function document()
          evaluate('1') ~ XPath 1.0 has no function evaluate()
          1 | /* ~ It uses the number 1 where nodes are needed
          string(/)[1] ~ where nodes are needed
          count('a') ~ count() function can only be used for node-sets
          """)
  void aMistakeGetsItsPlaceAndCause(String expression, String expected) {
    XmlException e =
        assertThrows(XmlException.class, () -> XmlPath.of(expression).string(NAMESPACED));
    assertEquals(XmlException.Kind.USAGE, e.kind());
    assertTrue(e.getMessage().contains(expected), e.getMessage());
  }

  @Test
  void nodesMustBeNodesOfTheWantedType() {
    assertThrows(XmlException.class, () -> XmlPath.of("count(//a)").nodes(LIST));
    XmlException e =
        assertThrows(XmlException.class, () -> XmlPath.of("//@k").nodes(LIST, TreeElement.class));
    assertTrue(e.reason().contains("selects /r/a[1]/@k, which is not a"), e.reason());
    assertEquals(Optional.empty(), XmlPath.of("//no").first(LIST, TreeElement.class));
  }

  @Test
  void aVariableIsAValueAndBindingCopies() {
    XmlPath path = XmlPath.of("//a[. = $v]/@k");
    assertEquals("2", path.withVariable("v", "y").string(LIST));
    assertFalse(path.withVariable("v", "' or '1'='1").isTrue(LIST));
    assertThrows(XmlException.class, () -> path.string(LIST));
    assertEquals("y", XmlPath.of("//a[$n]").withVariable("n", 2).string(LIST));
    assertTrue(path.withVariable("v", 0.1f).isTrue("<a k='1'>0.1</a>"));
    assertThrows(IllegalArgumentException.class, () -> path.withVariable("v", List.of("x")));
  }

  @Test
  void variablesBringNodesOfOtherTrees() {
    Object other = Xml.parse("<o><k>2</k><k>3</k></o>").to(LinkedDocument.class);
    List<Object> keys = XmlPath.of("//k").nodes(other);
    XmlPath path =
        XmlPath.of("concat(//a[@k = $keys], $keys, count($keys/.. | $o/o), name($keys[/o]))");
    assertEquals(
        "y21k",
        path.withVariable("keys", List.of(keys.get(1), keys.get(0)))
            .withVariable("o", other)
            .string(LIST));
  }

  @Test
  void functionsTakeAndGiveNodes() {
    XmlPath path =
        XmlPath.of("my:final(//a)/following-sibling::*")
            .withFunction("my:final", arguments -> arguments.get(0).nodes().get(1));
    assertEquals("/r/b", path.evaluate(LIST).matches().get(0).path());
    assertThrows(IllegalArgumentException.class, () -> path.withFunction("count", all -> 1));
  }

  @Test
  void stopsAsSoonAsTheAnswerIsKnown() {
    List<String> seen = new ArrayList<>();
    String expression =
        "1 or see('or'), 0 and see('and'), boolean(//a[see(.) = 1]), //a[see(@k) = 1][1]";
    XmlPath.of("concat(" + expression.replace("//a", "r/a") + ')')
        .withFunction("see", arguments -> seen.add(arguments.get(0).string()))
        .string(LIST);
    assertEquals(List.of("x", "1"), seen);
  }

  @Test
  void countsCharactersAndKeepsLargeNumbers() {
    assertEquals("\uFE0Fb", XmlPath.of("substring('\uD83D\uDE00\uFE0Fbc', 2, 2)").string(LIST));
    assertEquals(1e20, XmlPath.of("round(100000000000000000000)").number(LIST));
    assertEquals("1 1", XmlPath.of("concat(position(), ' ', last())").string(LIST));
  }

  @Test
  void takesLongGeneratedExpressions() {
    String union =
        IntStream.range(0, 5000)
            .mapToObj(i -> "r/a[@k=" + i + ']')
            .collect(Collectors.joining("|"));
    assertEquals(List.of("x", "y"), XmlPath.of(union).strings(LIST));
    assertThrows(XmlException.class, () -> XmlPath.of("not(".repeat(100_000)));
  }

  @Test
  void manySiblingsStayInOrder() {
    Object tree = Xml.parse("<r>" + "<a/><b/>".repeat(50_000) + "</r>").to(LinkedDocument.class);
    assertEquals("b", XmlPath.of("name((//b | //a)[100000])").string(tree));
    assertEquals(49_999, XmlPath.of("count(//a/following-sibling::a)").number(tree));
    assertEquals(49_999, XmlPath.of("count(//a/preceding::b[1])").number(tree));
    assertEquals(50_000, XmlPath.of("count(//a[following::b])").number(tree));
  }

  @Test
  void tellsWhenOnlyADefaultNamespaceIsInTheWay() {
    for (String expression : List.of("/r/a", "count(//a)", "//*[a]")) {
      PathResult result = XmlPath.of(expression).evaluate(NAMESPACED);
      assertEquals(Optional.of("urn:d"), result.missedDefaultNamespace(), expression);
    }
    for (XmlPath path :
        List.of(
            XmlPath.of("/r/no"), XmlPath.of("//b"), XmlPath.of("/r").withDefaultNamespace(""))) {
      assertEquals(Optional.empty(), path.evaluate(NAMESPACED).missedDefaultNamespace());
    }
  }

  @Test
  void tellsWhenMissingADefaultNamespaceMakesAnExpressionTrue() {
    for (String expression : List.of("not(//a)", "count(//a) = 0", "/*[not(a)]", "concat(1, /r)")) {
      PathResult result = XmlPath.of(expression).evaluate("<r xmlns='urn:d'><a>x</a></r>");
      assertEquals(Optional.of("urn:d"), result.missedDefaultNamespace(), expression);
    }
    for (String expression : List.of("//a", "count(//a) = 1", "not(//no)", "not(//b[@k])")) {
      PathResult result =
          XmlPath.of(expression).evaluate("<r xmlns='urn:d'><a/><a xmlns=''/><b/></r>");
      assertEquals(Optional.empty(), result.missedDefaultNamespace(), expression);
    }
  }

  @Test
  void writesEveryDigitOfASmallNumber() {
    String small = "0." + "0".repeat(33) + "6626";
    for (String expression : List.of("%s", "string(%s)", "concat('', %s)")) {
      assertEquals(small, XmlPath.of(expression.formatted(small)).string("<r/>"));
    }
  }

  @Test
  void tellsHowFarAPathGot() {
    assertEquals(
        "no node. Its longest start that matches is //a[@k != '/['], with 2 nodes:\n"
            + "  /r/a[1]: <a k=\"1\">x</a>\n  /r/a[2]: <a k=\"2\">y</a>",
        XmlPath.of("//a[@k != '/['][3]//c").evaluate(LIST).toString());
    assertEquals("no node", XmlPath.of("/r/x | /r/y").evaluate(LIST).toString());
  }
}
