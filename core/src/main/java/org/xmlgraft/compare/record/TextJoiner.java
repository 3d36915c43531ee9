package org.xmlgraft.compare.record;

import org.xmlgraft.compare.Aspect;
import org.xmlgraft.event.TextKind;
import org.xmlgraft.internal.NamespaceScope;

/** Joins adjacent text and CDATA sections into one node, also across nodes that are ignored. */
public final class TextJoiner {
  private static final int CLOSED = -1;

  private final Recording nodes;
  private final Settings settings;
  private final NamespaceScope scope;
  private final boolean countsCdata;
  private final StringBuilder joined = new StringBuilder(0);
  private final StringBuilder marked = new StringBuilder(0);
  private int node = CLOSED;
  private String first = "";
  private int markedUpTo;
  private boolean isQualified;

  TextJoiner(Recording nodes, Settings settings, NamespaceScope scope) {
    this.nodes = nodes;
    this.settings = settings;
    this.scope = scope;
    this.countsCdata = settings.counts(Aspect.CDATA);
  }

  /** Spells text outside CDATA so that it cannot be taken for a section. */
  public static String escape(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;");
  }

  boolean isOpen() {
    return node != CLOSED;
  }

  void open(int textNode, boolean qualified) {
    node = textNode;
    first = "";
    isQualified = qualified;
  }

  void append(String text, TextKind kind) {
    boolean isMarked = countsCdata && kind == TextKind.CDATA;
    if (!isMarked && first.isEmpty() && joined.isEmpty()) {
      first = text;
      return;
    }
    joined.append(first);
    first = "";
    if (isMarked) {
      markPlainText();
      marked.append("<![CDATA[").append(normalize(text)).append("]]>");
      markedUpTo += text.length();
    }
    joined.append(text);
  }

  /** Gives the open node, if there is one, its value. */
  void finish() {
    if (node == CLOSED) {
      return;
    }
    if (!joined.isEmpty() || !marked.isEmpty() || isQualified) {
      finishInParts();
    } else {
      store(normalize(first), Form.PLAIN);
    }
    node = CLOSED;
  }

  private void finishInParts() {
    joined.append(first);
    if (!marked.isEmpty()) {
      markPlainText();
    }
    String value = normalize(joined.toString());
    QualifiedValue name = isQualified ? QualifiedValue.resolve(value, scope) : null;
    String prefix = name != null && settings.counts(Aspect.PREFIX) ? name.prefix() : "";
    store(name == null ? value : name.expanded(), Form.of("", prefix, marked.toString()));
    joined.setLength(0);
    marked.setLength(0);
    markedUpTo = 0;
  }

  private void store(String value, Form form) {
    nodes.setValue(node, value);
    nodes.setForm(node, form);
    if (value.isEmpty() && form.cdata().isEmpty()) {
      nodes.drop(node);
    }
  }

  private void markPlainText() {
    marked.append(escape(normalize(joined.substring(markedUpTo))));
    markedUpTo = joined.length();
  }

  private String normalize(String text) {
    return settings.textSpacing.apply(text);
  }
}
