package org.xmlgraft.aalto;

import com.fasterxml.aalto.in.ReaderConfig;
import com.fasterxml.aalto.in.Utf8Scanner;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import javax.xml.stream.XMLStreamException;

/**
 * Aalto's cursor, made without a StAX factory and fed one document after another. Its buffers and
 * bound names are a third of all that a small message allocates.
 */
final class SerialScanner extends BlockInputStream {
  /** The cursor keeps a little of each document: its root's name, and its prefixes. */
  private static final int MOST_DOCUMENTS = 100;

  private static final byte[] EMPTY_ELEMENT = "<a/>".getBytes(StandardCharsets.US_ASCII);
  private static final InputStream NOTHING = InputStream.nullInputStream();

  private final Utf8Scanner cursor;
  private InputStream input = NOTHING;
  private int documents;

  SerialScanner(ReaderConfig config) {
    cursor = new Utf8Scanner(config, this, config.allocFullBBuffer(Tape.BLOCK), 0, 0);
  }

  /** Returns the cursor, before this document. Its lines and offsets count on from the last. */
  Utf8Scanner start(InputStream document) {
    input = document;
    documents++;
    return cursor;
  }

  boolean isWorn() {
    return documents >= MOST_DOCUMENTS;
  }

  /** Gets ready for another document, after the cursor has reached the end of this one. */
  void finish() throws XMLStreamException {
    // A root's declarations end only when the cursor moves on from an end tag as within a tree.
    input = new ByteArrayInputStream(EMPTY_ELEMENT);
    cursor.nextFromProlog(true);
    cursor.nextFromTree();
    input = NOTHING;
    cursor.nextFromTree();
  }

  /** Leaves the cursor's names and buffers to the configuration, for the next one. */
  void retire() throws XMLStreamException {
    cursor.close(false);
  }

  @Override
  public int read(byte[] buffer, int offset, int room) throws IOException {
    return input.read(buffer, offset, room);
  }
}
