package org.xmlgraft.read.sax.xerces;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Says what is really wrong where the parser's message names only a symptom. */
public final class Diagnosis {
  public static final String SUPPLY_THE_DTD =
      "Supply the DTD or entity with ReadOptions.withCatalog, withEntityResolver or"
          + " withExternalAccess.";
  static final String CUT_SHORT_IN_DOCTYPE =
      "The input ends inside the DOCTYPE or with it: it was cut short, or a quote is not closed.";

  private static final String BARE_AMPERSAND =
      "A bare & is not allowed. Write &amp; for the character, or end the reference with a ;.";
  private static final String UNDECLARED_PREFIX =
      "The prefix \"$1\" of $2 is not declared. Add xmlns:$1=\"...\" here or on an ancestor.";
  private static final Pattern UNDECLARED_ENTITY =
      Pattern.compile("The entity \"(.*)\" was referenced, but not declared.*");
  private static final Pattern HTML =
      Pattern.compile("(?is)\\s*(<!--.*?-->\\s*)*(<!doctype\\s+html|<html|<head|<body).*");

  /** A message of the parser, and ours, in which $1 stands for its first group. */
  private record Rewording(Pattern message, String replacement) {
    Rewording(String message, String replacement) {
      this(Pattern.compile(message, Pattern.DOTALL), replacement);
    }
  }

  private static final List<Rewording> REWORDINGS =
      List.of(
          new Rewording("The entity name must immediately follow the '&'.*", BARE_AMPERSAND),
          new Rewording("The reference to entity .* must end with the ';'.*", BARE_AMPERSAND),
          new Rewording(
              UNDECLARED_ENTITY.pattern(),
              "The entity &$1; is not declared; XML knows only &amp; &lt; &gt; &quot; and &apos;."
                  + " Write the character itself or a numeric reference, or declare the entity in"
                  + " a DOCTYPE."),
          new Rewording(
              "The prefix \"(.*?)\" for (?:element|attribute) \"(.*?)\".* is not bound.*",
              UNDECLARED_PREFIX),
          new Rewording(
              "The processing instruction target matching .*",
              "An XML declaration is allowed only at the very start. Remove what comes before it,"
                  + " or put each document in a file of its own."),
          new Rewording(
              "The markup in the document following the root element.*",
              "Markup follows the root element. A document has one root: wrap them all in an"
                  + " element, or put each in a file of its own."),
          new Rewording(
              "Content is not allowed in trailing section.*",
              "Text follows the root element. Remove it, or move it into the root."),
          new Rewording(
              "(?:Content|Reference) is not allowed in prolog.*",
              "Text comes before the root element, so this is not XML. Remove the text, or check"
                  + " that this is the right input."),
          new Rewording(
              "The content of elements must consist of well-formed.*",
              "A < must start a tag. Write &lt; for the character."),
          new Rewording(
              ".*rawname=\"(xmlns:.*?)\".*Prefixed namespace bindings may not be empty.*",
              "$1=\"\" is not allowed: only XML 1.1 can undeclare a prefix. Remove it."),
          new Rewording(
              "An invalid XML character \\(Unicode: (\\w+)\\) was found in (.*?)\\.?$",
              "XML forbids the character $1, found in $2. Remove it, or check the encoding."));

  private Diagnosis() {}

  /** Returns the cause and remedy for a fatal error in a document of which this much is known. */
  public static String explain(
      String message, @Nullable GuardedReader text, boolean inRoot, boolean hasUnreadDeclarations) {
    if (text == null) {
      return reword(message);
    }
    String head = text.prolog().head();
    if (head.stripLeading().startsWith("<?xml ") && !head.startsWith("<?xml ")) {
      return "Blank lines or spaces come before the XML declaration, which must be the very first"
          + " thing in the file. Remove them.";
    }
    if (message.startsWith("Premature end of file")
        || (text.isAtEnd() && message.startsWith("XML document structures must start and end"))
        || (text.endsInsideMarkup() && !message.startsWith("Content is not allowed"))) {
      return inRoot
          ? "The input ends before the document does: it was cut short, or an end tag is missing."
          : "The input ends before a root element is complete: it was cut short, or has none.";
    }
    String undeclared = undeclaredEntity(message);
    if (hasUnreadDeclarations && undeclared != null) {
      return "The entity &" + undeclared + "; is not declared in what was read. " + SUPPLY_THE_DTD;
    }
    if (HTML.matcher(head).matches() && !head.contains("xhtml")) {
      return "This looks like HTML, which is not XML. Read it with an HTML parser through"
          + " ReadOptions.withParser, or save it as XHTML. "
          + reword(message);
    }
    return reword(message);
  }

  /** Returns the entity that a message of the parser calls undeclared, or null. */
  public static @Nullable String undeclaredEntity(@Nullable String message) {
    Matcher matcher = UNDECLARED_ENTITY.matcher(String.valueOf(message));
    return matcher.matches() ? matcher.group(1) : null;
  }

  /** Returns what the input is if its start shows that it is no XML at all, or null. */
  public static @Nullable String notXml(String head, boolean isWhole) {
    String start = head.stripLeading();
    if (start.isEmpty() && isWhole) {
      return "The input is empty. Check that it was written, and that a stream is not read twice.";
    }
    if (start.startsWith("{") || start.startsWith("[")) {
      return "This looks like JSON, not XML. Check that this is the right input.";
    }
    if (head.startsWith("PK\3\4") || head.startsWith("PK\5\6")) {
      return "This is a zip archive, as .docx, .xlsx and .odt files are, and not XML. Unpack it and"
          + " read the XML files inside.";
    }
    return head.startsWith("%PDF-") ? "This is a PDF file, not XML." : null;
  }

  private static String reword(String message) {
    for (Rewording rewording : REWORDINGS) {
      Matcher matcher = rewording.message.matcher(message);
      if (matcher.matches()) {
        return matcher.replaceFirst(rewording.replacement);
      }
    }
    return message;
  }
}
