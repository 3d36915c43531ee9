package org.xmlgraft.read.sax.xerces;

import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.xmlgraft.event.XmlException;
import org.xmlgraft.read.parser.Errors;
import org.xmlgraft.read.parser.RealCause;

/**
 * Turns the commonest errors of the JDK's parser into those that our own parser gives. That parser
 * has no error codes, so its English messages are all there is to go by.
 */
public final class JdkErrors {
  private static final String MISPLACED_DECLARATION = "The processing instruction target matching";
  private static final Pattern UNDECLARED_ENTITY =
      Pattern.compile("The entity \"(.*)\" was referenced, but not declared.*");

  /** A message of the parser, and how to make our error from its groups. */
  private record Rewording(Pattern message, Function<Matcher, XmlException> ours) {
    Rewording(String message, Function<Matcher, XmlException> ours) {
      this(Pattern.compile(message, Pattern.DOTALL), ours);
    }
  }

  private static final List<Rewording> REWORDINGS =
      List.of(
          new Rewording(
              "The entity name must immediately follow the '&'.*", m -> Errors.bareAmpersand()),
          new Rewording(
              "The reference to entity .* must end with the ';'.*", m -> Errors.bareAmpersand()),
          new Rewording(UNDECLARED_ENTITY, m -> Errors.undeclaredEntity(m.group(1))),
          new Rewording(
              "The prefix \"(.*?)\" for (?:element|attribute) \"(.*?)\".* is not bound.*",
              m -> Errors.undeclaredPrefix(m.group(1), m.group(2))),
          new Rewording(MISPLACED_DECLARATION + ".*", m -> Errors.misplacedDeclaration()),
          new Rewording(
              "The markup in the document following the root element.*",
              m -> Errors.secondDocument()),
          new Rewording(
              "Content is not allowed in trailing section.*", m -> Errors.textAfterRoot()),
          new Rewording(
              "(?:Content|Reference) is not allowed in prolog.*", m -> Errors.textBeforeRoot()),
          new Rewording(
              "The content of elements must consist of well-formed.*", m -> Errors.bareLessThan()),
          new Rewording(
              ".*rawname=\"(xmlns:.*?)\".*Prefixed namespace bindings may not be empty.*",
              m -> Errors.emptyNamespace(m.group(1))),
          new Rewording(
              "An invalid XML character \\(Unicode: 0x(\\p{XDigit}{1,6})\\) was found in .*",
              m -> Errors.forbiddenCharacter(Integer.parseInt(m.group(1), 16))));

  private JdkErrors() {}

  /** Returns our error, without a place, for a fatal error in a document of which this is known. */
  public static XmlException explain(
      String message, @Nullable GuardedReader text, boolean inRoot, boolean hasUnreadDeclarations) {
    if (text == null) {
      return reword(message);
    }
    if (message.startsWith("Premature end of file")
        || (text.isAtEnd() && message.startsWith("XML document structures must start and end"))
        || (text.endsInsideMarkup() && !message.startsWith("Content is not allowed"))) {
      return RealCause.of(Errors.cutShort(inRoot), text.prolog().head(), text.isAtEnd());
    }
    if (message.startsWith(MISPLACED_DECLARATION)) {
      return RealCause.ofMisplacedDeclaration(text.prolog().head());
    }
    String undeclared = undeclaredEntity(message);
    if (hasUnreadDeclarations && undeclared != null) {
      return Errors.unread("The entity &" + undeclared + "; is not declared in what was read.");
    }
    return RealCause.of(reword(message), text.prolog().head(), text.isAtEnd());
  }

  /** Returns the entity that a message of the parser calls undeclared, or null. */
  public static @Nullable String undeclaredEntity(@Nullable String message) {
    Matcher matcher = UNDECLARED_ENTITY.matcher(String.valueOf(message));
    return matcher.matches() ? matcher.group(1) : null;
  }

  private static XmlException reword(String message) {
    for (Rewording rewording : REWORDINGS) {
      Matcher matcher = rewording.message.matcher(message);
      if (matcher.matches()) {
        return rewording.ours.apply(matcher);
      }
    }
    return Errors.illFormed(message, "");
  }
}
