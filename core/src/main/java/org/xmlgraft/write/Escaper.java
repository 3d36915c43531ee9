package org.xmlgraft.write;

import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.xmlgraft.event.Declaration;
import org.xmlgraft.event.DocType;
import org.xmlgraft.event.Loss;
import org.xmlgraft.event.StreamContext;
import org.xmlgraft.event.XmlVersion;
import org.xmlgraft.internal.XmlChars;

/** Writes text so that a parser gives it back unchanged, or refuses where XML has no way. */
final class Escaper {
  private static final int ASCII = 0x80;
  private static final Pattern BETWEEN_NAMES = Pattern.compile("[ ()|,?*+%]");

  private final Output out;
  private final Repertoire repertoire;
  private final StreamContext context;
  private final boolean xml11;
  private final boolean[] plainInText = new boolean[ASCII];
  private final boolean[] plainInValue = new boolean[ASCII];
  private final boolean[] plainInName = new boolean[ASCII];
  private final @Nullable String[] checkedNames = new String[256];

  Escaper(Output out, Repertoire repertoire, StreamContext context, XmlVersion version) {
    this.out = out;
    this.repertoire = repertoire;
    this.context = context;
    this.xml11 = version == XmlVersion.XML_1_1;
    for (char c = 0; c < ASCII; c++) {
      plainInName[c] = isLiteral(c);
      plainInText[c] = plainInName[c] && c != '&' && c != '<' && c != '>';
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
    for (int i = indexOfNonLiteral(text, 0); i >= 0; i = indexOfNonLiteral(text, start)) {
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
      checkName(name);
      checkedNames[slot] = name;
    }
    out.write(name);
  }

  /** Writes text in which a reference would not be recognised. */
  void literal(String text, String holder) {
    checkLiteral(text, holder);
    out.write(text);
  }

  void docType(DocType docType) {
    checkNames(docType.name());
    for (Declaration declaration : docType.internalSubset()) {
      if (declaration instanceof Declaration.Element element) {
        checkNames(element.name() + ' ' + element.model());
      } else if (declaration instanceof Declaration.Attribute attribute) {
        checkNames(attribute.elementName() + ' ' + attribute.name() + ' ' + attribute.type());
        Objects.toString(attribute.defaultValue(), "").codePoints().forEach(this::checkAllowed);
      } else if (declaration instanceof Declaration.Entity entity) {
        checkNames(entity.name());
        Objects.toString(entity.value(), "").codePoints().forEach(this::checkAllowed);
      } else if (declaration instanceof Declaration.Notation notation) {
        checkNames(notation.name());
      }
    }
    literal(docType.toXml(this::isLiteral), "the DOCTYPE");
  }

  private void checkNames(String names) {
    BETWEEN_NAMES.splitAsStream(names).filter(XmlChars::isName).forEach(this::checkUnusualName);
  }

  /** Whether this code point can stand for itself. */
  private boolean isLiteral(int c) {
    boolean changedByParser = c == '\r' || (xml11 && XmlChars.needsReferenceInXml11(c));
    return !changedByParser && XmlChars.isAllowed(c, xml11) && repertoire.test(c);
  }

  /** Refuses a code point that this XML version does not allow even as a reference. */
  private void checkAllowed(int c) {
    if (!XmlChars.isAllowed(c, xml11)) {
      String remedy =
          XmlChars.isAllowed(c, true)
              ? "Use WriteOptions.withVersion(XmlVersion.XML_1_1)."
              : "Remove it.";
      throw context.error(
          "XML " + (xml11 ? "1.1" : "1.0") + " forbids " + XmlChars.describe(c) + ". " + remedy);
    }
  }

  private void checkName(String name) {
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      if (c >= ASCII || !plainInName[c]) {
        checkUnusualName(name);
        return;
      }
    }
  }

  private void checkUnusualName(String name) {
    checkLiteral(name, "the name " + name);
    if (!xml11 && !XmlChars.isFourthEditionName(name)) {
      throw context.error(
          "Java's parsers read the name "
              + name
              + " only in XML 1.1. Rename it, or use WriteOptions.withVersion(XmlVersion.XML_1_1).");
    }
  }

  private void checkLiteral(String text, String holder) {
    int index = indexOfNonLiteral(text, 0);
    if (index < 0) {
      return;
    }
    int c = text.codePointAt(index);
    String found = XmlChars.describe(c) + " in " + holder;
    if (!repertoire.test(c)) {
      throw context.error(
          "%s cannot encode %s, where XML allows no character reference. Write UTF-8 instead."
              .formatted(repertoire.charset(), found));
    }
    throw context.error(
        found + " needs a character reference, which XML does not allow there. Remove it.");
  }

  private int indexOfNonLiteral(String text, int from) {
    for (int i = from; i < text.length(); ) {
      int c = text.codePointAt(i);
      if (c < ASCII ? !plainInName[c] : !isLiteral(c)) {
        return i;
      }
      i += Character.charCount(c);
    }
    return -1;
  }

  private void escape(String text, boolean[] plain) {
    boolean unicode = repertoire.isUnicode();
    int i = out.writePlain(text, 0, plain, unicode);
    while (i < text.length()) {
      int c = text.codePointAt(i);
      int next = i + Character.charCount(c);
      if (c < ASCII || !isLiteral(c)) {
        reference(c);
      } else {
        out.write(text, i, next);
      }
      i = out.writePlain(text, next, plain, unicode);
    }
  }

  private void reference(int c) {
    checkAllowed(c);
    out.write(
        switch (c) {
          case '&' -> "&amp;";
          case '<' -> "&lt;";
          case '>' -> "&gt;";
          case '"' -> "&quot;";
          default -> "&#x" + Integer.toHexString(c).toUpperCase(Locale.ROOT) + ';';
        });
  }

  private void section(String text, int from, int to) {
    out.write("<![CDATA[");
    out.write(text, from, to);
    out.write("]]>");
  }
}
