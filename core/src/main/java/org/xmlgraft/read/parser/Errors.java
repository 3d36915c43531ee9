package org.xmlgraft.read.parser;

import java.io.IOException;
import org.xmlgraft.event.Location;
import org.xmlgraft.event.XmlException;
import org.xmlgraft.event.XmlException.Kind;
import org.xmlgraft.internal.Uris;
import org.xmlgraft.internal.XmlChars;

/**
 * The errors that several parts of the parser raise, or that it shares with the guards of the JDK's
 * parser. They have no place yet.
 */
public final class Errors {
  private static final String SUPPLY_THE_DTD =
      "Supply the DTD or entity with ReadOptions.withCatalog, withEntityResolver or"
          + " withExternalAccess.";

  private Errors() {}

  /** Returns an error of kind {@code ILL_FORMED}. */
  public static XmlException illFormed(String reason, String remedy) {
    return new XmlException(Kind.ILL_FORMED, reason, remedy);
  }

  /** Returns the error for needing a DTD or entity that the options did not let us read. */
  public static XmlException unread(String reason) {
    return new XmlException(Kind.UNREAD_ENTITY, reason, SUPPLY_THE_DTD);
  }

  /** Returns the error for a stream that fails. */
  public static XmlException unreadable(IOException cause) {
    String reason = "The input cannot be read (" + Uris.reason(cause) + ").";
    return new XmlException(Kind.INPUT, reason, "", Location.UNKNOWN, cause);
  }

  /** Returns an error that says what another does, with this place and cause. */
  public static XmlException restate(XmlException error, Location place, Throwable cause) {
    return error.limit().isPresent()
        ? new XmlException(error.limit().get(), error.reason(), error.remedy(), place, cause)
        : new XmlException(error.kind(), error.reason(), error.remedy(), place, cause);
  }

  /** Returns the error for input that ends before, or inside, the root element. */
  public static XmlException cutShort(boolean inRoot) {
    return illFormed(
        inRoot
            ? "The input ends before the document does: it was cut short, or an end tag is missing."
            : "The input ends before a root element is complete: it was cut short, or has none.",
        "Check that all of it was written and copied.");
  }

  /** Returns the error for input that ends inside the DOCTYPE. */
  public static XmlException cutShortInDocType() {
    return illFormed(
        "The input ends inside the DOCTYPE or with it: it was cut short, or a quote is not closed.",
        "Check that all of it was written and copied.");
  }

  /** Returns the error for an ampersand that starts no reference. */
  public static XmlException bareAmpersand() {
    return illFormed(
        "A bare & is not allowed.",
        "Write &amp; for the character, or end the reference with a ;.");
  }

  /** Returns the error for a less-than sign that starts no tag. */
  public static XmlException bareLessThan() {
    return illFormed("A < must start a tag.", "Write &lt; for the character.");
  }

  /** Returns the error for an entity that no declaration, read or unread, can declare. */
  public static XmlException undeclaredEntity(String name) {
    return illFormed(
        "The entity &"
            + name
            + "; is not declared; XML knows only &amp; &lt; &gt; &quot; and &apos;.",
        "Write the character itself or a numeric reference, or declare the entity in a DOCTYPE.");
  }

  /** Returns the error for a reference to an external entity in an attribute value. */
  public static XmlException externalEntityInAttribute(String name) {
    return illFormed(
        "An attribute value cannot refer to the external entity &" + name + ";.",
        "Declare it as an internal one, or write its text out.");
  }

  /** Returns the error for a name whose prefix is not bound. */
  public static XmlException undeclaredPrefix(String prefix, String name) {
    return illFormed(
        "The prefix \"" + prefix + "\" of " + name + " is not declared.",
        "Add xmlns:" + prefix + "=\"...\" here or on an ancestor.");
  }

  /** Returns the error for an attribute such as {@code xmlns:p=""} in XML 1.0. */
  public static XmlException emptyNamespace(String attribute) {
    return illFormed(
        attribute + "=\"\" is not allowed: only XML 1.1 can undeclare a prefix.", "Remove it.");
  }

  /** Returns the error for a character that XML does not allow. */
  public static XmlException forbiddenCharacter(int c) {
    return illFormed(
        "XML forbids the character " + XmlChars.describe(c) + ".",
        "Remove it, or check the encoding.");
  }

  /** Returns the error for an XML declaration anywhere but at the start. */
  public static XmlException misplacedDeclaration() {
    return illFormed(
        "An XML declaration is allowed only at the very start.",
        "Remove it, or what comes before it.");
  }

  /** Returns the error for an XML declaration that only whitespace precedes. */
  public static XmlException spaceBeforeDeclaration() {
    return illFormed(
        "Blank lines or spaces come before the XML declaration, which must be the very first thing"
            + " in the file.",
        "Remove them.");
  }

  /** Returns the error for text before the root element. */
  public static XmlException textBeforeRoot() {
    return illFormed(
        "Text comes before the root element, so this is not XML.",
        "Remove the text, or check that this is the right input.");
  }

  /** Returns the error for text after the root element. */
  public static XmlException textAfterRoot() {
    return illFormed("Text follows the root element.", "Remove it, or move it into the root.");
  }

  /** Returns the error for a tag or declaration after the root element. */
  public static XmlException secondDocument() {
    return new XmlException(
        Kind.SEVERAL_DOCUMENTS,
        "Markup follows the root element. A document has one root.",
        "Wrap them all in an element, or read one after another with XmlSource.forEachDocument.");
  }

  static XmlException markupAfterRoot() {
    return illFormed(
        "Only comments and processing instructions may follow the root element.",
        "Remove this, and check that no end tag closed the root too early.");
  }

  static XmlException forbiddenReference(int c) {
    String character = XmlChars.describe(c);
    if (XmlChars.isAllowed(c, true)) {
      return illFormed(
          "XML 1.0 forbids the character " + character + ", even as a reference.",
          "Remove it, or declare version=\"1.1\".");
    }
    boolean isHalf = c >= Character.MIN_SURROGATE && c <= Character.MAX_SURROGATE;
    return illFormed(
        "XML forbids the character " + character + ", even as a reference.",
        isHalf ? "Write a surrogate pair as one reference to the whole character." : "Remove it.");
  }
}
