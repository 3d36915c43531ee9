package org.xmlgraft.write;

import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.xmlgraft.event.AttributeType;
import org.xmlgraft.event.DocType;
import org.xmlgraft.event.DocumentInfo;
import org.xmlgraft.event.Name;
import org.xmlgraft.event.Receiver;
import org.xmlgraft.event.StreamContext;
import org.xmlgraft.event.TextKind;
import org.xmlgraft.event.XmlVersion;
import org.xmlgraft.write.rules.Repertoire;
import org.xmlgraft.write.rules.WritingRules;
import org.xmlgraft.write.rules.WrittenDocType;

/** Writes each event as text as it comes, in the one style that the options choose. */
final class PlainSerializer implements Receiver {
  private final Output out;
  private final WriteOptions options;
  private final Repertoire repertoire;
  private final List<String> open = new ArrayList<>();
  private StreamContext context = StreamContext.defaults();
  private XmlVersion version = XmlVersion.XML_1_0;
  private WritingRules rules;
  private Escaper escaper;
  private @Nullable Indenter indenter;
  private @Nullable WrittenDocType dtd;
  private boolean inDocument;
  private boolean standalone;
  private boolean inStartTag;

  PlainSerializer(Writer writer, WriteOptions options, Charset encoding) {
    this.out = new Output(writer, options.lineSeparator());
    this.options = options;
    this.repertoire = new Repertoire(encoding);
    this.rules = new WritingRules(repertoire, context, version);
    this.escaper = new Escaper(out, rules, context);
  }

  @Override
  public void open(StreamContext context) {
    this.context = context;
    version = options.version().orElse(context.version());
    rules = new WritingRules(repertoire, context, version);
    escaper = new Escaper(out, rules, context);
    indenter =
        options.indentation().isEmpty() ? null : new Indenter(out, options, context.isFragment());
    out.restart(indenter != null);
    open.clear();
    dtd = null;
    inDocument = false;
    standalone = false;
    inStartTag = false;
    if (context.isFragment()) {
      writeDeclaration(false);
    }
  }

  @Override
  public void startDocument(DocumentInfo info) {
    inDocument = true;
    standalone = info.standalone();
    writeDeclaration(options.wantsDeclaration() || standalone);
  }

  @Override
  public void docType(DocType docType) {
    out.write(rules.spell(docType));
    out.write('\n');
    dtd = new WrittenDocType(docType, standalone, context);
    if (indenter != null) {
      indenter.docType(docType);
    }
  }

  @Override
  public void startElement(Name name) {
    if (!inDocument && open.isEmpty() && !context.isFragment()) {
      writeDeclaration(false);
    }
    startNode();
    if (indenter != null) {
      indenter.startElement(name);
    }
    if (dtd != null) {
      dtd.startElement(name);
    }
    out.write('<');
    escaper.name(name.qualifiedName());
    open.add(name.qualifiedName());
    inStartTag = true;
  }

  @Override
  public void namespace(String prefix, String uri) {
    rules.checkNamespace(prefix, uri);
    if (dtd != null) {
      dtd.namespace(prefix, uri);
    }
    out.write(prefix.isEmpty() ? " xmlns" : " xmlns:");
    escaper.name(prefix);
    escaper.attributeValue(uri);
  }

  @Override
  public void attribute(Name name, String value, AttributeType type, boolean specified) {
    if (indenter != null && name.matches(Name.XML_SPACE) && value.strip().equals("preserve")) {
      indenter.leaveAlone();
    }
    if (WrittenDocType.mustWrite(dtd, context, name, value, type, specified)) {
      out.write(' ');
      escaper.name(name.qualifiedName());
      escaper.attributeValue(value);
    }
  }

  @Override
  public void startContent() {
    if (dtd != null) {
      dtd.checkPrefixesOfDefaults();
      dtd.bindingsAtRisk().forEach(this::namespace);
    }
  }

  @Override
  public void characters(String text, TextKind kind) {
    endStartTag();
    if (kind == TextKind.CDATA) {
      leaveUnindented();
      escaper.cdata(text);
    } else {
      if (indenter != null) {
        indenter.text(text);
      }
      escaper.text(text);
    }
  }

  @Override
  public void comment(String text) {
    rules.checkComment(text);
    startNode();
    out.write("<!--");
    out.write(text);
    out.write("-->");
    endNode();
  }

  @Override
  public void processingInstruction(String target, String data) {
    rules.checkInstruction(target, data);
    startNode();
    out.write("<?");
    out.write(target);
    out.write(data.isEmpty() ? "" : " ");
    out.write(data);
    out.write("?>");
    endNode();
  }

  @Override
  public void entityReference(String name) {
    WrittenDocType.checkReference(dtd, context, name);
    endStartTag();
    leaveUnindented();
    out.write('&');
    escaper.name(name);
    out.write(';');
  }

  @Override
  public void endElement() {
    String name = open.remove(open.size() - 1);
    if (indenter != null) {
      indenter.endElement();
    }
    if (dtd != null) {
      dtd.endElement();
    }
    if (inStartTag && options.emptyTags() != EmptyTags.EXPANDED) {
      if (options.emptyTags() == EmptyTags.SPACED) {
        out.write(' ');
      }
      out.write('/');
      inStartTag = false;
    } else {
      endStartTag();
      out.write('<');
      out.write('/');
      out.write(name);
    }
    out.write('>');
    endNode();
  }

  @Override
  public void close() {
    if (indenter == null) {
      out.finish(0);
    } else {
      indenter.finish();
    }
  }

  private void writeDeclaration(boolean wanted) {
    Charset encoding = repertoire.charset();
    boolean implied =
        encoding.equals(StandardCharsets.UTF_8) || encoding.equals(StandardCharsets.UTF_16);
    if (wanted || !implied || version != XmlVersion.XML_1_0) {
      out.write("<?xml version=\"" + version.number() + "\" encoding=\"" + encoding.name());
      out.write(standalone ? "\" standalone=\"yes\"?>" : "\"?>");
      // In a fragment, a line break would be content.
      out.write(context.isFragment() ? "" : "\n");
    }
  }

  private void startNode() {
    endStartTag();
    if (indenter != null) {
      indenter.child();
    }
  }

  private void endNode() {
    if (inDocument && open.isEmpty()) {
      out.write('\n');
    }
  }

  private void endStartTag() {
    if (inStartTag) {
      out.write('>');
      inStartTag = false;
    }
  }

  private void leaveUnindented() {
    if (indenter != null) {
      indenter.leaveAlone();
    }
  }
}
