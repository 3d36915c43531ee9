package org.xmlgraft.it.reading;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.xmlgraft.it.support.Refusals.assertRefused;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.xmlgraft.Xml;
import org.xmlgraft.XmlSource;
import org.xmlgraft.event.Receiver;
import org.xmlgraft.it.support.Parsers;
import org.xmlgraft.read.Limit;
import org.xmlgraft.read.ReadOptions;

/** The limits are ours on every JDK: reached exactly, named when passed, and adjustable. */
class LimitsTest {
  private static final Receiver NOWHERE = new Receiver() {};

  @ParameterizedTest
  @MethodSource(Parsers.BOTH)
  void eachLimitIsExactAndAdjustable(ReadOptions options) {
    assertLimit(options, Limit.DEPTH, 10_000, n -> "<a>".repeat(n) + "</a>".repeat(n));
    assertLimit(
        options,
        Limit.ATTRIBUTES,
        10_000,
        n -> "<a xmlns='urn:a'" + Bombs.numbered(" b%d=''", n - 1) + "/>");
    assertLimit(options, Limit.NAME_LENGTH, 10_000, n -> "<" + "a".repeat(n) + "/>");
    assertLimit(options, Limit.NAME_LENGTH, 10_000, n -> "<a xmlns='" + "u".repeat(n) + "'/>");
    assertLimit(
        options.withLimit(Limit.INPUT_SIZE, 50_000),
        Limit.INPUT_SIZE,
        50_000,
        n -> "<a>" + " ".repeat(n - 7) + "</a>");
  }

  @ParameterizedTest
  @MethodSource(Parsers.BOTH)
  void entitiesAreLimitedByCountAndSize(ReadOptions options) {
    String xml =
        "<!DOCTYPE a [<!ENTITY e '" + "x".repeat(40) + "'>]><a>" + "&e;".repeat(5_000) + "</a>";
    read(xml, options);
    assertRefused(
        () -> read(xml, options.withLimit(Limit.ENTITY_EXPANSIONS, 4_000)),
        "Limit.ENTITY_EXPANSIONS",
        "4,000");
    assertRefused(
        () -> read(xml, options.withLimit(Limit.ENTITY_SIZE, 100_000)),
        "Limit.ENTITY_SIZE",
        "100,000");
  }

  @ParameterizedTest
  @MethodSource(Parsers.BOTH)
  void predefinedEntitiesCountAgainstNothing(ReadOptions options) {
    ReadOptions tight =
        options.withLimit(Limit.ENTITY_EXPANSIONS, 10).withLimit(Limit.ENTITY_SIZE, 100);
    String body = "<a b='" + "&lt;".repeat(20_000) + "'>" + "&amp;&#38;".repeat(120_000) + "</a>";
    for (String prolog :
        List.of("", "<!DOCTYPE a SYSTEM 'a.dtd'>", "<!DOCTYPE a [<!ENTITY e 'x'>]>", "")) {
      assertEquals(
          240_000, Xml.parse(prolog + body, tight).to(org.jdom2.Element.class).getText().length());
    }
  }

  @ParameterizedTest
  @MethodSource(Parsers.BOTH)
  void inputSizeIsCountedAfterDecompression(ReadOptions options) throws IOException {
    ByteArrayOutputStream zipped = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(zipped)) {
      out.write(("<a>" + " ".repeat(1_000_000) + "</a>").getBytes(StandardCharsets.UTF_8));
    }
    XmlSource source = Xml.read(zipped.toByteArray(), options.withLimit(Limit.INPUT_SIZE, 100_000));
    assertRefused(() -> source.sendTo(NOWHERE), "Limit.INPUT_SIZE");
  }

  @Test
  void bombsEndAtALimitInASmallHeap(@TempDir Path folder) throws Exception {
    assertEquals(
        List.of(
            "nested entities: ENTITY_EXPANSIONS",
            "nested empty entities: ENTITY_EXPANSIONS",
            "nested entities in a value: ENTITY_EXPANSIONS",
            "nested entities in a default: ENTITY_EXPANSIONS",
            "nested markup: ENTITY_EXPANSIONS",
            "one large entity: ENTITY_SIZE",
            "many defaults: ENTITY_EXPANSIONS",
            "a large default: ENTITY_SIZE",
            "depth: DEPTH",
            "attributes: ATTRIBUTES",
            "declarations: ATTRIBUTES",
            "name: NAME_LENGTH"),
        ForkedJvm.run("128m", Bombs.class, folder));
  }

  @Test
  void memoryStaysFlatWhateverTheInputGoesOnWith(@TempDir Path folder) throws Exception {
    assertEquals(
        List.of(
            "entity name: NAME_LENGTH",
            "entity value: ENTITY_SIZE",
            "namespace: NAME_LENGTH",
            "long URI in many attributes: read",
            "XHTML again and again: read",
            "instructions from an entity: ENTITY_EXPANSIONS",
            "space before the root: read",
            "space in a tag: read",
            "new names: read",
            "new long URIs: read"),
        ForkedJvm.run("32m", EndlessInput.class, folder));
  }

  private static void assertLimit(
      ReadOptions options, Limit limit, int value, Function<Integer, String> ofSize) {
    read(ofSize.apply(value), options);
    String over = ofSize.apply(value + 1);
    assertRefused(() -> read(over, options), "ReadOptions.withLimit(Limit." + limit);
    read(over, options.withLimit(limit, value + 1));
    read(over, options.withLimit(limit, Long.MAX_VALUE));
  }

  private static void read(String xml, ReadOptions options) {
    Xml.read(xml.getBytes(StandardCharsets.UTF_8), options).sendTo(NOWHERE);
  }
}
