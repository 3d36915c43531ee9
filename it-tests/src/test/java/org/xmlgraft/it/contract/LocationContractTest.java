package org.xmlgraft.it.contract;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;
import org.xmlgraft.Timing;
import org.xmlgraft.Xml;
import org.xmlgraft.XmlSource;
import org.xmlgraft.event.Builder;
import org.xmlgraft.event.BuilderMonitor;
import org.xmlgraft.event.Location;
import org.xmlgraft.event.NodeKind;
import org.xmlgraft.event.ProxyReceiver;
import org.xmlgraft.filter.CommentStripper;
import org.xmlgraft.filter.Filters;
import org.xmlgraft.filter.Renamer;
import org.xmlgraft.filter.StartTagBuffer;
import org.xmlgraft.filter.Stripper;
import org.xmlgraft.it.support.Item;
import org.xmlgraft.it.support.TestModel;
import org.xmlgraft.read.ExternalAccess;
import org.xmlgraft.read.ReadOptions;

/** Locations, base URIs, the monitor and timing. */
@ParameterizedClass
@MethodSource(TestModel.ALL)
class LocationContractTest {
  @Parameter TestModel model;

  private static final String XML =
      "<!--a-->\n<r>\n <e n='1'>one\ntwo</e><?p?>\n <![CDATA[c]]><f/></r>";

  @TempDir Path folder;

  @Test
  void areOffByDefault() {
    assertEquals(Optional.empty(), Xml.locationOf(model.element(model.parse(XML), "e").node()));
  }

  @Test
  void everyNodeHasItsPlaceInOrder() throws IOException {
    Path file = Files.writeString(folder.resolve("a.xml"), XML);
    Object document = model.document(Xml.read(file).withLocations());
    assertEquals(List.of(1, 2, 3, 3, 4, 4, 5, 5, 5), lines(document));
    Item e = model.element(document, "e");
    Location place = Xml.locationOf(e.node()).orElseThrow();
    assertEquals(file + ":3:11", place.toString());
    assertEquals(3, Xml.locationOf(e.attribute("n").node()).orElseThrow().line());
    List<Long> orders = places(document).stream().map(Location::order).toList();
    assertEquals(List.copyOf(new TreeSet<>(orders)), orders);
  }

  @Test
  void surviveAConversionToEveryModel() {
    Object document = model.document(Xml.parse(XML).withLocations());
    Object element = model.element(document, "e").node();
    for (TestModel target : TestModel.all()) {
      for (Object tree : List.of(document, element)) {
        Object copy = target.element(target.document(Xml.from(tree)), "e").node();
        Location place = Xml.locationOf(copy).orElseThrow();
        assertEquals("line 3, column 11", place.toString(), target.name);
      }
    }
  }

  @Test
  void surviveFiltersThatHoldEventsBack() {
    XmlSource text = Xml.parse(XML).withLocations();
    List<String> expected = places(model.document(text)).stream().map(Location::toString).toList();
    List<XmlSource> filtered = new ArrayList<>();
    for (XmlSource source : BothSources.of(model, text).sources()) {
      filtered.add(source.filter(Filters.expectingRoot("r")));
      filtered.add(source.filter(Renamer.prefix("p", "q")));
      filtered.add(source.filter(StartTagBuffer::new));
      filtered.add(source.preview("e", model.elementType, Optional::of));
    }
    for (XmlSource source : filtered) {
      assertEquals(
          expected, places(model.document(source)).stream().map(Location::toString).toList());
    }
  }

  @Test
  void heldTextKeepsItsPlace() {
    XmlSource text = Xml.parse("<r>\n<![CDATA[\nc]]>a<!--\n-->b<e\n/></r>").withLocations();
    for (XmlSource source : BothSources.of(model, text).sources()) {
      Object document = model.document(source.filter(CommentStripper.BOTH).filter(Stripper.all()));
      assertEquals(List.of(1, 2, 3, 4, 5), lines(document));
    }
  }

