package org.xmlgraft.read.sax.xerces;

import java.io.IOException;
import java.io.Reader;
import java.util.Objects;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;
import org.xml.sax.InputSource;
import org.xmlgraft.event.XmlException;
import org.xmlgraft.internal.XmlChars;
import org.xmlgraft.read.parser.Errors;

/**
 * The text of a document or external entity as the JDK's parser gets it. It is decoded here,
 * patched to avoid that parser's bugs, and shown to a {@link ReferenceWatcher}.
 */
public final class GuardedReader extends Reader {
  private final Reader in;
  private final PrologScanner prolog;
  private final String excess;
  private @Nullable ReferenceWatcher watcher;
  private @Nullable Xml11Cdata cdata;
  private boolean marksEntityEnds;
  private LongConsumer onPredefined = count -> {};
  private String pending;
  private int pendingAt;
  private int excessAt;
  private long length;
  private char last;
  private boolean atEnd;

  /** Continues the text whose start the prolog has taken from {@code in}. */
  public GuardedReader(Reader in, PrologScanner prolog) {
    this.in = in;
    this.prolog = prolog;
    this.pending = prolog.text();
    this.excess = prolog.excess();
  }

  /** Returns the characters of an input that has a byte or character stream. */
  public static Reader decode(InputSource input, @Nullable String override) throws IOException {
    return input.getCharacterStream() != null
        ? input.getCharacterStream()
        : new DecodingReader(
            input.getByteStream(), override != null ? override : input.getEncoding());
  }

  /**
   * Shows all after the prolog to a watcher. With {@code markEntityEnds}, an empty comment follows
   * each reference in content. The listener hears how many predefined entities were newly passed.
   */
  public void watch(ReferenceWatcher watcher, boolean markEntityEnds, LongConsumer onPredefined) {
    this.watcher = watcher;
    this.marksEntityEnds = markEntityEnds;
    this.onPredefined = onPredefined;
  }

  /** Pads the CDATA sections whose end the JDK's parser would miss. */
  public void padCdata() {
    cdata = new Xml11Cdata();
  }

  /** Whether CDATA sections reach the handler padded. */
  public boolean padsCdata() {
    return cdata != null;
  }

  /** Returns what was read ahead. */
  public PrologScanner prolog() {
    return prolog;
  }

  /** Returns the encoding of the bytes, or null if the input was characters. */
  public @Nullable String encoding() {
    return in instanceof DecodingReader decoder ? decoder.charset().name() : null;
  }

  /** Returns what is wrong with the bytes that the parser has come to, or null. */
  public @Nullable XmlException fault() {
    return in instanceof DecodingReader decoder ? decoder.fault() : null;
  }

  /** Returns how many characters the parser has taken. */
  public long length() {
    return length;
  }

  /** Whether the parser has come to an end that is not that of a tag. */
  boolean endsInsideMarkup() {
    return atEnd && last != '>' && !XmlChars.isWhitespace(last);
  }

  /** Whether the parser has asked for more than there is. */
  public boolean isAtEnd() {
    return atEnd;
  }

  @Override
  public int read(char[] buffer, int offset, int room) throws IOException {
    int count = 0;
    // The parser expects a short read only at the end, when it looks for the XML declaration.
    do {
      int more = readSome(buffer, offset + count, room - count);
      if (more < 0) {
        return count > 0 ? count : end();
      }
      count += more;
      length += more;
      last = count > 0 ? buffer[offset + count - 1] : last;
    } while (count < room && (pendingAt < pending.length() || excessAt < excess.length()));
    return count;
  }

  @Override
  public void close() {
    // Whoever opened the stream closes it.
  }

  private int end() {
    atEnd = true;
    if (prolog.isCutShort()) {
      // Left to find this out, the parser of JDK 17 prints a stack trace.
      throw Objects.requireNonNullElseGet(fault(), Errors::cutShortInDocType);
    }
    return -1;
  }

  private int readSome(char[] buffer, int offset, int room) throws IOException {
    if (pendingAt < pending.length()) {
      int count = Math.min(room, pending.length() - pendingAt);
      pending.getChars(pendingAt, pendingAt + count, buffer, offset);
      pendingAt += count;
      return count;
    }
    int count = Math.min(room, excess.length() - excessAt);
    if (count > 0) {
      excess.getChars(excessAt, excessAt + count, buffer, offset);
      excessAt += count;
    } else {
      count = in.read(buffer, offset, room);
    }
    count = watcher == null || count < 0 ? count : watched(watcher, buffer, offset, count);
    if (cdata == null || count < 0) {
      return count;
    }
    pending = cdata.pad(new String(buffer, offset, count) + pending.substring(pendingAt));
    pendingAt = 0;
    return 0;
  }

  private int watched(ReferenceWatcher references, char[] buffer, int offset, int count) {
    long predefined = references.predefinedCount();
    StringBuilder marked = new StringBuilder(0);
    int end = offset + count;
    int done = offset;
    for (int i = references.watch(buffer, done, end);
        i >= 0;
        i = references.watch(buffer, i, end)) {
      if (marksEntityEnds) {
        marked.append(buffer, done, i - done).append("<!---->");
        done = i;
      }
    }
    if (references.predefinedCount() > predefined) {
      onPredefined.accept(references.predefinedCount() - predefined);
    }
    if (done == offset) {
      return count;
    }
    pending = marked.append(buffer, done, end - done).toString();
    pendingAt = 0;
    return 0;
  }
}
