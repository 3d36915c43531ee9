package org.xmlgraft.source;

import org.jspecify.annotations.Nullable;
import org.xmlgraft.event.Feed;
import org.xmlgraft.event.Receiver;
import org.xmlgraft.event.StreamContext;
import org.xmlgraft.event.XmlException;
import org.xmlgraft.filter.RepairOptions;

/**
 * Reads the documents that follow each other in one text. If a receiver fails or gives up, the rest
 * of its document is skipped. After ill-formed text, nothing more can be read.
 */
final class TextDocuments implements Documents {
  private final TextInput text;
  private @Nullable ParserFeed feed;
  private @Nullable Document current;
  private @Nullable RuntimeException failure;

  TextDocuments(TextInput text) {
    this.text = text;
  }

  @Override
  public @Nullable Producer next() {
    if (current != null) {
      current.skipRest();
      current = null;
    }
    if (feed == null) {
      feed = new ParserFeed(text);
    }
    current = feed.parser().hasMoreDocuments() ? new Document(feed) : null;
    return current;
  }

  @Override
  public void close() {
    current = null;
    if (feed != null) {
      feed.close();
    }
  }

  /** One document, which can be read once, and only while it is the current one. */
  private final class Document implements Producer {
    private final ParserFeed steps;
    private @Nullable FailureGate gate;
    private boolean hasMore = true;

    Document(ParserFeed steps) {
      this.steps = steps;
    }

    @Override
    public void send(StreamContext context, RepairOptions repairs, Receiver out) {
      start(context, repairs, out).finish();
    }

    @Override
    public Feed start(StreamContext context, RepairOptions repairs, Receiver out) {
      requireUsable(gate == null);
      FailureGate opened = new FailureGate(text.withOptions(out));
      gate = opened;
      steps.parser().startNextDocument(context, opened);
      return () -> {
        requireUsable(true);
        step();
        opened.throwAnyFailure();
        return hasMore;
      };
    }

    @Override
    public boolean canPause() {
      return true;
    }

    @Override
    public @Nullable String systemId() {
      return text.systemId();
    }

    void skipRest() {
      if (gate == null) {
        steps.parser().startNextDocument(StreamContext.defaults(), new Receiver() {});
      } else {
        gate.shut();
      }
      while (hasMore) {
        step();
      }
    }

    private void step() {
      if (failure != null) {
        throw failure;
      }
      try {
        hasMore = steps.advance();
      } catch (RuntimeException e) {
        failure = e;
        throw e;
      }
    }

    private void requireUsable(boolean isUnused) {
      if (!isUnused || !equals(current)) {
        throw new XmlException(
            XmlException.Kind.USAGE,
            "This document has been read or passed already.",
            "Use each document once, before the next one comes. To keep it, build a tree.");
      }
    }
  }
}
