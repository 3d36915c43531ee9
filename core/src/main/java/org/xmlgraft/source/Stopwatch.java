package org.xmlgraft.source;

import java.time.Duration;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.BiConsumer;
import org.xmlgraft.event.AttributeType;
import org.xmlgraft.event.DocType;
import org.xmlgraft.event.DocumentInfo;
import org.xmlgraft.event.Name;
import org.xmlgraft.event.NodeKind;
import org.xmlgraft.event.ProxyReceiver;
import org.xmlgraft.event.Receiver;
import org.xmlgraft.event.TextKind;

/** Counts the nodes that pass, and measures the time since it was created. */
public final class Stopwatch extends ProxyReceiver {
  private final long start = System.nanoTime();
  private final Map<NodeKind, Long> counts = new EnumMap<>(NodeKind.class);
  private final BiConsumer<Duration, Map<NodeKind, Long>> listener;

  /**
   * Creates a stage that tells the listener the time and the counts once the stream is complete.
   */
  public Stopwatch(Receiver next, BiConsumer<Duration, Map<NodeKind, Long>> listener) {
    super(next);
    this.listener = listener;
  }

  @Override
  public void startDocument(DocumentInfo info) {
    count(NodeKind.DOCUMENT);
    super.startDocument(info);
  }

  @Override
  public void docType(DocType docType) {
    count(NodeKind.DOCTYPE);
    super.docType(docType);
  }

  @Override
  public void startElement(Name name) {
    count(NodeKind.ELEMENT);
    super.startElement(name);
  }

  @Override
  public void attribute(Name name, String value, AttributeType type, boolean specified) {
    count(NodeKind.ATTRIBUTE);
    super.attribute(name, value, type, specified);
  }

  @Override
  public void characters(String text, TextKind kind) {
    count(kind == TextKind.CDATA ? NodeKind.CDATA : NodeKind.TEXT);
    super.characters(text, kind);
  }

  @Override
  public void comment(String text) {
    count(NodeKind.COMMENT);
    super.comment(text);
  }

  @Override
  public void processingInstruction(String target, String data) {
    count(NodeKind.PROCESSING_INSTRUCTION);
    super.processingInstruction(target, data);
  }

  @Override
  public void entityReference(String name) {
    count(NodeKind.ENTITY_REFERENCE);
    super.entityReference(name);
  }

  /** Called by the pipeline once the result is complete. */
  void report() {
    listener.accept(Duration.ofNanos(System.nanoTime() - start), counts);
  }

  private void count(NodeKind kind) {
    counts.merge(kind, 1L, Long::sum);
  }
}
