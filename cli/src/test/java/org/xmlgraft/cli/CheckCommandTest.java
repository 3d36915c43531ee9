package org.xmlgraft.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.xmlgraft.Xml;
import org.xmlgraft.XmlSource;
import org.xmlgraft.event.ProxyReceiver;
import org.xmlgraft.event.TextKind;

class CheckCommandTest {
  @TempDir Path folder;

  @Test
  void talliesEachModelWithAFirstExample() throws IOException {
    write("plain.xml", "<r/>");
    Path sorted = write("sub/a.svg", "<r z='' a=''/>");
    write("sub/b.xml", "<r y='' b=''/>");
    write("x1.xml", "<r xmlns='one'/>");
    write("x2.xml", "<r xmlns='two'/>");
    Run run = Run.of("check", "--models", "dom,xom", folder);
    List<String> lines = run.out().lines().map(line -> line.replaceAll(" +", " ").strip()).toList();
    assertEquals("dom: keeps all of 3 files, loses form in 2, refuses 0", lines.get(0));
    assertTrue(lines.get(2).startsWith("2 loses attribute-order " + sorted + ":1:"), run.out());
    assertEquals("xom: keeps all of 3 files, loses form in 0, refuses 2", lines.get(4));
    assertTrue(lines.get(6).matches("2 refuses namespace \\S+x1.xml:1:.*one.*"), run.out());
    assertEquals("5 files checked", lines.get(8));
    assertEquals(1, run.status());
    assertEquals(0, Run.of("check", "--models", "dom", folder).status());
  }

  @Test
  void aBadFileDoesNotStopTheRest() throws IOException {
    Path bad = write("a\033.xml", "<r>");
    write("b.xml", "<r/>");
    Run run = Run.of("check", "--json", folder, folder.resolve("absent.xml"));
    JsonObject result = CompareCommandTest.parse(run);
    assertEquals(2, run.status());
    assertEquals(2, run.err().lines().count(), run.err());
    assertTrue(run.err().contains("a\\u001B.xml:1:"), run.err());
    assertEquals(1, result.get("checked").getAsInt());
    assertEquals(
        bad.toString(),
        result.getAsJsonArray("unreadable").get(0).getAsJsonObject().get("file").getAsString());
    result
        .getAsJsonArray("models")
        .forEach(model -> assertEquals(1, model.getAsJsonObject().get("keeps").getAsInt()));
  }

  @Test
  void foldersGiveOnlyWhatLooksLikeXml() throws IOException {
    write("notes.txt", "plain");
    write("page.html", "<br>");
    write(".git/x.xml", "<broken");
    assertTrue(Run.of("check", folder).trouble().contains("looks like XML"));
    Files.writeString(folder.resolve("wide.plist"), "<r/>", StandardCharsets.UTF_16);
    assertTrue(Run.of("check", folder).out().contains("1 file checked, 2 skipped as not XML"));
  }

  @Test
  void readsStandardInputOnceForAllModels() {
    Run run = Run.withInput("<?xml version='1.1'?><r>&#1;</r>", "check", "--models=dom4j,xom", "-");
    assertTrue(run.out().contains("dom4j: keeps all of 0 files, loses form in 1, refuses 0"));
    assertTrue(run.out().contains("xom: keeps all of 0 files, loses form in 0, refuses 1"));
  }

  @Test
  void theComparisonFindsWhatNoBuilderReported() {
    int[] reads = {0};
    XmlSource fickle =
        Xml.parse("<r>text</r>")
            .filter(
                next ->
                    new ProxyReceiver(next) {
                      @Override
                      public void characters(String text, TextKind kind) {
                        super.characters(text + reads[0]++, kind);
                      }
                    });
    List<ModelTrial.Cause> causes =
        ModelTrial.run(new Input("-"), fickle, new ModelNames().convert("dom"));
    assertEquals(
        List.of(ModelTrial.Outcome.CHANGES),
        causes.stream().map(ModelTrial.Cause::outcome).toList());
  }

  @Test
  void countsRefusalsByTheKindOfNode() throws IOException {
    write("a.xml", "<a xmlns='one/relative'/>");
    write("b.xml", "<b xmlns:p='another' p:k=''/>");
    write("c.xml", "<!DOCTYPE c SYSTEM 'c.dtd'><c>&e;</c>");
    write("d.xml", "<?xml version='1.1'?><ሀ xmlns='urn:fine'/>");
    String out = Run.of("check", "--models", "xom", folder).out().replaceAll(" +", " ");
    assertTrue(out.contains(" 2 refuses namespace "), out);
    assertTrue(out.contains(" 1 refuses unexpanded-entity "), out);
    assertTrue(out.contains(" 1 refuses element "), out);
  }

  private Path write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text);
  }
}
