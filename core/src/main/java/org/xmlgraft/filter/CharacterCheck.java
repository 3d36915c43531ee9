package org.xmlgraft.filter;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.xmlgraft.event.Declaration;
import org.xmlgraft.event.DocType;
import org.xmlgraft.event.Name;
import org.xmlgraft.event.StreamContext;
import org.xmlgraft.event.XmlException;
import org.xmlgraft.event.XmlException.Kind;
import org.xmlgraft.event.XmlVersion;
import org.xmlgraft.internal.XmlChars;

/** Refuses, drops or replaces the characters that XML forbids. */
final class CharacterCheck {
  static final String USE_XML_11 =
      "use WriteOptions.withVersion(XmlVersion.XML_1_1) to write and"
          + " RepairOptions.assumingXml11() to convert";

  private final CharacterSieve sieve = new CharacterSieve();
  private final @Nullable String replacement;
  private final StreamContext context;
  private final boolean xml11;
  private final boolean isSkipped;

  CharacterCheck(RepairOptions options, StreamContext context) {
    this.replacement = options.replacement();
    this.isSkipped = options.assumesLegalCharacters() && replacement == null;
    this.context = context;
    this.xml11 = context.version() == XmlVersion.XML_1_1;
  }

  /** Returns the text without forbidden characters. {@code holder} names it in an error. */
  String clean(String text, String holder) {
    int forbidden = indexOfForbidden(text);
    return forbidden < 0 ? text : replace(text, forbidden, holder);
  }

  String cleanValue(Name attribute, String value) {
    int forbidden = indexOfForbidden(value);
    return forbidden < 0
        ? value
        : replace(value, forbidden, "The attribute " + attribute.qualifiedName());
  }

  /** A DOCTYPE is never changed, since its values are also in the content. */
  void check(DocType docType) {
    StringBuilder text = new StringBuilder(docType.toString());
    for (Declaration declaration : docType.internalSubset()) {
      if (declaration instanceof Declaration.Entity entity && entity.value() != null) {
        text.append(entity.value());
      } else if (declaration instanceof Declaration.Attribute attribute) {
        text.append(Objects.toString(attribute.defaultValue(), ""));
      }
    }
    int forbidden = XmlChars.indexOfForbidden(text.toString(), 0, xml11);
    if (forbidden >= 0) {
      throw refusal("The DOCTYPE", text.charAt(forbidden), "it.");
    }
  }

  private int indexOfForbidden(String text) {
    return !isSkipped && sieve.isSuspect(text) ? XmlChars.indexOfForbidden(text, 0, xml11) : -1;
  }

  private String replace(String text, int first, String holder) {
    if (replacement == null) {
      throw refusal(
          holder,
          text.charAt(first),
          "it, for instance with RepairOptions.droppingForbiddenCharacters().");
    }
    StringBuilder cleaned = new StringBuilder(text.length());
    int done = 0;
    for (int i = first; i >= 0; i = XmlChars.indexOfForbidden(text, done, xml11)) {
      cleaned.append(text, done, i).append(replacement);
      done = i + 1;
    }
    return cleaned.append(text, done, text.length()).toString();
  }

  private XmlException refusal(String holder, char c, String removeWhat) {
    String found = holder + " holds " + XmlChars.describe(c);
    return XmlChars.isAllowed(c, true)
        ? context.error(
            Kind.NEEDS_XML_1_1,
            found + ", which only XML 1.1 allows.",
            "To keep it, " + USE_XML_11 + ". Otherwise remove " + removeWhat)
        : context.error(Kind.ILL_FORMED, found + ", which XML forbids.", "Remove " + removeWhat);
  }
}
