package org.xmlgraft.read.parser;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.xmlgraft.Xml;
import org.xmlgraft.event.Location;
import org.xmlgraft.event.Receiver;
import org.xmlgraft.event.StreamContext;

/** Lines and columns are those that an editor shows, counted in Java characters. */
class PlacesTest {
  private static final List<String> PIECES =
      List.of("a", "text ", "\n", "\n  ", "\r", "\r\n", "é", "中", "😀", "\u0085", "\u2028", "\t");
  private static final List<String> HOLDERS =
      List.of(
          "%s<e/>", "<e a='%s'/>", "<!--%s--><e/>", "<?p %s?><e/>", "<![CDATA[%s]]><e\r\n\n\r/>");

  @ParameterizedTest
  @ValueSource(strings = {"1.0", "1.1"})
  void everySortOfLineEndCountsEverywhere(String version) {
    Random random = new Random(2);
    String lineEnd = version.equals("1.1") ? "\r[\n\u0085]|[\r\n\u0085\u2028]" : "\r\n|[\r\n]";
    StringBuilder xml = new StringBuilder("<?xml version='" + version + "'?>\n<r>");
    List<Location> expected = new ArrayList<>();
    int line = 2;
    String lastLine = "<r>";
    for (int i = 0; i < 5_000; i++) {
      StringBuilder text = new StringBuilder();
      random.ints(random.nextInt(12), 0, PIECES.size()).forEach(n -> text.append(PIECES.get(n)));
      String more = HOLDERS.get(i % HOLDERS.size()).formatted(text);
      xml.append(more);
      String[] lines = (lastLine + more).split(lineEnd);
      line += lines.length - 1;
      lastLine = lines[lines.length - 1];
      expected.add(Location.of(null, line, lastLine.length() + 1));
    }
    assertEquals(expected, endsOfElements(xml + "</r>").subList(0, expected.size()));
  }

  @Test
  void beyondTwoGigabytesAColumnIsUnknownAndTheNextLineIsRight() {
    Input input = new Input(new byte[1 << 16], null);
    input.readFrom(
        new InputStream() {
          @Override
          public int read(byte[] buffer, int offset, int room) {
            // What the buffer holds already is as good as any other ASCII.
            return room;
          }

          @Override
          public int read() {
            return 0;
          }
        });
    while (input.offset() <= Integer.MAX_VALUE) {
      input.peek(0);
      input.pos = input.limit;
    }
    assertEquals(Location.of(null, 1, -1), input.location());
    input.peek(2);
    input.startLine(input.pos);
    input.pos += 2;
    assertEquals(Location.of(null, 2, 3), input.location());
  }

  private static List<Location> endsOfElements(String xml) {
    List<Location> places = new ArrayList<>();
    Xml.parse(xml)
        .sendTo(
            new Receiver() {
              private StreamContext context;

              @Override
              public void open(StreamContext opened) {
                context = opened;
              }

              @Override
              public void endElement() {
                places.add(context.location());
              }
            });
    return places;
  }
}
