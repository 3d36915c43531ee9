package org.xmlgraft.it;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.xmlgraft.XmlSource;
import org.xmlgraft.event.AttributeType;
import org.xmlgraft.event.DocType;
import org.xmlgraft.event.DocumentInfo;
import org.xmlgraft.event.Name;
import org.xmlgraft.event.Receiver;
import org.xmlgraft.event.StreamContext;
import org.xmlgraft.event.TextKind;
import org.xmlgraft.event.XmlException;
import org.xmlgraft.read.ReadOptions;

/** All that a receiver can learn of one read: each event with its place, and the error. */
final class ParserTranscript implements Receiver {
  /** An event or error, and where it was said to be. */
  record Line(String what, String systemId, int line, int column) {}

  private final List<Line> lines = new ArrayList<>();
  private StreamContext context = StreamContext.defaults();
  private boolean endedInAalto;
  private XmlException error;

  static ParserTranscript of(Function<ReadOptions, XmlSource> input, ReadOptions options) {
    ParserTranscript transcript = new ParserTranscript();
    try {
      input.apply(options).sendTo(transcript);
    } catch (XmlException e) {
      transcript.error = e;
      transcript.lines.add(
          new Line(
              "error " + e.problem(),
              e.location().systemId(),
              e.location().line(),
              e.location().column()));
    }
    return transcript;
  }

  List<Line> lines() {
    return lines;
  }

  /** Returns what ended the read, or null. */
  XmlException error() {
    return error;
  }

  /** Whether Aalto read the document to its end, without handing it over. */
  boolean endedInAalto() {
    return endedInAalto;
  }

  @Override
  public void open(StreamContext opened) {
    context = opened;
    add("open " + opened.version() + " " + opened.isNamespaceAware());
  }

  @Override
  public void startDocument(DocumentInfo info) {
    add(info.toString());
  }

  @Override
  public void docType(DocType docType) {
    add(docType + " " + docType.externalSubset());
  }

  @Override
  public void startElement(Name name) {
    add("<" + name.prefix() + " " + name);
  }

  @Override
  public void baseUri(String uri) {
    add("base " + uri);
  }

  @Override
  public void namespace(String prefix, String uri) {
    add("xmlns " + prefix + "=" + uri);
  }

  @Override
  public void attribute(Name name, String value, AttributeType type, boolean specified) {
    add("@" + name.prefix() + " " + name + " " + type + " " + specified + "=" + value);
  }

  @Override
  public void startContent() {
    add(">");
  }

  @Override
  public void characters(String text, TextKind kind) {
    add(kind + " " + text);
  }

  @Override
  public void comment(String text) {
    add("<!--" + text);
  }

  @Override
  public void processingInstruction(String target, String data) {
    add("<?" + target + " " + data);
  }

  @Override
  public void entityReference(String name) {
    add("&" + name);
  }

  @Override
  public void endElement() {
    add("</>");
  }

  @Override
  public void endDocument() {
    add("end");
  }

  @Override
  public void close() {
    add("close");
    endedInAalto =
        StackWalker.getInstance()
            .walk(frames -> frames.skip(1).findFirst())
            .orElseThrow()
            .getClassName()
            .endsWith(".AaltoRead");
  }

  private void add(String what) {
    var place = context.location();
    lines.add(new Line(what, place.systemId(), place.line(), place.column()));
  }
}
