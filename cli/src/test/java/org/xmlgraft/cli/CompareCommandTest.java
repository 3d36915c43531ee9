package org.xmlgraft.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonObject;
import com.google.gson.Strictness;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CompareCommandTest {
  @TempDir Path folder;

  @Test
  void listsEachDifferenceWithBothPlaces() throws IOException {
    Run run = compare("<r a='1'>\n<e/></r>", "\n<r a='2'>\n</r>");
    String a = folder.resolve("a.xml").toString();
    assertEquals(
        List.of(
            a + ":1:10: <stdin>:2:10: /r/@a: expected attribute \"1\" but was \"2\"",
            a + ":2:5: <stdin>:2:10: /r/e: missing element <e/>",
            "2 differences"),
        run.out().lines().toList());
    assertEquals(1, run.status());
    assertEquals("", run.err());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          --ignore-comments                | <r><!--c--></r>         | <r/>
          --ignore-instructions            | <r><?p?></r>            | <r/>
          --ignore-indentation             | <r> <a/></r>            | <r><a/></r>
          --trim-text                      | <r> a</r>               | <r>a</r>
          --collapse-text                  | <r>a  b</r>             | <r>a b</r>
          --ignore-order                   | <r><a/><b/></r>         | <r><b/><a/></r>
          --ignore-order-under /r          | <r><a/><b/></r>         | <r><b/><a/></r>
          --ignore-path @a --ignore-path b           | <r a=''><b/></r>        | <r/>
          --ignore-path p:b --namespace p=u:?a=b   | <r><b xmlns='u:?a=b'/></r> | <r/>
          --qname @t                       | <r xmlns:a='u:' t='a:x'/> | <r xmlns:b='u:' t='b:x'/>
          --contains                       | <r><b/></r>             | <r a=''><a/><b/></r>
          --trim-attributes                | <r a=' x'/>             | <r a='x'/>
          --collapse-attributes            | <r a='x  y'/>           | <r a='x y'/>
          --ignore-path b[@k='1']          | <r><b k='1'/><b/></r>   | <r><b/></r>
          --ignore-order --key b[@k='1']=f[@n='a,b'],@k | <r><b k='1'/><c/></r> | <r><c/><b k='1'/></r>
          --tolerance 0.5                  | <r>1</r>                | <r>1.4</r>
          --placeholders                   | <r>${ignore}</r>        | <r>x</r>
          """)
  void eachFlagForgivesItsDifference(String flags, String a, String b) throws IOException {
    assertEquals(1, compare(a, b).status());
    Run run = compare(a, b, flags.split(" "));
    assertEquals(0, run.status(), run.err());
    assertEquals("", run.out());
  }

  @Test
  void suggestsTheFlagForIndentation() throws IOException {
    assertTrue(compare("<r><a/></r>", "<r>\n<a/></r>").out().contains("add --ignore-indentation"));
  }

  @Test
  void formCountsOnRequest() throws IOException {
    String a = "<r x='' y=''/>";
    String b = "<r y='' x=''/>";
    assertEquals(0, compare(a, b).status());
    assertEquals(1, compare(a, b, "--strict").status());
    assertEquals(0, compare(a, b, "--identical").status());
    assertEquals(1, compare("<r>t</r>", "<r><![CDATA[t]]></r>", "--identical").status());
    assertEquals(1, compare(a, b, "--count", "cdata,attribute-order").status());
    assertEquals(0, compare(a, b, "--strict", "--ignore", "attribute-order").status());
  }

  @Test
  void pairsByKeyAndStopsEarly() throws IOException {
    String out =
        compare("<r><i k='1'/></r>", "<r><i k='2'/></r>", "--key=i=@k,n", "--max-differences=1")
            .out();
    assertTrue(out.contains("missing element") && out.contains("More than 1 difference"), out);
  }

  @Test
  void noTextCanBreakTheJsonOrDriveTheTerminal() throws IOException {
    String hostile = "<?xml version='1.1'?><r>\"\\&#27;[2J&#x9B;&#10;&#x2028;é&#x1F600;</r>";
    Run run = compare("<r/>", hostile, "--json");
    JsonObject difference = parse(run).getAsJsonArray("differences").get(0).getAsJsonObject();
    assertEquals(
        "\"\\\033[2J\u009B\n\u2028é\uD83D\uDE00",
        difference.getAsJsonObject("actual").get("value").getAsString());
    assertTrue(difference.getAsJsonObject("expected").get("value").isJsonNull());
    assertEquals("unexpected", difference.get("kind").getAsString());
    assertTrue(parse(compare("<r/>", "<r/>", "--json")).get("same").getAsBoolean());
    for (String out : List.of(run.out(), compare("<r/>", hostile).out())) {
      assertFalse(out.matches("(?s).*[\033\u009B\u2028].*"), out);
    }
  }

  @Test
  void coloursOnlyWhereTheTerminalShowsIt() throws IOException {
    assertFalse(compare("<r><e/></r>", "<r/>").out().contains("\033"));
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Terminal screen =
        new Terminal(
            new ByteArrayInputStream("<r/>".getBytes(StandardCharsets.UTF_8)),
            out,
            new PrintWriter(Writer.nullWriter()),
            () -> false,
            () -> true);
    Main.run(screen, "compare", folder.resolve("a.xml").toString(), "-");
    assertTrue(out.toString(StandardCharsets.UTF_8).startsWith("\033[31m"));
  }

  @Test
  void troubleNamesTheSideOrFlagAtFault() throws IOException {
    String a = folder.resolve("a.xml").toString();
    assertTrue(compare("<r>", "<r/>").trouble().startsWith(a + ":1:"));
    assertTrue(compare("<r/>", "<r>").trouble().startsWith("<stdin>:1:"));
    assertTrue(
        compare("<r>${matchesRegex([)}</r>", "<r/>", "--placeholders").trouble().startsWith(a));
    assertTrue(compare("<r/>", "<r/>", "--ignore-path", "a[b=1]").trouble().contains("a[b=1]"));
    assertTrue(compare("<r/>", "<r/>", "--key", "a").trouble().contains("item=@id"));
    assertTrue(compare("<r/>", "<r/>", "--count", "x").trouble().contains("cdata"));
    assertTrue(Run.of("compare", "-", "-").trouble().contains("standard input"));
    assertTrue(Run.of("compare", a).trouble().contains("B"));
  }

  @Test
  void helpSpellsOutPlaceholders() {
    assertTrue(Run.of("compare", "--help").out().contains(" ${ignore}"));
  }

  static JsonObject parse(Run run) {
    return new GsonBuilder()
        .setStrictness(Strictness.STRICT)
        .create()
        .fromJson(run.out(), JsonObject.class);
  }

  private Run compare(String a, String b, String... flags) throws IOException {
    Path file = Files.writeString(folder.resolve("a.xml"), a);
    return Run.withInput(
        b, Stream.concat(Stream.of("compare", file, "-"), Stream.of(flags)).toArray());
  }
}
