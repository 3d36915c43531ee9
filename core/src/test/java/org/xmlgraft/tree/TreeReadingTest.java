package org.xmlgraft.tree;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;
import org.xmlgraft.Xml;
import org.xmlgraft.XmlSource;
import org.xmlgraft.event.AttributeType;
import org.xmlgraft.event.Builder;
import org.xmlgraft.event.Name;
import org.xmlgraft.event.ProxyReceiver;
import org.xmlgraft.event.Receiver;
import org.xmlgraft.event.StreamContext;
import org.xmlgraft.event.XmlException;
import org.xmlgraft.event.XmlVersion;
import org.xmlgraft.read.Limit;
import org.xmlgraft.read.ReadOptions;

/** The read interface and the replay, for each way to build one of the two trees. */
@ParameterizedClass
@EnumSource(TreeReadingTest.Tree.class)
class TreeReadingTest {
  private static final String EVERYTHING =
      """
      <?xml version="1.1" encoding="UTF-8" standalone="no"?>
      <!--first--><!DOCTYPE r SYSTEM "r.dtd" [
      <!ELEMENT r (a|b)*>
      <!NOTATION png SYSTEM "viewer">
      <!ENTITY logo SYSTEM "logo.png" NDATA png>
      <!ENTITY word "parsed">
      <!ATTLIST a key ID #IMPLIED state (on|off) "off">
      ]>
      <r xmlns:p="urn:p" xmlns:u="urn:unused">
        <a key="k1" p:n="é">one<![CDATA[ł]]><![CDATA[]]>&unread;&#1;😀</a>
        <b xml:id="k2" xmlns:p="" xmlns:u="urn:unused"><?go now?><a key="k1" state="on">one</a></b>
      </r><?last?>""";

  enum Tree {
    TINY(TinyBuilder::document),
    CONDENSED(() -> TinyBuilder.document().condensed()),
    LINKED(() -> LinkedTreeBuilder.document()),
    NUMBERED(
        () ->
            LinkedTreeBuilder.document(
                LinkedTreeOptions.defaults().withoutEditing().withSequenceNumbers()));

    private final Supplier<Builder<? extends TreeDocument>> builders;

    Tree(Supplier<Builder<? extends TreeDocument>> builders) {
      this.builders = builders;
    }
  }

  @Parameter Tree tree;

  @Test
  void replaysTheEventsThatItWasBuiltFrom() {
    XmlSource text = Xml.parse(EVERYTHING);
    assertEquals(events(text), events(Xml.from(build(text))));
  }

  @Test
  void showsKindsNamesAndValues() {
    TreeDocument document = build(Xml.parse(EVERYTHING));
    assertEquals(
        "[COMMENT, DOCTYPE r, ELEMENT r, PROCESSING_INSTRUCTION last]",
        document.children().toString());
    TreeElement a = document.elementById("k1").orElseThrow();
    assertEquals("[TEXT, CDATA, CDATA, ENTITY_REFERENCE unread, TEXT]", a.children().toString());
    assertEquals("oneł\u0001😀", a.value());
    assertEquals(document.root(), a.parent());
    assertEquals(document, document.root().parent());
    assertNull(document.parent());
    assertEquals(XmlVersion.XML_1_1, document.version());
  }

  @Test
  void showsAttributes() {
    TreeElement a = build(Xml.parse(EVERYTHING)).elementById("k1").orElseThrow();
    assertEquals("[ATTRIBUTE key, ATTRIBUTE p:n, ATTRIBUTE state]", a.attributes().toString());
    TreeAttribute n = a.attribute(Name.of("urn:p", "n", "other")).orElseThrow();
    assertEquals("é", n.value());
    assertEquals(a, n.parent());
    assertNull(n.nextSibling());
    assertEquals(List.of(), n.children());
    assertEquals(Optional.empty(), a.attribute(Name.of("n")));
    assertEquals(AttributeType.ID, a.attributes().get(0).type());
    assertFalse(a.attributes().get(2).isSpecified());
  }

  @Test
  void showsNamespacesIdsAndUnparsedEntities() {
    TreeDocument document = build(Xml.parse(EVERYTHING));
    TreeElement b = document.elementById("k2").orElseThrow();
    assertEquals(Map.of("p", "", "u", "urn:unused"), b.declaredNamespaces());
    assertEquals(Map.of("u", "urn:unused"), b.namespacesInScope());
    assertEquals(Optional.empty(), document.elementById("on"));
    assertEquals(Set.of("logo"), document.unparsedEntities().keySet());
  }

