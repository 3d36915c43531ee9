package org.xmlgraft.it.project;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.xmlgraft.event.XmlException;
import org.xmlgraft.it.support.TestFiles;

/** Holds the package order of docs/architecture.md. */
class ArchitectureTest {
  private static final String ROOT = "org.xmlgraft";
  private static final Pattern CODE = Pattern.compile("`([\\w.]+)`");

  private final JavaClasses core = new ClassFileImporter().importPath(classesOf("core"));

  @Test
  void eachPackageUsesOnlyWhatTheTableAllows() throws IOException {
    List<String> rows =
        Files.readAllLines(TestFiles.PROJECT.resolve("docs/architecture.md")).stream()
            .dropWhile(line -> !line.startsWith("| Package |"))
            .skip(2)
            .takeWhile(line -> line.startsWith("|"))
            .toList();
    Set<String> above = new TreeSet<>();
    for (String row : rows) {
      String[] cells = row.split("\\|");
      String name = packagesIn(cells[1]).get(0);
      List<String> allowed = packagesIn(cells[3]);
      for (String used : allowed) {
        assertTrue(
            above.contains(used) || isPartOf(used, name), name + " may not use the later " + used);
      }
      above.add(name);
      String[] reach =
          Stream.concat(
                  allowed.stream(),
                  Stream.of(
                      name,
                      "java..",
                      "javax.xml..",
                      "org.w3c.dom..",
                      "org.xml.sax..",
                      "org.jspecify.."))
              .toArray(String[]::new);
      classes()
          .that()
          .resideInAPackage(name)
          .and()
          // It names the limit that was passed, and Limit was released in a later package.
          .doNotBelongToAnyOf(XmlException.class)
          .should()
          .onlyDependOnClassesThat()
          .resideInAnyPackage(reach)
          .check(core);
    }
    assertEquals(
        above,
        core.stream()
            .map(type -> type.getPackageName())
            .filter(name -> !name.isEmpty())
            .collect(Collectors.toSet()));
  }

  @Test
  void noAdapterUsesAnother() {
    List<Path> adapters =
        Stream.of("dom", "jdom1", "jdom2", "xom", "dom4j", "axiom")
            .map(name -> classesOf("adapter-" + name))
            .toList();
    slices()
        .matching(ROOT + ".(dom|jdom1|jdom2|xom|dom4j|axiom)..")
        .should()
        .notDependOnEachOther()
        .check(new ClassFileImporter().importPaths(adapters));
  }

  /** The public types of a package hand their work to the hidden packages under it. */
  private static boolean isPartOf(String part, String whole) {
    return !whole.equals(ROOT) && part.startsWith(whole + '.');
  }

  private static List<String> packagesIn(String cell) {
    return CODE.matcher(cell)
        .results()
        .map(match -> match.group(1))
        .map(name -> name.equals(ROOT) ? name : ROOT + '.' + name)
        .toList();
  }

  private static Path classesOf(String module) {
    return TestFiles.PROJECT.resolve(module).resolve("target/classes");
  }
}
