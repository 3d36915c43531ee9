package org.xmlgraft.it.dropins;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.xml.sax.InputSource;
import org.xmlgraft.it.dropins.TestDropIn.Reading;
import org.xmlgraft.it.dropins.TestDropIn.Setup;
import org.xmlgraft.it.support.Providers;

/**
 * The same options and input through a library's own builder and its drop-in. The inputs mostly
 * steer clear of what the libraries drop or corrupt, which {@link DropInContractTest} has.
 */
class DropInMatrixTest {
  private static final String SUBSET =
      "<!DOCTYPE r [<!ELEMENT r (b|i)*><!ELEMENT b (#PCDATA)><!ELEMENT i (#PCDATA)>"
          + "<!ATTLIST b kind (x|y) 'x'><!ENTITY e '<i>in</i>'>]>\n";
  private static final String IGNORABLE = SUBSET + "<r>\n <b> </b>\n <i>t</i>\n</r>";
  private static final String DECLARES_PREFIX =
      "<r xmlns:p='urn:p' p:a='1'>\n<p:b><b xmlns='urn:d'><i xmlns=''/></b></p:b></r>";

  private static final List<String> SELF_CONTAINED =
      List.of(
          "<!--top--><?go now?><r id='a'>\n <b>x <!--c--> y</b> <!--d--> <i>&lt;&#233;</i>\n</r>",
          "<r><b><![CDATA[a<b]]></b><i xml:space='preserve'> </i></r>",
          "<r xmlns='urn:d'><b n='1'/></r>",
          DECLARES_PREFIX,
          SUBSET + "<r><b>t</b>&e;<b kind='y'/></r>",
          SUBSET + "<r>&e;&e;&e;&e;&e;</r>",
          SUBSET + "<r><b kind='z'\n/><b><i/></b></r>",
          IGNORABLE,
          "<r>\n<b></i></r>",
          "<r>\n\n<q:b/></r>");

  private static final List<String> REFERRING =
      List.of(
          "<!DOCTYPE r SYSTEM 'r.dtd'><r><b/></r>",
          "<!DOCTYPE r SYSTEM 'r.dtd' [<!ENTITY x SYSTEM 'sub/part.xml'>]><r>&x;<b/></r>",
          "<!DOCTYPE r [<!ENTITY % d SYSTEM 'r.dtd'>%d;]><r><b/></r>",
          "<r xmlns:x='http://www.w3.org/2001/XInclude'><x:include href='sub/part.xml'/>"
              + "<b><x:include href='r.dtd' parse='text'/></b>"
              + "<x:include href='gone.xml'><x:fallback><i/></x:fallback></x:include></r>");

  @TempDir static Path folder;
  private static PrintStream standardError;

  @BeforeAll
  static void writeFilesAndSilenceTheParsers() throws IOException {
    Files.writeString(
        folder.resolve("r.dtd"),
        "<!ELEMENT r (b|i)*><!ELEMENT b EMPTY><!ELEMENT i ANY><!ATTLIST b from CDATA 'dtd'>");
    Files.createDirectory(folder.resolve("sub"));
    Files.writeString(folder.resolve("sub/part.xml"), "<i><b/></i>");
    standardError = System.err;
    System.setErr(new PrintStream(OutputStream.nullOutputStream()));
  }

  @AfterAll
  static void restoreStandardError() {
    System.setErr(standardError);
  }

  @ParameterizedTest
  @EnumSource
  void dropInDoesAsItsParent(TestDropIn library) throws Exception {
    List<String> differences = new ArrayList<>();
    for (DropInOption[] options : combinations(library)) {
      compare(library, options, SELF_CONTAINED, false, differences);
      compare(library, options, REFERRING, true, differences);
    }
    assertEquals("", String.join("\n", differences));
  }

  /** Otherwise the test above could agree on an option that neither side applies. */
  @ParameterizedTest
  @EnumSource
  void inputsShowEveryOption(TestDropIn library) throws Exception {
    List<String> without = outcomes(library);
    for (DropInOption option : library.options) {
      boolean changesOnlyClasses = option == DropInOption.NODE_FACTORY && library != TestDropIn.XOM;
      boolean isDefault =
          option
              == (library == TestDropIn.DOM4J
                  ? DropInOption.NOT_LOADING_DTD
                  : DropInOption.LOADING_DTD);
      boolean needsHandler = option == DropInOption.DTD_VALIDATION && library == TestDropIn.DOM;
      List<String> base = needsHandler ? outcomes(library, DropInOption.ERROR_HANDLER) : without;
      List<String> with =
          needsHandler
              ? outcomes(library, DropInOption.ERROR_HANDLER, option)
              : outcomes(library, option);
      assertTrue(changesOnlyClasses || isDefault || !with.equals(base), option.name());
    }
  }

