package org.xmlgraft.read.parser;

import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.xmlgraft.event.XmlException;
import org.xmlgraft.event.XmlException.Kind;
import org.xmlgraft.read.input.Encodings;

/** Looks behind a syntax error, which is often only a symptom of having the wrong sort of file. */
public final class RealCause {
  private static final Pattern HTML =
      Pattern.compile(
          "(?is)\\s*(<!--.*?-->\\s*)*(<!doctype\\s+html|<html|<head|<body)([\\s>/].*)?");

  private RealCause() {}

  /**
   * Returns a better error than the one that was found, if the start of the input suggests one.
   *
   * @param head the first few hundred characters
   * @param isWhole whether the parser came to the end of the input
   */
  public static XmlException of(XmlException found, String head, boolean isWhole) {
    String start = Encodings.withoutMark(head).stripLeading();
    if (start.isEmpty() && isWhole && head.length() < Input.HEAD_LENGTH) {
      return notXml(
          "The input is empty.", "Check that it was written, and that a stream is not read twice.");
    }
    if (start.startsWith("{") || start.startsWith("[")) {
      return notXml("This looks like JSON, not XML.", "Check that this is the right input.");
    }
    if (head.startsWith("PK\3\4") || head.startsWith("PK\5\6")) {
      return notXml(
          "This is a zip archive, as .docx, .xlsx and .odt files are, and not XML.",
          "Unpack it and read the XML files inside.");
    }
    if (head.startsWith("%PDF-")) {
      return notXml("This is a PDF file, not XML.", "Check that this is the right input.");
    }
    if (HTML.matcher(start).matches() && !head.toLowerCase(Locale.ROOT).contains("xhtml")) {
      return new XmlException(
          Kind.HTML,
          "This looks like HTML, which is not XML. " + found.reason(),
          "Read it with an HTML parser through ReadOptions.withParser, or save it as XHTML.");
    }
    return found;
  }

  /** Returns the error for an XML declaration that is not at the start of this input. */
  public static XmlException ofMisplacedDeclaration(String head) {
    String unmarked = Encodings.withoutMark(head);
    return unmarked.stripLeading().startsWith("<?xml") && !unmarked.startsWith("<?xml")
        ? Errors.spaceBeforeDeclaration()
        : Errors.misplacedDeclaration();
  }

  /** The place of an error in an internal entity is the reference, so the words name the entity. */
  static XmlException inEntity(XmlException found, @Nullable Entity entity) {
    if (entity == null || entity.declaration.value() == null) {
      return found;
    }
    return Errors.illFormed(
        "In the value of " + entity.reference() + ": " + found.reason(), found.remedy());
  }

  private static XmlException notXml(String reason, String remedy) {
    return new XmlException(Kind.NOT_XML, reason, remedy);
  }
}
