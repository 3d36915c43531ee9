package org.xmlgraft.it.contract;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;
import org.w3c.dom.Element;
import org.xmlgraft.Xml;
import org.xmlgraft.XmlSource;
import org.xmlgraft.event.Builder;
import org.xmlgraft.it.support.TestModel;

/** Building one element at a time: the loop, the stream and the preview. */
@ParameterizedClass
@MethodSource(TestModel.ALL)
class RecordContractTest {
  @Parameter TestModel model;

  private static final String FEED =
      "<feed xmlns='urn:f' xmlns:k='urn:k' xml:base='http://example.org/a/'>"
          + "<entry>1</entry><group xml:base='g/'><entry xmlns:k='urn:other'>2<entry>3</entry></entry></group>"
          + "<k:entry>4</k:entry></feed>";

  @Test
  void recordsCarryTheirNamespacesAndBaseUri() {
    for (XmlSource source : BothSources.of(model, FEED).sources()) {
      List<String> seen = new ArrayList<>();
      source.forEach(
          "{urn:f}entry",
          model.elementType,
          entry -> seen.add(model.outline(entry) + Xml.baseUriOf(entry).orElseThrow()));
      assertEquals(
          List.of(
              "<entry{urn:f} xmlns=urn:f xmlns:k=urn:k>\"1\"</>http://example.org/a/",
              "<entry{urn:f} xmlns=urn:f xmlns:k=urn:other>\"2\"<entry{urn:f}>\"3\"</></>http://example.org/a/g/"),
          seen);
    }
  }

  @Test
  void eachKindOfPath() {
    Map.of(
            "entry", "1 23 4",
            "/feed/entry", "1 4",
            "/entry", "",
            "group/entry", "23",
            "entry/entry", "3",
            "/feed//{urn:f}entry", "1 23",
            "k:*", "4",
            "/*/*/*", "23",
            "{}entry", "",
            "/feed", "1234")
        .forEach(
            (path, expected) -> {
              for (XmlSource source : BothSources.of(model, FEED).sources()) {
                List<String> texts = new ArrayList<>();
                source.forEach(path, model.documentType, record -> texts.add(model.text(record)));
                assertEquals(expected, String.join(" ", texts), path);
              }
            });
  }

  @Test
  void aConfiguredBuilderServesEveryRecordAndKeepsNone() {
    Builder<?> builder = model.elementBuilder();
    List<Object> records = new ArrayList<>();
    Xml.parse(FEED).forEach("entry", builder, records::add);
    assertEquals(List.of("1", "23", "4"), records.stream().map(model::text).toList());
    assertNull(builder.currentRoot());
  }

  @Test
  void recordsHaveLocations() {
    List<Integer> lines = new ArrayList<>();
    Xml.parse("<r>\n<e/>\n\n<e/></r>")
        .withLocations()
        .forEach("e", model.elementType, e -> lines.add(Xml.locationOf(e).orElseThrow().line()));
    assertEquals(List.of(2, 4), lines);
  }

  @Test
  void stopsEarly() {
    for (XmlSource source : BothSources.of(model, FEED).sources()) {
      List<String> texts = new ArrayList<>();
      source.forEachWhile(
          "entry", model.elementType, entry -> texts.add(model.text(entry)) && texts.size() < 2);
      assertEquals(List.of("1", "23"), texts);
    }
  }

  @Test
  void streamsTheSameRecords() {
    for (XmlSource source : BothSources.of(model, FEED).sources()) {
      try (Stream<?> entries = source.stream("entry", model.elementType)) {
        assertEquals(List.of("1", "23", "4"), entries.map(model::text).toList());
      }
    }
  }

  @Test
  void aPreviewThatKeepsEverythingChangesNothing() {
    String xml =
        "<!--o--><r xmlns='urn:d' xmlns:u='urn:u'>a<e u:n='1'><![CDATA[c]]></e>b<u:e xmlns=''><x/></u:e></r>";
    for (XmlSource source : BothSources.of(model, xml).sources()) {
      assertEquals(
          source.asString(), source.preview("e", model.elementType, Optional::of).asString());
      assertEquals(
          source.asString(), source.preview("r", model.documentType, Optional::of).asString());
    }
  }

  @Test
  void aPreviewKeepsReplacesOrDrops() {
    Function<Object, Optional<?>> editor =
        record ->
            switch (model.text(record)) {
              case "keep" -> Optional.of(record);
              case "tree" -> Optional.of(Xml.parse("<plain/>").to(Element.class));
              case "text" -> Optional.of(Xml.parse("<new xmlns='urn:d'/>"));
              default -> Optional.empty();
            };
    BothSources.of(model, "<r xmlns='urn:d'><e>keep</e>a<e>drop</e>b<e>tree</e><e>text</e></r>")
        .map(source -> source.preview("e", model.elementType, editor))
        .assertOutline(
            "<r{urn:d} xmlns=urn:d><e{urn:d}>\"keep\"</>\"ab\"<plain xmlns=></><new{urn:d}></></>");
  }

  @Test
  void aPreviewTakesChangesToTheRecord() {
    BothSources.of(model, "<r><e/></r>")
        .map(
            source ->
                source.preview(
                    "e",
                    Element.class,
                    e -> {
                      e.setAttribute("seen", "yes");
                      return Optional.of(e);
                    }))
        .assertOutline("<r><e @seen=yes></></>");
  }

  @Test
  void aPreviewKeepsXml11InAModelThatForgetsIt() {
    assumeTrue(model.holds(TestModel.Content.CONTROL_CHARACTERS));
    XmlSource source = Xml.parse("<?xml version='1.1'?><r><e>&#1;</e></r>");
    assertEquals(
        source.asString(), source.preview("e", model.elementType, Optional::of).asString());
  }

  @Test
  void theRootCannotBeDropped() {
    BothSources.of(model, "<r/>")
        .map(source -> source.preview("r", model.elementType, root -> Optional.empty()))
        .assertRefused("root element cannot be dropped");
  }
}
