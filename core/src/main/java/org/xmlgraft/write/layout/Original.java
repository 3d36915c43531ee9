package org.xmlgraft.write.layout;

import java.io.ByteArrayInputStream;
import java.io.Serializable;
import java.io.StringReader;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.xml.sax.InputSource;
import org.xmlgraft.read.ReadOptions;
import org.xmlgraft.read.input.Encodings;
import org.xmlgraft.write.file.WholeFile;

/** The text whose layout is to be kept, as the user gave it: bytes or characters. Immutable. */
public final class Original implements Serializable {
  private static final long serialVersionUID = 1;
  private static final int HEAD_LENGTH = 1 << 10;
  private static final Pattern XML_11 =
      Pattern.compile("\uFEFF?<\\?xml\\s+version\\s*=\\s*.1\\.1\\D");

  private final byte @Nullable [] bytes;
  private final String characters;
  private final @Nullable String systemId;
  private final ReadOptions options;

  private Original(
      byte @Nullable [] bytes, String characters, @Nullable String systemId, ReadOptions options) {
    this.bytes = bytes;
    this.characters = Objects.requireNonNull(characters, "original");
    this.systemId = systemId;
    this.options = Objects.requireNonNull(options, "options");
  }

  /** Returns an original made of characters. */
  public static Original of(String text, ReadOptions options) {
    return new Original(null, text, null, options);
  }

  /** Returns an original made of a copy of these bytes, which may be gzipped. */
  public static Original of(byte[] bytes, ReadOptions options) {
    return ofOwn(bytes.clone(), null, options);
  }

  /** Returns an original made of what the file holds now. */
  public static Original of(Path file, ReadOptions options) {
    return ofOwn(WholeFile.read(file, options), file.toUri().toString(), options);
  }

  /** Whether it declares XML 1.1. Only its first bytes are read. */
  public boolean declaresXml11() {
    if (bytes == null) {
      return XML_11.matcher(characters).lookingAt();
    }
    int length = Math.min(bytes.length, HEAD_LENGTH);
    return XML_11
        .matcher(new String(bytes, 0, length, Encodings.family(bytes, length)))
        .lookingAt();
  }

  ReadOptions options() {
    return options;
  }

  /** Returns null if the original is characters. The array must not be changed. */
  byte @Nullable [] bytes() {
    return bytes;
  }

  /** Returns the text, given the encoding of the bytes if there are any. */
  String text(Charset charset) {
    return bytes == null ? characters : new String(bytes, charset);
  }

  InputSource input() {
    if (bytes == null) {
      return inputOf(characters);
    }
    InputSource source = new InputSource(new ByteArrayInputStream(bytes));
    source.setSystemId(systemId);
    return source;
  }

  /** Returns an input with other text, whose relative identifiers lead to the same files. */
  InputSource inputOf(String text) {
    InputSource source = new InputSource(new StringReader(text));
    source.setSystemId(systemId);
    return source;
  }

  private static Original ofOwn(byte[] bytes, @Nullable String systemId, ReadOptions options) {
    return new Original(WholeFile.unzipped(bytes, systemId, options), "", systemId, options);
  }
}
