package org.xmlgraft.write;

import java.io.OutputStreamWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.jspecify.annotations.Nullable;
import org.xmlgraft.write.rules.WritingRules;

/**
 * The faults of the common StAX writers, which {@link StaxOutput} works around. A writer is
 * recognised by the properties that it answers to, since a wrapper passes those on and has another
 * class.
 */
final class StaxWriterQuirks {
  private static final String JDK_ESCAPING = "escapeCharacters";
  private static final String WOODSTOX_WRITER = "com.ctc.wstx.outputUnderlyingWriter";
  private static final String WOODSTOX_STREAM = "com.ctc.wstx.outputUnderlyingStream";
  private static final int LATIN_1 = 0x100;

  private final XMLStreamWriter writer;
  private final boolean isJdksTextWriter;
  private final boolean isJdksDomWriter;
  private final @Nullable Charset woodstoxEncoding;

  StaxWriterQuirks(XMLStreamWriter writer) {
    this.writer = writer;
    this.isJdksTextWriter = property(JDK_ESCAPING) != null;
    this.isJdksDomWriter = writer.getNamespaceContext() == null;
    String encoding = woodstoxEncodingName();
    this.woodstoxEncoding = encoding == null ? null : Charset.forName(encoding);
  }

  /** This writer escapes no whitespace, and declares no encoding unless it is given one. */
  boolean isJdksTextWriter() {
    return isJdksTextWriter;
  }

  /** This writer makes nodes without a local name unless it is given a namespace, even "". */
  boolean isJdksDomWriter() {
    return isJdksDomWriter;
  }

  /** Returns the encoding if the writer reveals it, and otherwise null. */
  @Nullable Charset encoding() {
    return woodstoxEncoding;
  }

  /**
   * Starts a document on the JDK's writer and returns the encoding. That writer does not tell its
   * encoding, but refuses to declare any other, before it writes anything.
   */
  Charset startDocumentInOwnEncoding(String version) throws XMLStreamException {
    try {
      writer.writeStartDocument(StandardCharsets.UTF_8.name(), version);
      return StandardCharsets.UTF_8;
    } catch (XMLStreamException notUtf8) {
      for (Charset charset : Charset.availableCharsets().values()) {
        if (notUtf8.getCause() == null && declares(charset, version)) {
          return charset;
        }
      }
      throw notUtf8;
    }
  }

  /** Whether the writer would write this code point as it is, though it needs a reference. */
  boolean failsToEscape(int c, WritingRules rules) {
    Charset charset = rules.repertoire().charset();
    if (isJdksTextWriter) {
      // It asks the encoder, which takes the yen sign in Shift_JIS and writes a backslash.
      return rules.isChangedByParser(c) || charset.newEncoder().canEncode(Character.toString(c));
    }
    // Woodstox assumes that every encoding but ASCII holds all of Latin-1.
    return woodstoxEncoding != null
        && c < LATIN_1
        && !rules.repertoire().test(c)
        && !charset.equals(StandardCharsets.US_ASCII);
  }

  private @Nullable String woodstoxEncodingName() {
    Object text = property(WOODSTOX_WRITER);
    if (text != null || property(WOODSTOX_STREAM) == null) {
      return text instanceof OutputStreamWriter out ? out.getEncoding() : null;
    }
    // Woodstox encodes Latin-1 and ASCII itself, and names them only through Stax2's interface.
    try {
      return (String) writer.getClass().getMethod("getEncoding").invoke(writer);
    } catch (ReflectiveOperationException wrapped) {
      return null;
    }
  }

  private boolean declares(Charset charset, String version) {
    try {
      writer.writeStartDocument(charset.name(), version);
      return true;
    } catch (XMLStreamException another) {
      return false;
    }
  }

  private @Nullable Object property(String name) {
    try {
      return writer.getProperty(name);
    } catch (IllegalArgumentException
        | IllegalStateException
        | UnsupportedOperationException unknown) {
      return null;
    }
  }
}
