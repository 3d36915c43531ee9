package org.xmlgraft.it.project;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.jdom2.Element;
import org.junit.jupiter.api.Test;
import org.xmlgraft.Xml;
import org.xmlgraft.it.support.TestFiles;

/** The BOM has no parent, so nothing else keeps it, or the manual, in step with the reactor. */
class PublishedModulesTest {
  private final Element reactor = pom(".");
  private final Element bom = pom("bom");

  @Test
  void theBomListsThemAtTheReactorsVersion() {
    assertEquals(text(reactor, "version"), text(bom, "version"));
    List<Element> listed = child(child(bom, "dependencyManagement"), "dependencies").getChildren();
    assertEquals(published(), listed.stream().map(e -> text(e, "artifactId")).sorted().toList());
  }

  @Test
  void theManualListsThem() throws IOException {
    String page = Files.readString(TestFiles.PROJECT.resolve("docs/dependencies.md"));
    for (String artifact : published()) {
      assertTrue(page.contains("\n| `" + artifact + "` |"), artifact);
    }
  }

  private List<String> published() {
    return child(reactor, "modules").getChildren().stream()
        .map(Element::getText)
        .filter(folder -> !folder.equals("bom"))
        .map(PublishedModulesTest::pom)
        .filter(pom -> !isUnpublished(pom))
        .map(pom -> text(pom, "artifactId"))
        .sorted()
        .toList();
  }

  private static boolean isUnpublished(Element pom) {
    Element properties = child(pom, "properties");
    return properties != null && "true".equals(text(properties, "xmlgraft.unpublished"));
  }

  private static Element pom(String folder) {
    return Xml.read(TestFiles.PROJECT.resolve(folder).resolve("pom.xml")).to(Element.class);
  }

  private static Element child(Element parent, String name) {
    return parent.getChild(name, parent.getNamespace());
  }

  private static String text(Element parent, String name) {
    return parent.getChildText(name, parent.getNamespace());
  }
}
