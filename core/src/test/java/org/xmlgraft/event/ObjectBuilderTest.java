package org.xmlgraft.event;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.xmlgraft.Xml;

class ObjectBuilderTest {
  /** Lists each {@code v} as {@code path:unit=text}, and refuses one that holds "bad". */
  private static final class Values extends ObjectBuilder<List<String>> {
    private final List<String> values = new ArrayList<>();

    @Override
    protected void start(OpenElement element) {}

    @Override
    protected void end(OpenElement element) {
      if (element.name().localName().equals("v")) {
        String text = takeText();
        if (text.contains("bad")) {
          throw error("Bad value.");
        }
        String path =
            openElements().stream()
                .map(open -> open.name().localName())
                .collect(Collectors.joining("/"));
        values.add(
            path + ':' + element.attribute(Name.of("urn:u", "unit", "")).orElse("") + '=' + text);
      }
      if (openElements().size() == 1) {
        setResult(List.copyOf(values));
      }
    }

    @Override
    protected void release() {
      values.clear();
    }
  }

  private final Values builder = new Values();

  @Test
  void gathersTextAcrossCommentsAndCdata() {
    assertEquals(
        List.of("r/v:= a<b&c ", "r/g/v:="),
        read("<r> <v> a<![CDATA[<]]><!--x-->b<?p?>&amp;c </v>\n<g><v/></g></r>"));
  }

  @Test
  void findsAttributesWhateverTheirPrefix() {
    assertEquals(
        List.of("r/v:kg=1", "r/v:=2"),
        read("<r xmlns:u='urn:u'><v unit='no' u:unit='kg'>1</v><v>2</v></r>"));
  }

  @Test
  void placesAnErrorAtTheStartTag() {
    assertEquals("line 2, column 5: Bad value.", failure("<r>\n <v>\nbad\n</v></r>").getMessage());
  }

  @ParameterizedTest
  @CsvSource({
    "<r>oops</r>, 1, 4",
    "<r>~  oops~~<v/></r>, 2, 3",
    "<r>~<v>1~</v> oops~</r>, 3, 6",
    "<r><!--~~--> oops<!--~--></r>, 3, 5",
    "<r><![CDATA[ ]]><![CDATA[oops]]></r>, 1, 26"
  })
  void placesStrayTextAtItsFirstCharacter(String xml, int line, int column) {
    XmlException error = failure(xml.replace('~', '\n'));
    assertEquals(Location.of(null, line, column), error.location());
    assertEquals("The text \"oops\" does not belong in <r>. Remove it.", error.problem());
  }

  @Test
  void quotesOnlyTheStartOfLongText() {
    String problem = failure("<r>" + "\uD834\uDD1E".repeat(500) + "</r>").problem();
    assertTrue(problem.contains('"' + "\uD834\uDD1E".repeat(40) + "...\""), problem);
  }

  @Test
  void refusesAnEntityThatWasNotRead() {
    String problem = failure("<!DOCTYPE v SYSTEM 'absent.dtd'><v>a&e;</v>").problem();
    assertTrue(problem.contains("&e; was not expanded"), problem);
  }

  @Test
  void startsAfreshAfterAFailure() {
    failure("<r><v>1</v><g a='1'>left over");
    assertThrows(IllegalStateException.class, builder::result);
    assertEquals(List.of("v:=2"), read("<v>2</v>"));
  }

  private List<String> read(String xml) {
    return Xml.parse(xml).build(builder);
  }

  private XmlException failure(String xml) {
    return assertThrows(XmlException.class, () -> read(xml));
  }
}
