package org.xmlgraft.compare.match;

import java.time.chrono.IsoEra;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.DateTimeParseException;
import java.time.format.ResolverStyle;
import java.time.temporal.ChronoField;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.xmlgraft.compare.Placeholder;
import org.xmlgraft.compare.record.Settings;
import org.xmlgraft.compare.record.Whitespace;
import org.xmlgraft.event.Location;
import org.xmlgraft.event.XmlException;
import org.xmlgraft.internal.Excerpts;

/** Reads the placeholders of one comparison and tries values against them. */
final class Placeholders {
  /** Expected files that were written for XMLUnit have this before each name. */
  private static final String XMLUNIT_PREFIX = "xmlunit.";

  private final Settings settings;
  private final Map<String, Predicate<String>> tests = new HashMap<>();

  Placeholders(Settings settings) {
    this.settings = settings;
  }

  /** Whether {@code wanted}, which stands at this place, is a placeholder that takes the value. */
  boolean accepts(String wanted, String value, Location place) {
    String text = Whitespace.trim(wanted);
    int start = settings.placeholderStart.length();
    int end = text.length() - settings.placeholderEnd.length();
    if (start > end
        || !text.startsWith(settings.placeholderStart)
        || !text.endsWith(settings.placeholderEnd)) {
      return false;
    }
    Predicate<String> test;
    try {
      test = tests.computeIfAbsent(Whitespace.trim(text.substring(start, end)), this::parse);
    } catch (IllegalArgumentException e) {
      String reason = String.valueOf(e.getMessage()).lines().findFirst().orElse("");
      throw new XmlException(
          XmlException.Kind.USAGE,
          "The placeholder %s has a bad pattern (%s).".formatted(Excerpts.quoted(text, 0), reason),
          "Correct it in the expected side.",
          place,
          e);
    }
    try {
      return test.test(value);
    } catch (StackOverflowError e) {
      // Java's regular expressions recurse once for each repetition of a group.
      throw new XmlException(
          XmlException.Kind.USAGE,
          "The placeholder %s ran out of stack on a value of %d characters."
              .formatted(Excerpts.quoted(text, 0), value.length()),
          "Repeat a character class instead of a group: write (?s).* for (.|\\n)*.",
          place,
          null);
    }
  }

  private Predicate<String> parse(String call) {
    int open = call.endsWith(")") ? call.indexOf('(') : -1;
    String argument = open < 0 ? "" : call.substring(open + 1, call.length() - 1);
    String written = open < 0 ? call : call.substring(0, open);
    String name =
        written.startsWith(XMLUNIT_PREFIX) ? written.substring(XMLUNIT_PREFIX.length()) : written;
    Placeholder own = settings.ownPlaceholders.get(name);
    if (own != null) {
      return value -> own.accepts(value, argument);
    }
    return switch (name) {
      case "ignore" -> value -> true;
      case "isNumber" -> ParsedNumbers::isNumber;
      case "isDateTime" -> dateTime(argument);
      case "matchesRegex" -> Pattern.compile(argument).asMatchPredicate();
      default -> value -> false;
    };
  }

  private static Predicate<String> dateTime(String pattern) {
    if (pattern.isEmpty()) {
      return parsesAs(DateTimeFormatter.ISO_DATE_TIME).or(parsesAs(DateTimeFormatter.ISO_DATE));
    }
    DateTimeFormatter format = DateTimeFormatter.ofPattern(pattern, Locale.US);
    // Only the strict style refuses 31 February, and it makes no date of yyyy without an era.
    DateTimeFormatter strict =
        new DateTimeFormatterBuilder()
            .append(format)
            .parseDefaulting(ChronoField.ERA, IsoEra.CE.getValue())
            .toFormatter(Locale.US)
            .withResolverStyle(ResolverStyle.STRICT);
    return parsesAs(strict);
  }

  private static Predicate<String> parsesAs(DateTimeFormatter format) {
    return value -> {
      try {
        return format.parse(Whitespace.trim(value)) != null;
      } catch (DateTimeParseException e) {
        return false;
      }
    };
  }
}
