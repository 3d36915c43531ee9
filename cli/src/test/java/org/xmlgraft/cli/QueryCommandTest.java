package org.xmlgraft.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class QueryCommandTest {
  private static final String LIST =
      "<r xmlns:p='urn:p'>\n<p:a k='1'>x &amp; y</p:a><b k='2'/></r>";

  @Test
  void printsElementsAsXmlAndTheRestAsValues() {
    Run run = Run.withInput(LIST, "query", "--namespace", "q=urn:p", "//q:a | //b/@k");
    assertEquals(0, run.status(), run.err());
    assertEquals(List.of("<p:a xmlns:p=\"urn:p\" k=\"1\">x &amp; y</p:a>", "2"), linesOf(run));
    Run text = Run.withInput(LIST, "query", "--text", "--var", "k=1", "//*[@k = $k]", "-");
    assertEquals(List.of("x & y"), linesOf(text));
  }

  @Test
  void exitsAsGrepDoes() {
    assertEquals(1, Run.withInput(LIST, "query", "//no").status());
    Run count = Run.withInput(LIST, "query", "count(//no)");
    assertEquals(1, count.status());
    assertEquals(List.of("0"), linesOf(count));
    assertTrue(Run.withInput(LIST, "query", "//b[").trouble().contains("at its end"));
    assertTrue(Run.withInput(LIST, "query", "//p:a").trouble().contains("uses it for urn:p"));
  }

  @Test
  void namesFilesAndGoesOnAfterABadOne(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("a.xml"), "<r>");
    Path good = Files.writeString(folder.resolve("b.xml"), "<r>1\n2</r>");
    Run run = Run.of("query", "string(r)", folder);
    assertTrue(run.trouble().contains("a.xml:1:"), run.err());
    assertEquals(List.of(good + ":1", good + ":2"), linesOf(run));
  }

  @Test
  void pointsToADefaultNamespace() {
    String xml = "<r xmlns='urn:d'><a>1</a></r>";
    Run run = Run.withInput(xml, "query", "//a");
    assertEquals(1, run.status());
    assertTrue(run.err().contains("--default-namespace urn:d"), run.err());
    assertEquals(0, Run.withInput(xml, "query", "--default-namespace", "urn:d", "//a").status());
    assertEquals("", Run.withInput(xml, "query", "//b").err());
  }

  @Test
  void writesJson() {
    JsonObject attribute = firstResult("//b/@k");
    assertEquals("attribute", attribute.get("kind").getAsString());
    assertEquals("/r/b/@k", attribute.get("path").getAsString());
    assertEquals(2, attribute.get("line").getAsInt());
    assertEquals("x & y", firstResult("/r/*").get("value").getAsString());
    assertTrue(firstResult("/r/*").get("xml").getAsString().startsWith("<p:a "));
    assertEquals("3", firstResult("sum(//@k)").get("value").toString());
    assertEquals("\"NaN\"", firstResult("number(/)").get("value").toString());
  }

  private static JsonObject firstResult(String expression) {
    String json = Run.withInput(LIST, "query", "--json", expression).out();
    return JsonParser.parseString(json)
        .getAsJsonObject()
        .getAsJsonArray("results")
        .get(0)
        .getAsJsonObject();
  }

  private static List<String> linesOf(Run run) {
    return run.out().lines().toList();
  }
}
