package org.xmlgraft.filter;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.xmlgraft.Xml;
import org.xmlgraft.XmlSource;
import org.xmlgraft.event.XmlException;
import org.xmlgraft.read.ReadOptions;
import org.xmlgraft.write.WriteOptions;

class StockFiltersTest {
  @Test
  void rulesSurviveSerialization() throws IOException, ClassNotFoundException {
    List<Filter> filters =
        List.of(
            Filters.expectingRoot("r"),
            CommentStripper.BOTH,
            Stripper.all().preserving("n:b").withNamespace("n", "urn:p"),
            Renamer.prefix("p", "q").withQNameValues("t"),
            IdFilter.of("1").withIdAttributes("id"));
    XmlSource source =
        Xml.parse("<r xmlns:p='urn:p'><a id='1' t='p:x'> <!--c--><p:b> </p:b></a></r>");
    for (Filter filter : filters) {
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
        out.writeObject(filter);
      }
      try (var in = new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray()))) {
        source = source.filter((Filter) in.readObject());
      }
    }
    assertEquals("<a xmlns:q=\"urn:p\" id=\"1\" t=\"q:x\"><q:b> </q:b></a>", text(source));
  }

  @Test
  void aRuleSetIsUnchangedByUseFailureOrRefinement() {
    Stripper all = Stripper.all();
    assertEquals("<a> </a>", text(Xml.parse("<a> </a>").filter(all.preserving("a"))));
    assertThrows(
        XmlException.class, () -> text(Xml.parse("<a xml:space='preserve'> <").filter(all)));
    assertEquals("<a/>", text(Xml.parse("<a> </a>").filter(all)));
  }

  @Test
  void anUnknownValueOfXmlSpaceChangesNothing() {
    String xml = "<a xml:space=\"preserve\"><b xml:space=\"other\"> </b></a>";
    assertEquals(xml, text(Xml.parse(xml).filter(Stripper.all())));
  }

  @Test
  void commentsLeaveTheInternalSubsetToo() {
    XmlSource source = Xml.parse("<!DOCTYPE a [<!--secret--><!ENTITY e 'v'>]><a/>");
    String stripped = text(source.filter(CommentStripper.COMMENTS));
    assertFalse(stripped.contains("secret"), stripped);
    assertTrue(stripped.contains("<!ENTITY e"), stripped);
  }

  @Test
  void namesReadWithoutNamespacesAreMatchedAsWritten() {
    XmlSource source =
        Xml.parse("<a> <p:a> </p:a><p:b> </p:b></a>", ReadOptions.defaults().withoutNamespaces());
    assertEquals(
        "<a><p:a> </p:a><p:b/></a>", text(source.filter(Stripper.none().stripping("a p:b"))));
    assertThrows(XmlException.class, () -> text(source.filter(Renamer.prefix("p", "q"))));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "a,b", "a/b", "p:", ":a", "a:b:c", "{urn:a", "{urn:a}", "a*"})
  void aBadNameTestIsRefusedAtOnce(String test) {
    assertThrows(IllegalArgumentException.class, () -> Stripper.all().preserving(test));
  }

  @Test
  void reservedNamesCannotBeRenamed() {
    assertThrows(IllegalArgumentException.class, () -> Renamer.prefix("xml", "x"));
    assertThrows(IllegalArgumentException.class, () -> Renamer.prefix("x", "a b"));
    assertThrows(
        IllegalArgumentException.class,
        () -> Renamer.namespace("urn:a", "http://www.w3.org/XML/1998/namespace"));
  }

  private static String text(XmlSource source) {
    return source.asString(WriteOptions.defaults().withoutDeclaration()).strip();
  }
}
