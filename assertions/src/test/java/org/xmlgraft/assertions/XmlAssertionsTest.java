package org.xmlgraft.assertions;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.xmlgraft.assertions.XmlAssertions.assertXmlEquals;
import static org.xmlgraft.assertions.XmlAssertions.assertXmlNotEquals;

import java.io.StringReader;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.jdom2.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.opentest4j.AssertionFailedError;
import org.xmlgraft.Xml;
import org.xmlgraft.compare.CompareOptions;
import org.xmlgraft.event.XmlException;
import org.xmlgraft.xpath.XmlPath;

class XmlAssertionsTest {
  @Test
  void takesTreesFilesAndOptions(@TempDir Path folder) throws Exception {
    Path file = Files.writeString(folder.resolve("r.xml"), "<r>\n<a/></r>");
    Element tree = new Element("r").addContent(new Element("a"));
    assertXmlEquals(file, tree, CompareOptions.defaults().ignoringIndentation());
    assertXmlNotEquals(file.toFile(), tree);
    assertThrows(AssertionFailedError.class, () -> assertXmlEquals(file.toFile(), tree));
    assertThrows(AssertionFailedError.class, () -> assertXmlNotEquals(file, file));
  }

  @Test
  void aFailureHasBothTextsEvenOfAStream() {
    AssertionFailedError failure =
        failureOf("<r><a>1</a></r>", Xml.read(new StringReader("<r>\n<a>1</a></r>")));
    assertEquals(
        "The XML is not as expected. 1 difference:\n"
            + "  /r/text(): unexpected text \"\\n\" (expected 1:4, actual 2:n)\n"
            + "Only indentation differs. To ignore it, use CompareOptions.ignoringIndentation().",
        failure.getMessage().replaceAll("actual 2:\\d", "actual 2:n"));
    assertNotEquals(failure.getExpected().getValue(), failure.getActual().getValue());
  }

  @Test
  void indentsBothSidesForTheDiffView() {
    AssertionFailedError failure = failureOf("<r><a>1</a></r>", new Element("r"));
    assertEquals("<r>\n  <a>1</a>\n</r>", failure.getExpected().getValue());
    assertEquals("<r/>", failure.getActual().getValue());
  }

  @Test
  void nullFailsAndBadXmlIsAnError() {
    assertEquals("Expected XML, but was null", failureOf("<r/>", null).getMessage());
    assertThrows(XmlException.class, () -> assertXmlNotEquals("<r/>", "<r>"));
  }

  @Test
  void worksWithoutAssertj() throws Exception {
    URL[] needed =
        Stream.of(XmlAssertions.class, Xml.class, XmlPath.class, AssertionFailedError.class)
            .map(type -> type.getProtectionDomain().getCodeSource().getLocation())
            .toArray(URL[]::new);
    try (URLClassLoader loader = new URLClassLoader(needed, ClassLoader.getPlatformClassLoader())) {
      var method =
          loader
              .loadClass(XmlAssertions.class.getName())
              .getMethod("assertXmlEquals", Object.class, Object.class);
      Exception thrown = assertThrows(Exception.class, () -> method.invoke(null, "<a/>", "<b/>"));
      assertEquals(AssertionFailedError.class.getName(), thrown.getCause().getClass().getName());
    }
  }

  private static AssertionFailedError failureOf(Object expected, Object actual) {
    return assertThrows(AssertionFailedError.class, () -> assertXmlEquals(expected, actual));
  }
}
