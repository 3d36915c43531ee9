package org.xmlgraft.read.parser;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.InputStream;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;
import org.xml.sax.InputSource;
import org.xmlgraft.event.XmlException;
import org.xmlgraft.read.input.Encodings;
import org.xmlgraft.read.input.Transcoder;

/**
 * Sees to it that the scanner gets a document or external entity as UTF-8 (section 4.3.3 and
 * appendix F). The first bytes tell enough to read the declaration, which then tells the rest.
 */
final class Decoding {
  private static final int MARK_LENGTH = 3;
  private static final int LONGEST_EBCDIC_DECLARATION = 1 << 12;

  private final Input in;

  /** Null if the input is characters. */
  private final @Nullable InputStream bytes;

  /** Whether the caller chose the encoding, so that a declaration has no say. */
  private final boolean isOverridden;

  private Charset charset = UTF_8;
  private boolean hasMark;

  /** Connects the input to its source, in the encoding that the first bytes show. */
  Decoding(Input in, InputSource source, @Nullable Charset chosen) {
    this.in = in;
    this.bytes = source.getCharacterStream() == null ? source.getByteStream() : null;
    String override = chosen != null ? chosen.name() : source.getEncoding();
    this.isOverridden = override != null;
    if (bytes == null) {
      in.readFrom(Transcoder.of(source.getCharacterStream()));
      return;
    }
    in.readFrom(bytes);
    int available = in.buffer(4);
    Charset family = Encodings.family(in.bytes, available);
    switchTo(Encodings.choose(family, Encodings.isEbcdic(family) ? head(family) : "", override));
  }

  /** Reads the byte-order mark and the declaration, if there are any, and obeys them. */
  XmlDeclaration readDeclaration(Scanner scanner, boolean ofEntity) {
    hasMark = isAtMark();
    if (hasMark) {
      in.skipMark(MARK_LENGTH);
    }
    XmlDeclaration declaration = XmlDeclaration.read(scanner, ofEntity);
    String declared = declaration.encoding();
    if (declared != null && bytes != null && !isOverridden) {
      switchTo(Encodings.confirm(charset, hasMark, declared));
    }
    return declaration;
  }

  boolean isAtMark() {
    return in.peek(0) == 0xEF && in.peek(1) == 0xBB && in.peek(2) == 0xBF;
  }

  /** Returns the name of the encoding of the bytes, or null if the input is characters. */
  @Nullable String encoding() {
    return bytes == null ? null : charset.name();
  }

  private void switchTo(Charset next) {
    if (bytes == null || next.equals(charset)) {
      return;
    }
    if (!charset.equals(UTF_8)) {
      // Only a later document of the same input can get here. Its bytes are already transcoded.
      throw new XmlException(
          XmlException.Kind.ENCODING,
          "This document is in " + next + ", but one before it in the input is in " + charset + ".",
          "Put documents of different encodings into different files.");
    }
    charset = next;
    in.readFrom(Transcoder.of(in.takeBack(), bytes, next));
  }

  /** The variants of EBCDIC agree on little more than the declaration, so that is read ahead. */
  private String head(Charset family) {
    return new String(in.bytes, 0, in.buffer(LONGEST_EBCDIC_DECLARATION), family);
  }
}
