package org.xmlgraft;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.ObjectInputStream;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.xmlgraft.compare.CompareOptions;
import org.xmlgraft.compare.Difference;
import org.xmlgraft.compare.Judge;
import org.xmlgraft.compare.Placeholder;
import org.xmlgraft.event.XmlException;
import org.xmlgraft.filter.Filter;
import org.xmlgraft.read.ReadOptions;
import org.xmlgraft.write.WriteOptions;

/** Objects that version 0.1.0 serialized, as one map by name, still open and act as they did. */
class StoredObjectsTest {
  private static Map<?, ?> stored;

  /** Stands for a user's own class in the stored options. It lets everything pass. */
  enum Own implements Judge, Placeholder {
    RULE;

    @Override
    public boolean counts(Difference difference) {
      return false;
    }

    @Override
    public boolean accepts(String value, String argument) {
      return true;
    }
  }

  @BeforeAll
  static void open() throws IOException, ClassNotFoundException {
    try (ObjectInputStream in =
        new ObjectInputStream(StoredObjectsTest.class.getResourceAsStream("stored-by-0.1.0.ser"))) {
      stored = (Map<?, ?>) in.readObject();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          aspect      | <r><!--c--></r>                | <r/>
          path        | <r><a xmlns="urn:p"/></r>      | <r/>
          indentation | <r> <a/> </r>                  | <r><a/></r>
          trimmed     | <r> a </r>                     | <r>a</r>
          collapsed   | <r>a  b</r>                    | <r>a b</r>
          order       | <r><a/><b/></r>                | <r><b/><a/></r>
          order       | <a/><b/>                       | <b/><a/>
          qname       | <r xmlns:p="urn:p" t="p:v"/>   | <r xmlns:q="urn:p" t="q:v"/>
          tolerance   | <r>1</r>                       | <r>1.25</r>
          placeholder | <r>[own]</r>                   | <r>a</r>
          judge       | <r>a</r>                       | <r>b</r>
          """)
  void optionStillExcusesItsDifference(String name, String expected, String actual) {
    assertTrue(differences(name, expected, actual).isEmpty());
    assertFalse(differences("defaults", expected, actual).isEmpty());
  }

  @Test
  void trimmingDoesNotCollapse() {
    assertEquals(1, differences("trimmed", "<r>a  b</r>", "<r>a b</r>").size());
  }

  @Test
  void keyStillPairsAndLimitStillCuts() {
    String expected = "<r><a k='1'/></r>";
    String actual = "<r><a k='2'/></r>";
    assertEquals(1, differences("defaults", expected, actual).size());
    assertEquals(2, differences("key", expected, actual).size());
    assertEquals(1, differences("limit", "<r a='1' b='1'/>", "<r a='2' b='2'/>").size());
  }

  @Test
  void readAndWriteOptions() {
    ReadOptions reading = (ReadOptions) stored.get("read");
    assertEquals(
        Xml.parse("<r><a>é</a></r>")
            .asString(WriteOptions.defaults().withEncoding(US_ASCII).withIndent(3)),
        Xml.read("<r><a>é</a></r>".getBytes(ISO_8859_1), reading)
            .asString((WriteOptions) stored.get("write")));
    assertThrows(XmlException.class, () -> Xml.parse("<r><a><b/></a></r>", reading).asString());
  }

  @Test
  void filters() {
    XmlSource source = Xml.parse("<r><a key='k'> <!--c--><b> </b><c xmlns='urn:p'/></a></r>");
    for (Object filter : (List<?>) stored.get("filters")) {
      source = source.filter((Filter) filter);
    }
    assertEquals(
        Xml.parse("<a key='k'><b> </b><c xmlns='urn:q'/></a>").asString(), source.asString());
  }

  @Test
  void exception() {
    XmlException error = (XmlException) stored.get("exception");
    assertEquals("It failed.", error.getMessage());
    assertEquals(XmlException.Kind.OTHER, error.kind());
  }

  private static List<Difference> differences(String name, String expected, String actual) {
    CompareOptions options = (CompareOptions) stored.get(name);
    return Xml.compare(Xml.parseFragment(expected), Xml.parseFragment(actual), options)
        .differences();
  }
}
