package org.xmlgraft.it.reading;

import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.function.IntFunction;
import org.xmlgraft.Xml;
import org.xmlgraft.event.Receiver;
import org.xmlgraft.event.XmlException;

/**
 * Reads documents far larger than the heap, which are made as they are read, and prints how each
 * ends.
 */
final class EndlessInput extends InputStream {
  private static final String BLOCK_OF_LETTERS = "a".repeat(100_000);
  private static final String BLOCK_OF_SPACES = " ".repeat(100_000);
  private static final String LONG_PATH = "/step".repeat(1_000);

  private final IntFunction<String> middle;
  private final int count;
  private final String end;
  private byte[] piece;
  private int position;
  private int made;

  private EndlessInput(String start, int count, IntFunction<String> middle, String end) {
    this.piece = start.getBytes(StandardCharsets.UTF_8);
    this.count = count;
    this.middle = middle;
    this.end = end;
  }

  public static void main(String[] args) {
    read("entity name", "<a>&", 2_000, i -> BLOCK_OF_LETTERS, ";</a>");
    read("entity value", "<!DOCTYPE a [<!ENTITY e '", 2_000, i -> BLOCK_OF_LETTERS, "'>]><a/>");
    read("namespace", "<a xmlns='", 2_000, i -> BLOCK_OF_LETTERS, "'/>");
    read(
        "long URI in many attributes",
        "<a xmlns:p='€" + LONG_PATH + "'",
        9_000,
        i -> " p:a" + i + "=''",
        "/>");
    read(
        "XHTML again and again",
        "<!DOCTYPE a [<!ENTITY % x PUBLIC '-//W3C//DTD XHTML' ''>",
        100_000,
        i -> "%x;",
        "]><a/>");
    read(
        "instructions from an entity",
        "<!DOCTYPE a [<!ENTITY % p '" + "<?a?>".repeat(1_000) + "'>",
        1_900,
        i -> "%p;",
        "]><a/>");
    read("space before the root", "", 600, i -> BLOCK_OF_SPACES, "<a/>");
    read("space in a tag", "<a", 600, i -> BLOCK_OF_SPACES, "/>");
    read(
        "new names",
        "<a>",
        150_000,
        i -> "<p" + i + ":e" + i + " xmlns:p" + i + "='urn:" + i + "'/>",
        "</a>");
    read(
        "new long URIs",
        "<a>",
        15_000,
        i -> "<e" + i + " xmlns='urn:" + i + LONG_PATH + "'/>",
        "</a>");
  }

  private static void read(
      String title, String start, int count, IntFunction<String> middle, String end) {
    try {
      Xml.read(new EndlessInput(start, count, middle, end)).sendTo(new Receiver() {});
      System.out.println(title + ": read");
    } catch (XmlException e) {
      System.out.println(title + ": " + e.limit().map(Enum::name).orElse(e.problem()));
    }
  }

  @Override
  public int read(byte[] buffer, int offset, int room) {
    while (position == piece.length) {
      if (made > count) {
        return -1;
      }
      piece = (made < count ? middle.apply(made) : end).getBytes(StandardCharsets.UTF_8);
      position = 0;
      made++;
    }
    int length = Math.min(room, piece.length - position);
    System.arraycopy(piece, position, buffer, offset, length);
    position += length;
    return length;
  }

  @Override
  public int read() {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
  }
}
