package org.xmlgraft;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.xmlgraft.event.DocType;
import org.xmlgraft.event.Name;
import org.xmlgraft.event.ProxyReceiver;
import org.xmlgraft.event.Receiver;
import org.xmlgraft.event.XmlException;
import org.xmlgraft.event.XmlVersion;
import org.xmlgraft.filter.CommentStripper;
import org.xmlgraft.filter.Filter;
import org.xmlgraft.filter.Filters;
import org.xmlgraft.filter.IdFilter;
import org.xmlgraft.filter.Renamer;
import org.xmlgraft.filter.RepairOptions;
import org.xmlgraft.filter.Stripper;
import org.xmlgraft.read.Limit;
import org.xmlgraft.read.ReadOptions;
import org.xmlgraft.write.WriteOptions;

/** What a distributed job ships to its workers, and gets back, acts the same when it arrives. */
class SerializationTest {
  private static final XmlSource SOURCE =
      Xml.parse(
              "<!DOCTYPE r [<!ATTLIST r d CDATA 'x'>]>"
                  + "<r xmlns:p='urn:p'> <!--c--><p:a key='k' t='p:v'> </p:a><b> </b>é</r>")
          .filter(SerializationTest::withoutDocType);

  /** With the DOCTYPE, defaulted attributes would not be written. */
  private static Receiver withoutDocType(Receiver next) {
    return new ProxyReceiver(next) {
      @Override
      public void docType(DocType docType) {}
    };
  }

  static Stream<Filter> filters() {
    return Stream.of(
        Stripper.all().withNamespace("q", "urn:p").preserving("q:*"),
        Stripper.none().stripping("b {urn:p}a").preserving("*:a").withLastRuleWinning(),
        Stripper.where((Predicate<Name> & Serializable) name -> name.uri().isEmpty()),
        CommentStripper.COMMENTS,
        IdFilter.of("k").withIdAttributes("key"),
        Renamer.namespace("urn:p", "urn:q"),
        Renamer.prefix("p", "q").withQNameValues("t"),
        Filters.withoutDefaultedAttributes());
  }

  @ParameterizedTest
  @MethodSource("filters")
  void filter(Filter filter) throws Exception {
    String filtered = SOURCE.filter(shipped(filter, Filter.class)).asString();
    assertEquals(SOURCE.filter(filter).asString(), filtered);
    assertNotEquals(SOURCE.asString(), filtered);
  }

  @Test
  void expectedRoot() throws Exception {
    Filter filter = shipped(Filters.expectingRoot("r"), Filter.class);
    assertEquals(SOURCE.asString(), SOURCE.filter(filter).asString());
    assertThrows(XmlException.class, () -> Xml.parse("<s/>").filter(filter).asString());
  }

  @Test
  void readOptions() throws Exception {
    ReadOptions options =
        shipped(
            ReadOptions.defaults()
                .withEncoding(ISO_8859_1)
                .withLimit(Limit.DEPTH, 1)
                .withRepairs(RepairOptions.defaults().replacingForbiddenCharacters("?")),
            ReadOptions.class);
    assertEquals(
        Xml.parse("<r>é</r>").asString(),
        Xml.read("<r>é</r>".getBytes(ISO_8859_1), options).asString());
    assertThrows(XmlException.class, () -> Xml.parse("<r><a/></r>", options).asString());
    Filter spoiler =
        next ->
            new ProxyReceiver(next) {
              @Override
              public void comment(String text) {
                super.comment("\u0003");
              }
            };
    assertEquals(
        Xml.parse("<r><!--?--></r>").asString(),
        Xml.parse("<r><!--c--></r>", options).filter(spoiler).asString());
  }

  @Test
  void writeOptions() throws Exception {
    WriteOptions options =
        WriteOptions.defaults()
            .withEncoding(US_ASCII)
            .withIndent(3)
            .withVersion(XmlVersion.XML_1_1);
    XmlSource source = Xml.parse("<r><a>é</a></r>");
    assertEquals(source.asString(options), source.asString(shipped(options, WriteOptions.class)));
    assertNotEquals(source.asString(), source.asString(options));
  }

  @Test
  void exception() throws Exception {
    XmlException error = assertThrows(XmlException.class, () -> Xml.parse("<r>\n<").asString());
    XmlException arrived = shipped(error, XmlException.class);
    assertEquals(error.getMessage(), arrived.getMessage());
    assertEquals(2, arrived.location().line());
  }

  private static <T> T shipped(T value, Class<T> type) throws IOException, ClassNotFoundException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(value);
    }
    return type.cast(
        new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject());
  }
}
