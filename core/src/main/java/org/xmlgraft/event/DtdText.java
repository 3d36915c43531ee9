package org.xmlgraft.event;

import java.util.List;
import java.util.Objects;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.xmlgraft.internal.XmlChars;

/** Writes DTD data as XML, and checks that it can be written. */
final class DtdText {
  static final IntPredicate ANY_CHARACTER = c -> true;

  private static final String PUBLIC_ID_PUNCTUATION = " \r\n-'()+,./:=?;!*#@$_%";
  private static final String MARKUP = "<>&%\"'";

  private DtdText() {}

  static void check(@Nullable String problem) {
    if (problem != null) {
      throw new XmlException(XmlException.Kind.ILL_FORMED, problem, "");
    }
  }

  static void checkName(String name) {
    if (!XmlChars.isName(name)) {
      throw new XmlException(
          XmlException.Kind.ILL_FORMED,
          "\"" + name + "\" in the DOCTYPE is not a legal name.",
          "Rename it.");
    }
  }

  static void checkNoMarkup(String part) {
    if (has(part, c -> MARKUP.indexOf(c) >= 0)) {
      throw new XmlException(
          XmlException.Kind.ILL_FORMED,
          "\"" + part + "\" cannot be part of a declaration: it holds markup.",
          "");
    }
  }

  static void checkIds(@Nullable String publicId, @Nullable String systemId) {
    if (publicId != null && has(publicId, c -> !isAllowedInPublicId(c))) {
      throw new XmlException(
          XmlException.Kind.ILL_FORMED,
          "The public id \""
              + publicId
              + "\" is not legal. Use only ASCII letters, digits, spaces and -'()+,./:=?;!*#@$_%.",
          "");
    }
    if (systemId != null && systemId.contains("\"") && systemId.contains("'")) {
      throw new XmlException(
          XmlException.Kind.ILL_FORMED,
          "The system id " + systemId + " holds both kinds of quote. Write one as %22 or %27.",
          "");
    }
  }

  private static boolean isAllowedInPublicId(int c) {
    return (c < 0x80 && Character.isLetterOrDigit(c)) || PUBLIC_ID_PUNCTUATION.indexOf(c) >= 0;
  }

  private static boolean has(String text, IntPredicate test) {
    for (int i = 0; i < text.length(); i++) {
      if (test.test(text.charAt(i))) {
        return true;
      }
    }
    return false;
  }

  static String docType(DocType docType, IntPredicate writable) {
    String systemId = docType.systemId();
    if (systemId == null && docType.publicId() != null) {
      // Some models allow a public id alone, but XML does not.
      systemId = "";
    }
    String subset = subset(docType.internalSubset(), writable);
    return "<!DOCTYPE "
        + docType.name()
        + ids(docType.publicId(), systemId)
        + (subset.isEmpty() ? ">" : " [\n" + subset + "]>");
  }

  static String subset(List<Declaration> declarations, IntPredicate writable) {
    StringBuilder text = new StringBuilder();
    for (Declaration declaration : declarations) {
      text.append(declaration(declaration, writable)).append('\n');
    }
    return text.toString();
  }

  static String declaration(Declaration declaration, IntPredicate writable) {
    if (declaration instanceof Declaration.Element element) {
      return "<!ELEMENT " + element.name() + ' ' + element.model() + '>';
    } else if (declaration instanceof Declaration.Attribute attribute) {
      return attribute(attribute, writable);
    } else if (declaration instanceof Declaration.Entity entity) {
      return entity(entity, writable);
    } else if (declaration instanceof Declaration.Notation notation) {
      String ids = ids(notation.publicId(), notation.systemId());
      return "<!NOTATION " + notation.name() + (ids.isEmpty() ? " SYSTEM \"\"" : ids) + '>';
    } else if (declaration instanceof Declaration.ParameterReference reference) {
      return '%' + reference.name() + ';';
    } else if (declaration instanceof Declaration.ProcessingInstruction instruction) {
      String data = instruction.data();
      return "<?" + instruction.target() + (data.isEmpty() ? "" : ' ' + data) + "?>";
    }
    return "<!--" + ((Declaration.Comment) declaration).text() + "-->";
  }

  private static String attribute(Declaration.Attribute attribute, IntPredicate writable) {
    StringBuilder text = new StringBuilder("<!ATTLIST ");
    text.append(attribute.elementName()).append(' ').append(attribute.name());
    text.append(' ').append(attribute.type());
    String value = attribute.defaultValue();
    if (attribute.mode() != null || value == null) {
      text.append(' ').append(Objects.requireNonNullElse(attribute.mode(), "#IMPLIED"));
    }
    if (value != null) {
      text.append(" \"");
      value.codePoints().forEach(c -> append(text, c, "&<\"\t\n".indexOf(c) >= 0, writable));
      text.append('"');
    }
    return text.append('>').toString();
  }

  private static String entity(Declaration.Entity entity, IntPredicate writable) {
    StringBuilder text = new StringBuilder("<!ENTITY ").append(entity.name().replace("%", "% "));
    String value = entity.value();
    if (value == null) {
      text.append(ids(entity.publicId(), entity.systemId()));
      if (entity.notation() != null) {
        text.append(" NDATA ").append(entity.notation());
      }
      return text.append('>').toString();
    }
    char quote = value.contains("\"") && !value.contains("'") ? '\'' : '"';
    text.append(' ').append(quote);
    for (int i = 0; i < value.length(); ) {
      int c = value.codePointAt(i);
      boolean special =
          c == quote || c == '%' || (c == '&' && !startsReference(value, i, writable));
      append(text, c, special, writable);
      i += Character.charCount(c);
    }
    return text.append(quote).append('>').toString();
  }

  /** An entity reference passes through an entity value unchanged, so it can stay readable. */
  private static boolean startsReference(String value, int ampersand, IntPredicate writable) {
    int end = ampersand + 1;
    while (end < value.length() && value.charAt(end) != ';' && value.charAt(end) != '&') {
      end++;
    }
    String name = value.substring(ampersand + 1, end);
    return value.startsWith(";", end)
        && XmlChars.isName(name)
        && XmlChars.isFourthEditionName(name)
        && name.chars().allMatch(writable);
  }

  private static void append(StringBuilder text, int c, boolean special, IntPredicate writable) {
    // The JDK's parser drops a literal supplementary character from an entity value.
    boolean fragile = c == '\r' || c > 0xFFFF || XmlChars.needsReferenceInXml11(c);
    if (special || fragile || !writable.test(c)) {
      text.append("&#").append(c).append(';');
    } else {
      text.appendCodePoint(c);
    }
  }

  private static String ids(@Nullable String publicId, @Nullable String systemId) {
    String system = "";
    if (systemId != null) {
      char quote = systemId.contains("\"") ? '\'' : '"';
      system = " " + quote + systemId + quote;
    }
    if (publicId != null) {
      return " PUBLIC \"" + publicId + '"' + system;
    }
    return system.isEmpty() ? "" : " SYSTEM" + system;
  }
}
