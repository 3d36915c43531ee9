package org.xmlgraft.aalto;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import javax.xml.stream.XMLStreamException;
import org.xmlgraft.event.Location;

/**
 * Lets the tape be cut, so that a stream of any length is read in constant memory. All that a
 * parser needs of the part that is cut off is the prolog and the start tags that are still open,
 * and whitespace in the last of them to arrive at the same line and column.
 */
final class OpenTags {
  private static final int MOST_SAVED = 1 << 20;

  /** The tags that were open at the last cut. The first has the prolog before it. */
  private final List<byte[]> saved = new ArrayList<>(0);

  private long[] bounds = new long[16];
  private int savedBytes;
  private Location cutAt = Location.UNKNOWN;

  /** Notes where on the tape the start tag at this depth is, counting from 0. */
  void note(int depth, long start, long end) {
    if (2 * depth == bounds.length) {
      bounds = Arrays.copyOf(bounds, 4 * depth);
    }
    bounds[2 * depth] = depth == 0 ? 0 : start;
    bounds[2 * depth + 1] = end;
  }

  /** Cuts the tape at an offset and place where so many elements are open, or changes nothing. */
  void cut(Tape tape, long offset, Location place, int depth) throws XMLStreamException {
    if (savedBytes > MOST_SAVED) {
      throw new XMLStreamException("too much to keep");
    }
    int stillOpen = Math.min(depth, saved.size());
    while (stillOpen > 0 && bounds[2 * stillOpen - 1] > tape.start()) {
      stillOpen--;
    }
    while (saved.size() > stillOpen) {
      savedBytes -= saved.remove(saved.size() - 1).length;
    }
    for (int i = stillOpen; i < depth; i++) {
      byte[] tag = tape.copy(bounds[2 * i], bounds[2 * i + 1]);
      saved.add(tag);
      savedBytes += tag.length;
    }
    tape.cut(offset);
    cutAt = place;
  }

  /** Returns what is on the tape, after a stand-in for what was cut off. */
  InputStream restore(Tape tape) {
    if (saved.isEmpty()) {
      return tape.kept();
    }
    ByteArrayOutputStream tags = new ByteArrayOutputStream(savedBytes);
    saved.forEach(tags::writeBytes);
    String text = tags.toString(StandardCharsets.UTF_8);
    List<String> lines = text.substring(text.startsWith("\uFEFF") ? 1 : 0).lines().toList();
    int lineFeeds = cutAt.line() - lines.size();
    int written = lineFeeds > 0 ? 1 : lines.get(lines.size() - 1).length();
    return new SequenceInputStream(
        Collections.enumeration(
            List.of(
                new ByteArrayInputStream(tags.toByteArray(), 0, savedBytes - 1),
                // The space keeps a line feed from joining a carriage return.
                repeat(' ', lineFeeds > 0 ? 1 : 0),
                repeat('\n', lineFeeds),
                repeat(' ', cutAt.column() - 1 - written),
                repeat('>', 1),
                tape.kept())));
  }

  private static InputStream repeat(char c, int times) {
    return new BlockInputStream() {
      private int left = times;

      @Override
      public int read(byte[] buffer, int offset, int room) {
        if (left <= 0) {
          return -1;
        }
        int count = Math.min(room, left);
        Arrays.fill(buffer, offset, offset + count, (byte) c);
        left -= count;
        return count;
      }
    };
  }
}