  /** No option, each one alone, and random sets of about a third of them. */
  private static List<DropInOption[]> combinations(TestDropIn library) {
    List<DropInOption[]> sets = new ArrayList<>();
    sets.add(new DropInOption[0]);
    library.options.forEach(option -> sets.add(new DropInOption[] {option}));
    Random random = new Random(1);
    for (int i = 0; i < Integer.getInteger("xmlgraft.optionSets", 16); i++) {
      sets.add(
          library.options.stream()
              .filter(any -> random.nextInt(3) == 0)
              .toArray(DropInOption[]::new));
    }
    return sets;
  }

  private static void compare(
      TestDropIn library,
      DropInOption[] options,
      List<String> inputs,
      boolean resolving,
      List<String> differences)
      throws Exception {
    Setup ourSetup = new Setup(options);
    ourSetup.resolver = resolving ? Providers.LOCAL : null;
    Setup theirSetup = new Setup(options);
    theirSetup.resolver = Providers.LOCAL;
    // One drop-in reads all inputs, so each also follows a success or failure of another.
    Reading ours = library.open(true, ourSetup);
    Reading theirs = library.open(false, theirSetup);
    for (String xml : inputs) {
      String expected = outcome(library, theirs, theirSetup, xml);
      String actual = outcome(library, ours, ourSetup, xml);
      if (library == TestDropIn.XOM && !expected.startsWith("<")) {
        // XOM's builder would report this document's validity errors with the next.
        theirs = library.open(false, theirSetup);
      }
      if (!isKnownToDiffer(library, ourSetup, expected)
          && !asParentKeeps(library, ourSetup, xml, actual)
              .equals(asParentKeeps(library, ourSetup, xml, expected))) {
        differences.add(
            "%s %s%n  parent:  %s%n  drop-in: %s"
                .formatted(ourSetup.options, xml, expected, actual));
      }
    }
  }

  private static boolean isKnownToDiffer(TestDropIn library, Setup setup, String parents) {
    // Without namespaces, JDOM2 and dom4j stumble over a prefix and give no place.
    boolean stumbles = setup.has(DropInOption.NO_NAMESPACES) && parents.contains("on line -1");
    // Our parser goes through an entity even where the reference is kept, and so counts it.
    boolean countsMore =
        library == TestDropIn.DOM
            && setup.has(DropInOption.FEW_EXPANSIONS)
            && parents.contains("&e;&e;&e;&e;");
    return stumbles || countsMore;
  }

  /** Takes out the CDATA bounds and the ignorable whitespace that only the drop-in keeps. */
  private static String asParentKeeps(TestDropIn library, Setup setup, String xml, String outline) {
    if (library == TestDropIn.XOM
        && (setup.has(DropInOption.NODE_FACTORY) || setup.has(DropInOption.SAX_FILTER))) {
      return outline.replace("[\"", "\"").replace("\"]", "\"");
    }
    boolean hasIgnorable = setup.has(DropInOption.SCHEMA) || xml.equals(IGNORABLE);
    return library == TestDropIn.DOM4J && hasIgnorable
        ? outline.replaceAll("\"\\s+\"", "")
        : outline;
  }

  private static List<String> outcomes(TestDropIn library, DropInOption... options)
      throws Exception {
    Setup setup = new Setup(options);
    setup.resolver = Providers.LOCAL;
    Reading ours = library.open(true, setup);
    List<String> outcomes = new ArrayList<>();
    SELF_CONTAINED.forEach(xml -> outcomes.add(outcome(library, ours, setup, xml)));
    REFERRING.forEach(xml -> outcomes.add(outcome(library, ours, setup, xml)));
    return outcomes;
  }

  private static String outcome(TestDropIn library, Reading reading, Setup setup, String xml) {
    InputSource input = new InputSource(new ByteArrayInputStream(xml.getBytes(UTF_8)));
    input.setSystemId(folder.resolve("in.xml").toUri().toString());
    setup.heard.clear();
    String result;
    try {
      // dom4j and XOM's factories may leave one text in several nodes.
      result = library.model.outline(reading.read(input)).replace("\"\"", "");
      if (xml.contains("XInclude")) {
        // The JDK's xml:base is absolute if a resolver supplied the file. Ours is always relative.
        result = result.replace(folder.toUri().toString(), "");
      }
    } catch (Exception e) {
      result = e.getClass().getSimpleName() + " on line " + TestDropIn.placeOf(e).get(0);
    }
    return result + " " + setup.heard;
  }
}
