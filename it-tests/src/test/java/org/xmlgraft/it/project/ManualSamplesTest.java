package org.xmlgraft.it.project;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.xmlgraft.it.support.TestFiles;

/**
 * Compiles and runs every {@code java} block of the manual. A block is a list of statements after
 * any imports; xmlgraft's own core packages and the usual ones of the JDK need none. It may read
 * {@code "samples/..."} and write {@code "out/..."}. A {@code text} block directly after it is what
 * it must print.
 */
class ManualSamplesTest {
  private static final Pattern BLOCK =
      Pattern.compile("```java\n(.*?)```\n(?:\n```text\n(.*?)```)?", Pattern.DOTALL);
  private static final Pattern IMPORT = Pattern.compile("(?m)^import .*;$");
  private static final String USUAL_IMPORTS =
      Stream.of(
              "java.io",
              "java.nio.charset",
              "java.nio.file",
              "java.util",
              "java.util.stream",
              "org.xmlgraft",
              "org.xmlgraft.event",
              "org.xmlgraft.filter",
              "org.xmlgraft.read",
              "org.xmlgraft.write")
          .map(name -> "import " + name + ".*;")
          .collect(Collectors.joining());

  private record Sample(String title, String className, String code, String output) {}

  @TempDir Path work;

  @TestFactory
  Stream<DynamicTest> samplesRun() throws IOException {
    List<Sample> samples = samples();
    assertFalse(samples.isEmpty(), "The manual has no samples");
    compile(samples);
    return samples.stream().map(sample -> DynamicTest.dynamicTest(sample.title, () -> run(sample)));
  }

  private static List<Sample> samples() throws IOException {
    List<Path> pages = new ArrayList<>(List.of(TestFiles.PROJECT.resolve("README.md")));
    try (Stream<Path> docs = Files.list(TestFiles.PROJECT.resolve("docs"))) {
      docs.filter(page -> page.toString().endsWith(".md")).sorted().forEach(pages::add);
    }
    List<Sample> samples = new ArrayList<>();
    for (Path page : pages) {
      String text = Files.readString(page);
      for (Matcher block = BLOCK.matcher(text); block.find(); ) {
        String title =
            page.getFileName() + ":" + (text.substring(0, block.start()).lines().count() + 1);
        samples.add(
            new Sample(
                title, "Sample_" + title.replaceAll("\\W", "_"), block.group(1), block.group(2)));
      }
    }
    return samples;
  }

  private void compile(List<Sample> samples) throws IOException {
    Files.createDirectories(work.resolve("out"));
    List<String> arguments =
        new ArrayList<>(
            List.of(
                "-proc:none", "-encoding", "UTF-8", "-cp", System.getProperty("java.class.path")));
    for (Sample sample : samples) {
      String imports =
          IMPORT
              .matcher(sample.code)
              .results()
              .map(match -> match.group())
              .collect(Collectors.joining());
      String body =
          IMPORT
              .matcher(sample.code)
              .replaceAll("")
              .replace("\"samples/", '"' + prefix(TestFiles.PROJECT) + "samples/")
              .replace("\"out/", '"' + prefix(work) + "out/");
      String source =
          "%s%s public class %s { public static void run() throws Exception {%s} }"
              .formatted(USUAL_IMPORTS, imports, sample.className, body);
      arguments.add(Files.writeString(work.resolve(sample.className + ".java"), source).toString());
    }
    ByteArrayOutputStream errors = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(null, errors, errors, arguments.toArray(String[]::new));
    assertEquals(0, status, errors::toString);
  }

  private void run(Sample sample) throws Exception {
    PrintStream original = System.out;
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {work.toUri().toURL()}, getClass().getClassLoader())) {
      System.setOut(new PrintStream(printed, true, StandardCharsets.UTF_8));
      loader.loadClass(sample.className).getMethod("run").invoke(null);
    } finally {
      System.setOut(original);
    }
    if (sample.output != null) {
      String actual =
          printed.toString(StandardCharsets.UTF_8).replace(prefix(TestFiles.PROJECT), "");
      assertEquals(sample.output.strip().lines().toList(), actual.strip().lines().toList());
    }
  }

  private static String prefix(Path folder) {
    return folder.toString().replace('\\', '/') + '/';
  }
}