  @Test
  void baseUrisFollowXmlBase() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("a.xml"),
            "<r><a xml:base='sub/'><b xml:base='../x/y.xml'>t</b></a></r>");
    for (XmlSource source : BothSources.of(model, file).sources()) {
      Object document = model.document(source);
      assertEquals(file, baseOf(model.element(document, "r").node()));
      Object b = model.element(document, "b").node();
      assertEquals(folder.resolve("x/y.xml"), baseOf(b));
      assertEquals(folder.resolve("x/y.xml"), baseOf(Xml.from(b).to(model.elementType)));
    }
  }

  @Test
  void baseUrisFollowEntitiesOnRequest() throws IOException {
    Path part =
        Files.writeString(
            Files.createDirectory(folder.resolve("sub")).resolve("part.xml"), "\n\n<p><q/></p>");
    Path file =
        Files.writeString(
            folder.resolve("a.xml"),
            "<!DOCTYPE r [<!ENTITY e SYSTEM 'sub/part.xml'>]><r>&e;<s/></r>");
    ReadOptions local = ReadOptions.defaults().withExternalAccess(ExternalAccess.INPUT_FOLDER);
    Object plain = model.document(Xml.read(file, local).withLocations());
    assertEquals(file, baseOf(model.element(plain, "q").node()));
    assertEquals(
        part + ":3:4", Xml.locationOf(model.element(plain, "p").node()).orElseThrow().toString());
    for (XmlSource source :
        BothSources.of(model, Xml.read(file, local.withEntityBaseUris())).sources()) {
      Object document = model.document(source);
      assertEquals(part, baseOf(model.element(document, "q").node()));
      assertEquals(file, baseOf(model.element(document, "s").node()));
      assertEquals(
          part,
          baseOf(model.element(model.document(source.filter(StartTagBuffer::new)), "q").node()));
    }
  }

  @Test
  void theMonitorGivesTheModelsOwnNodes() {
    String xml = "<!DOCTYPE r [<!ENTITY x 'y'>]><r>a<b/><!--here-->t<e n='1'/></r>";
    for (XmlSource source : BothSources.of(model, xml).sources()) {
      Builder<?> builder = model.documentBuilder();
      BuilderMonitor monitor = BuilderMonitor.of(builder);
      List<BuilderMonitor.Mark> marks =
          new ArrayList<>(List.of(monitor.markNext(NodeKind.DOCUMENT)));
      source.sendTo(
          new ProxyReceiver(builder) {
            @Override
            public void comment(String text) {
              Stream.of(NodeKind.TEXT, NodeKind.ELEMENT, NodeKind.ATTRIBUTE, NodeKind.CDATA)
                  .forEach(kind -> marks.add(monitor.markNext(kind)));
              super.comment(text);
            }
          });
      Item e = model.element(builder.result(), "e");
      Object text = model.childNodes(model.element(builder.result(), "r").node()).get(3);
      assertEquals(
          List.of(builder.result(), text, e.node(), e.attribute("n").node(), "none"),
          marks.stream().map(mark -> mark.node(Object.class).orElse("none")).toList());
    }
  }

  @Test
  void timingCountsWhatCameOutOfTheFiltersSoFar() {
    for (XmlSource source : BothSources.of(model, XML).sources()) {
      List<Timing> timings = new ArrayList<>();
      model.document(source.onTiming(timings::add).filter(Stripper.all()).onTiming(timings::add));
      assertEquals(
          "1 document, 3 element, 1 attribute, 3 text, 1 cdata, 1 comment, 1 processing_instruction",
          timings.get(0).toString().replaceFirst("\\d+ ms: ", ""));
      assertEquals(2, timings.get(1).count(NodeKind.TEXT));
      assertEquals(10, timings.get(1).total());
      assertTrue(timings.get(1).elapsed().compareTo(timings.get(0).elapsed()) >= 0);
    }
  }

  private static Path baseOf(Object node) {
    return Path.of(URI.create(Xml.baseUriOf(node).orElseThrow()));
  }

  private List<Location> places(Object document) {
    return model.descendantsOrSelf(document).stream()
        .skip(1)
        .map(item -> Xml.locationOf(item.node()).orElseThrow())
        .toList();
  }

  private List<Integer> lines(Object document) {
    return places(document).stream().map(Location::line).toList();
  }
}
