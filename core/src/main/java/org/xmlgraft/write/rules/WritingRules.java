package org.xmlgraft.write.rules;

import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import org.xmlgraft.event.Declaration;
import org.xmlgraft.event.DocType;
import org.xmlgraft.event.StreamContext;
import org.xmlgraft.event.XmlException;
import org.xmlgraft.event.XmlException.Kind;
import org.xmlgraft.event.XmlVersion;
import org.xmlgraft.internal.XmlChars;

/**
 * Decides what can be written in one encoding and XML version so that it reads back the same. The
 * serializer and StAX output both ask here. Each {@code check} method throws an {@link
 * XmlException} if there is no way.
 */
public final class WritingRules {
  /** The number of ASCII characters. */
  public static final int ASCII = 0x80;

  private static final Pattern BETWEEN_NAMES = Pattern.compile("[ ()|,?*+%]");

  private final Repertoire repertoire;
  private final StreamContext context;
  private final boolean xml11;
  private final boolean[] literalAscii = new boolean[ASCII];

  /** Creates the rules for one stream, whose context places the errors. */
  public WritingRules(Repertoire repertoire, StreamContext context, XmlVersion version) {
    this.repertoire = repertoire;
    this.context = context;
    this.xml11 = version == XmlVersion.XML_1_1;
    for (char c = 0; c < ASCII; c++) {
      literalAscii[c] = isLiteral(c);
    }
  }

  /** Returns the characters of the encoding. */
  public Repertoire repertoire() {
    return repertoire;
  }

  /** Whether this code point can stand for itself, and needs no character reference. */
  public boolean isLiteral(int c) {
    return !isChangedByParser(c) && XmlChars.isAllowed(c, xml11) && repertoire.test(c);
  }

  /** Whether a parser would turn this code point into a line feed, or take it only escaped. */
  public boolean isChangedByParser(int c) {
    return c == '\r' || (xml11 && XmlChars.needsReferenceInXml11(c));
  }

  /** Returns the index of the next code point that cannot stand for itself, or -1. */
  public int indexOfNonLiteral(String text, int from) {
    for (int i = from; i < text.length(); ) {
      int c = text.codePointAt(i);
      if (c < ASCII ? !literalAscii[c] : !isLiteral(c)) {
        return i;
      }
      i += Character.charCount(c);
    }
    return -1;
  }

  /** Refuses a code point that this XML version does not allow even as a reference. */
  public void checkAllowed(int c) {
    if (XmlChars.isAllowed(c, xml11)) {
      return;
    }
    String reason = "XML " + (xml11 ? "1.1" : "1.0") + " forbids " + XmlChars.describe(c) + ".";
    throw XmlChars.isAllowed(c, true)
        ? needsXml11(reason)
        : context.error(Kind.UNWRITABLE, reason, "Remove it.");
  }

  /** Returns the reference to a code point, which must be {@linkplain #checkAllowed allowed}. */
  public String referenceTo(int c) {
    checkAllowed(c);
    return switch (c) {
      case '&' -> "&amp;";
      case '<' -> "&lt;";
      case '>' -> "&gt;";
      case '"' -> "&quot;";
      default -> "&#x" + Integer.toHexString(c).toUpperCase(Locale.ROOT) + ';';
    };
  }

  /** Refuses a name that would not read back. */
  public void checkName(String name) {
    if (isPlainAscii(name)) {
      return;
    }
    checkLiteral(name, "the name " + name);
  }

  /** Refuses a declaration that this XML version does not have. */
  public void checkNamespace(String prefix, String uri) {
    if (uri.isEmpty() && !prefix.isEmpty() && !xml11) {
      throw needsXml11("XML 1.0 cannot undeclare the prefix " + prefix + ".");
    }
  }

  /** Refuses a comment with a character that needs a reference. */
  public void checkComment(String text) {
    checkLiteral(text, "a comment");
  }

  /** Refuses an instruction that would not read back. */
  public void checkInstruction(String target, String data) {
    if (!data.isEmpty() && XmlChars.isWhitespace(data.charAt(0))) {
      throw context.error(
          Kind.UNWRITABLE,
          "The data of the processing instruction "
              + target
              + " starts with whitespace, which would not read back.",
          "Remove it.");
    }
    checkName(target);
    checkLiteral(data, "a processing instruction");
  }

  /** Returns the text of a DOCTYPE, with character references where they are needed and allowed. */
  public String spell(DocType docType) {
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
    String text = docType.toXml(this::isLiteral);
    checkLiteral(text, "the DOCTYPE");
    return text;
  }

  private boolean isPlainAscii(String name) {
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      if (c >= ASCII || !literalAscii[c]) {
        return false;
      }
    }
    return true;
  }

  private void checkNames(String names) {
    BETWEEN_NAMES.splitAsStream(names).filter(XmlChars::isName).forEach(this::checkName);
  }

  /** Checks text in which a reference would not be recognised. */
  private void checkLiteral(String text, String holder) {
    int index = indexOfNonLiteral(text, 0);
    if (index < 0) {
      return;
    }
    int c = text.codePointAt(index);
    String found = XmlChars.describe(c) + " in " + holder;
    if (!repertoire.test(c)) {
      throw context.error(
          Kind.UNWRITABLE,
          "%s cannot encode %s, where XML allows no character reference."
              .formatted(repertoire.charset(), found),
          "Write UTF-8 instead.");
    }
    throw context.error(
        Kind.UNWRITABLE,
        found + " needs a character reference, which XML does not allow there.",
        "Remove it.");
  }

  private XmlException needsXml11(String reason) {
    return context.error(
        Kind.NEEDS_XML_1_1, reason, "Use WriteOptions.withVersion(XmlVersion.XML_1_1).");
  }
}
