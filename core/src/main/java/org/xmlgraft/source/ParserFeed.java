package org.xmlgraft.source;

import java.io.IOException;
import org.xmlgraft.event.Feed;
import org.xmlgraft.internal.OpenStreams;
import org.xmlgraft.read.parser.DocumentParser;

/** Our own parser on an open input, which stays open between steps. */
final class ParserFeed implements Feed {
  private final OpenStreams toClose = new OpenStreams();
  private final TextInput text;
  private final DocumentParser parser;

  ParserFeed(TextInput text) {
    this.text = text;
    boolean isOpen = false;
    try {
      parser = new DocumentParser(text.open(toClose), text.options());
      isOpen = true;
    } catch (IOException e) {
      throw text.unreadable(e);
    } finally {
      if (!isOpen) {
        closeInput();
      }
    }
  }

  DocumentParser parser() {
    return parser;
  }

  @Override
  public boolean advance() {
    return parser.step();
  }

  @Override
  public void close() {
    try {
      parser.close();
    } finally {
      closeInput();
    }
  }

  private void closeInput() {
    try {
      toClose.close();
    } catch (IOException e) {
      throw text.unreadable(e);
    }
  }
}
