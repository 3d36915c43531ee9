package app;

import java.io.File;
import java.util.List;
import java.util.stream.Stream;
import org.xmlgraft.Xml;

/** One adapter brings core, its own library and nothing else, and that is enough. */
public final class Main {
  public static void main(String[] args) {
    List<String> path =
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
            .map(entry -> new File(entry).getName().replaceFirst("-\\d.*\\.jar$", ""))
            .sorted()
            .toList();
    if (!path.equals(List.of("classes", "jdom2", "xmlgraft-adapter-jdom2", "xmlgraft-core"))) {
      throw new AssertionError("The class path holds " + path);
    }
    String text = Xml.parse("<a>b</a>").to(org.jdom2.Element.class).getText();
    if (!text.equals("b")) {
      throw new AssertionError(text);
    }
  }
}
