package org.xmlgraft.write.layout;

import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import org.xmlgraft.event.Location;
import org.xmlgraft.event.ProxyReceiver;
import org.xmlgraft.event.Receiver;
import org.xmlgraft.event.StreamContext;
import org.xmlgraft.event.XmlException;
import org.xmlgraft.internal.Uris;

/**
 * Writes a stream in the layout of an original. It records the whole stream and writes at its end,
 * so nothing is written if anything fails. The output is flushed and left open.
 */
public final class LayoutWriter extends ProxyReceiver {
  /** Where the finished text goes. */
  @FunctionalInterface
  private interface Destination {
    void write(Rewrite rewrite) throws IOException;
  }

  private final RecordedDocument tree;
  private final LayoutOptions options;
  private final Destination destination;
  private boolean isFromText;
  private boolean hasRoot;

  private LayoutWriter(RecordedDocument tree, LayoutOptions options, Destination destination) {
    super(tree);
    this.tree = tree;
    this.options = options;
    this.destination = destination;
  }

  /** Returns a receiver that writes bytes. */
  public static Receiver to(OutputStream out, LayoutOptions options) {
    return new LayoutWriter(
        new RecordedDocument(0),
        options,
        rewrite -> {
          out.write(rewrite.bytes());
          out.flush();
        });
  }

  /** Returns a receiver that writes characters. */
  public static Receiver to(Writer out, LayoutOptions options) {
    return new LayoutWriter(
        new RecordedDocument(0),
        options,
        rewrite -> {
          out.write(rewrite.characters(out instanceof OutputStreamWriter));
          out.flush();
        });
  }

  @Override
  public void open(StreamContext context) {
    if (context.isFragment()) {
      throw context.error(
          XmlException.Kind.USAGE,
          "A fragment cannot be written in the layout of an original.",
          "Write a document or one element.");
    }
    hasRoot = false;
    super.open(context);
  }

  @Override
  public void startContent() {
    if (!hasRoot) {
      hasRoot = true;
      isFromText = context().path() == null;
    }
    super.startContent();
  }

  @Override
  public void close() {
    StreamContext context = context();
    super.close();
    try {
      destination.write(new Rewrite(tree, isFromText, options, context));
    } catch (IOException e) {
      String reason = "The output cannot be written (" + Uris.reason(e) + ").";
      throw new XmlException(XmlException.Kind.OUTPUT, reason, "", Location.UNKNOWN, e);
    }
  }
}
