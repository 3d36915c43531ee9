package org.xmlgraft.write;

import static org.xmlgraft.write.rules.WritingRules.ASCII;

import org.jspecify.annotations.Nullable;
import org.xmlgraft.event.Loss;
import org.xmlgraft.event.StreamContext;
import org.xmlgraft.internal.XmlChars;
import org.xmlgraft.write.rules.WritingRules;

/** Writes text, values and names, with references for the characters that need them. */
final class Escaper {
  private final Output out;
  private final WritingRules rules;
  private final StreamContext context;
  private final boolean[] plainInText = new boolean[ASCII];
  private final boolean[] plainInValue = new boolean[ASCII];
  private final @Nullable String[] checkedNames = new String[256];

  Escaper(Output out, WritingRules rules, StreamContext context) {
    this.out = out;
    this.rules = rules;
    this.context = context;
    for (char c = 0; c < ASCII; c++) {
      plainInText[c] = rules.isLiteral(c) && c != '&' && c != '<' && c != '>';
      plainInValue[c] = plainInText[c] && c != '"' && c != '\t' && c != '\n';
    }
  }

  void text(String text) {
    escape(text, plainInText);
  }

  void attributeValue(String value) {
    out.write('=');
    out.write('"');
    escape(value, plainInValue);
    out.write('"');
  }

  void cdata(String text) {
    int start = 0;
    for (int i = rules.indexOfNonLiteral(text, 0);
        i >= 0;
        i = rules.indexOfNonLiteral(text, start)) {
      int c = text.codePointAt(i);
      context.lose(
          Loss.Kind.CDATA,
          "A CDATA section was split at " + XmlChars.describe(c) + ", which needs a reference.");
      if (i > start) {
        section(text, start, i);
      }
      reference(c);
      start = i + Character.charCount(c);
    }
    if (start == 0 || start < text.length()) {
      section(text, start, text.length());
    }
  }

  @SuppressWarnings("ReferenceEquality") // Names are interned, and a miss costs only the check.
  void name(String name) {
    int slot = name.hashCode() & (checkedNames.length - 1);
    if (checkedNames[slot] != name) {
      rules.checkName(name);
      checkedNames[slot] = name;
    }
    out.write(name);
  }

  private void escape(String text, boolean[] plain) {
    boolean unicode = rules.repertoire().isUnicode();
    int i = out.writePlain(text, 0, plain, unicode);
    while (i < text.length()) {
      int c = text.codePointAt(i);
      int next = i + Character.charCount(c);
      if (c < ASCII || !rules.isLiteral(c)) {
        reference(c);
      } else {
        out.write(text, i, next);
      }
      i = out.writePlain(text, next, plain, unicode);
    }
  }

  private void reference(int c) {
    out.write(rules.referenceTo(c));
  }

  private void section(String text, int from, int to) {
    out.write("<![CDATA[");
    out.write(text, from, to);
    out.write("]]>");
  }
}
