package org.xmlgraft.it.reading;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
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
import org.xmlgraft.event.XmlVersion;
import org.xmlgraft.internal.XmlChars;
import org.xmlgraft.read.ReadOptions;

/** All that a receiver can learn of one read: each event with its place, and the error. */
final class ParserTranscript implements Receiver {
  /** An event, and where it was said to be. */
  record Line(String what, String systemId, int line, int column) {}

  private final List<Line> lines = new ArrayList<>();
  private final Set<String> names = new HashSet<>();
  private StreamContext context = StreamContext.defaults();
  private XmlException error;

  static ParserTranscript of(Function<ReadOptions, XmlSource> input, ReadOptions options) {
    ParserTranscript transcript = new ParserTranscript();
    try {
      input.apply(options).sendTo(transcript);
    } catch (XmlException e) {
      transcript.error = e;
    }
    return transcript;
  }

  List<Line> lines() {
    return lines;
  }

  /** Returns the events without their places. */
  List<String> events() {
    return lines.stream().map(Line::what).toList();
  }

  /**
   * Returns the tags, comments and instructions with their places. The JDK's parser places text
   * wherever it stopped looking ahead, and the start and end of a document anywhere.
   */
  List<Line> markupInContent() {
    return lines.stream().filter(line -> line.what.matches("(?s)<(?!!DOCTYPE).*")).toList();
  }

  /** Whether the document has a name that the JDK refuses in XML 1.0. */
  boolean hasFifthEditionName() {
    return context.version() == XmlVersion.XML_1_0
        && !names.stream().filter(XmlChars::isName).allMatch(XmlChars::isFourthEditionName);
  }

  /** Returns what ended the read, or null. */
  XmlException error() {
    return error;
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
    String declared = docType + " " + docType.externalSubset();
    // Words in literals and comments come along, and do no harm.
    names.addAll(List.of(declared.split("[\\x00-\\x7F&&[^\\w.-]]+")));
    add(docType + " " + docType.externalSubset());
  }

  @Override
  public void startElement(Name name) {
    names.add(name.localName());
    add("<" + name.prefix() + " " + name);
  }

  @Override
  public void baseUri(String uri) {
    add("base " + uri);
  }

  @Override
  public void namespace(String prefix, String uri) {
    names.add(prefix.isEmpty() ? "xmlns" : prefix);
    add("xmlns " + prefix + "=" + uri);
  }

  @Override
  public void attribute(Name name, String value, AttributeType type, boolean specified) {
    names.add(name.localName());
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
    names.add(target);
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
  }

  private void add(String what) {
    var place = context.location();
    lines.add(new Line(what, place.systemId(), place.line(), place.column()));
  }
}