  @Test
  void ordersAllNodesOfOneTreeAndNoOthers() {
    TreeDocument document = build(Xml.parse(EVERYTHING));
    DocumentOrder.check(document);
    TreeDocument other = build(Xml.parse(EVERYTHING));
    assertNotEquals(document.root(), other.root());
    assertThrows(IllegalArgumentException.class, () -> document.compareOrder(other.root()));
  }

  @Test
  void hasLocationsOnlyOnRequestAndPassesThemOn() {
    XmlSource text = Xml.parse("<r>\n<a n='1'/></r>");
    assertEquals(Optional.empty(), build(text).root().location());
    TreeDocument copy = build(Xml.from(build(text.withLocations())));
    TreeElement a = (TreeElement) copy.root().children().get(1);
    assertEquals("line 2, column 11", a.location().orElseThrow().toString());
    assertEquals(2, Xml.locationOf(a.attributes().get(0)).orElseThrow().line());
  }

  @Test
  void sendsAnElementWithWhatItInherits() {
    TreeElement root =
        build(Xml.parse("<r xmlns='urn:d' xmlns:k='urn:k' xml:base='x:/a/'><e>k:v</e><f/></r>"))
            .root();
    XmlSource inner = Xml.from(root.firstChild());
    assertEquals("<e xmlns=\"urn:d\" xmlns:k=\"urn:k\">k:v</e>", inner.asString());
    assertEquals(Optional.of("x:/a/"), Xml.baseUriOf(build(inner).root().firstChild()));
  }

  @Test
  void placesAReceiversErrorByItsPath() {
    TreeDocument document = build(Xml.parse("<r><a/><a><b/><!--stop--></a><a/></r>"));
    Receiver refusing =
        new Receiver() {
          @Override
          public void comment(String text) {
            throw new XmlException("No.");
          }
        };
    XmlException e = assertThrows(XmlException.class, () -> Xml.from(document).sendTo(refusing));
    assertEquals("/r/a[2]", e.location().path());
  }

  @Test
  void resolvesNamesThatWereReadWithoutNamespaces() {
    String xml = "<p:r xmlns:p='urn:p'><p:e/></p:r>";
    TreeDocument plain = build(Xml.parse(xml, ReadOptions.defaults().withoutNamespaces()));
    assertEquals("urn:p", build(Xml.from(plain.root().firstChild())).root().name().uri());
  }

  @Test
  void canBeReadWhileItGrows() {
    Builder<? extends TreeDocument> builder = tree.builders.get();
    List<String> seen = new ArrayList<>();
    Xml.parse("<r><a>x</a><!--now--><b xml:id='late'>y</b></r>")
        .sendTo(
            new ProxyReceiver(builder) {
              @Override
              public void comment(String text) {
                seen.add(builder.currentRoot().value());
                seen.add(builder.currentRoot().elementById("late").toString());
              }
            });
    assertEquals(List.of("x", "Optional.empty"), seen);
    assertEquals("y", builder.result().elementById("late").orElseThrow().value());
  }

  @Test
  void handlesGreatDepthOnASmallStack() throws Exception {
    String xml = "<a>".repeat(20_000) + "<z xml:id='z'>end</z>" + "</a>".repeat(20_000);
    FutureTask<String> task =
        new FutureTask<>(
            () -> {
              ReadOptions deep = ReadOptions.defaults().withLimit(Limit.DEPTH, 30_000);
              TreeDocument copy = build(Xml.from(build(Xml.parse(xml, deep))));
              TreeElement z = copy.elementById("z").orElseThrow();
              return copy.value() + Integer.signum(z.compareOrder(copy)) + z.namespacesInScope();
            });
    new Thread(null, task, "small stack", 256 * 1024).start();
    assertEquals("end1{}", task.get());
  }

  @Test
  void servesManyThreadsAtOnce() {
    TreeDocument document = build(Xml.parse(EVERYTHING));
    Set<String> results =
        IntStream.range(0, 64)
            .parallel()
            .mapToObj(i -> document.elementById("k2").orElseThrow() + Xml.from(document).asString())
            .collect(Collectors.toSet());
    assertEquals(Set.of("ELEMENT b" + Xml.parse(EVERYTHING).asString()), results);
  }

  private TreeDocument build(XmlSource source) {
    return source.build(tree.builders.get());
  }

  private static List<String> events(XmlSource source) {
    List<String> events = new ArrayList<>();
    InvocationHandler log =
        (proxy, method, arguments) -> {
          boolean isOpen = arguments != null && arguments[0] instanceof StreamContext;
          events.add(
              isOpen
                  ? ((StreamContext) arguments[0]).version().toString()
                  : method.getName() + Arrays.toString(arguments));
          return null;
        };
    Class<?>[] types = {Receiver.class};
    source.sendTo((Receiver) Proxy.newProxyInstance(Receiver.class.getClassLoader(), types, log));
    return events;
  }
}
