package org.xmlgraft.it.support;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.xmlgraft.XmlSource;
import org.xmlgraft.event.AttributeType;
import org.xmlgraft.event.DocType;
import org.xmlgraft.event.DocumentInfo;
import org.xmlgraft.event.Name;
import org.xmlgraft.event.Receiver;
import org.xmlgraft.event.StreamContext;
import org.xmlgraft.event.TextKind;

/** Writes a stream down with all its form, an event to a line. Declarations are sorted. */
public final class StreamLog implements Receiver {
  private final List<String> lines = new ArrayList<>();
  private final Set<String> declarations = new TreeSet<>();

  /** Returns the lines for all of a source's events. */
  public static List<String> of(XmlSource source) {
    StreamLog log = new StreamLog();
    source.sendTo(log);
    return log.lines;
  }

  /** Returns just the lines that tell of content, with attributes sorted and CDATA as text. */
  public static List<String> contentOf(XmlSource source) {
    ContentLog log = new ContentLog();
    source.sendTo(log);
    return log.lines;
  }

  @Override
  public void open(StreamContext context) {
    lines.add("version " + context.version());
  }

  @Override
  public void startDocument(DocumentInfo info) {
    lines.add("standalone " + info.standalone());
    lines.add("base " + info.baseUri());
  }

  @Override
  public void docType(DocType docType) {
    lines.add(docType.toString());
  }

  @Override
  public void startElement(Name name) {
    lines.add("<" + name.prefix() + ":" + name);
  }

  @Override
  public void namespace(String prefix, String uri) {
    declarations.add(prefix + "=" + uri);
  }

  @Override
  public void attribute(Name name, String value, AttributeType type, boolean specified) {
    lines.add("@" + name.prefix() + ":" + name + "=" + value + " " + type + " " + specified);
  }

  @Override
  public void startContent() {
    lines.add("xmlns " + declarations);
    declarations.clear();
  }

  @Override
  public void characters(String text, TextKind kind) {
    lines.add((kind == TextKind.CDATA ? "cdata " : "text ") + text);
  }

  @Override
  public void comment(String text) {
    lines.add("comment " + text);
  }

  @Override
  public void processingInstruction(String target, String data) {
    lines.add("?" + target + " " + data);
  }

  @Override
  public void entityReference(String name) {
    lines.add("&" + name);
  }

  @Override
  public void endElement() {
    lines.add(">");
  }

  private static final class ContentLog implements Receiver {
    final List<String> lines = new ArrayList<>();
    private final Deque<Map<String, String>> scopes = new ArrayDeque<>(List.of(Map.of()));
    private final Set<String> attributes = new TreeSet<>();
    private final StringBuilder text = new StringBuilder();

    @Override
    public void startElement(Name name) {
      add("<" + name.prefix() + ":" + name);
      scopes.push(new TreeMap<>(scopes.getFirst()));
    }

    @Override
    public void namespace(String prefix, String uri) {
      scopes.getFirst().compute(prefix, (same, old) -> uri.isEmpty() ? null : uri);
    }

    @Override
    public void attribute(Name name, String value, AttributeType type, boolean specified) {
      attributes.add(name.prefix() + ":" + name + "=" + value);
    }

    @Override
    public void startContent() {
      add(scopes.getFirst() + " " + attributes);
      attributes.clear();
    }

    @Override
    public void characters(String chars, TextKind kind) {
      text.append(chars);
    }

    @Override
    public void comment(String chars) {
      add("comment " + chars);
    }

    @Override
    public void processingInstruction(String target, String data) {
      add("?" + target + " " + data);
    }

    @Override
    public void entityReference(String name) {
      add("&" + name);
    }

    @Override
    public void endElement() {
      add(">");
      scopes.pop();
    }

    private void add(String line) {
      if (text.length() > 0) {
        lines.add("text " + text);
        text.setLength(0);
      }
      lines.add(line);
    }
  }
}
