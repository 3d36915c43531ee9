package org.xmlgraft.cli;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.xmlgraft.XmlSource;
import org.xmlgraft.filter.CommentStripper;
import org.xmlgraft.filter.Stripper;
import picocli.CommandLine.Option;

/** The flags that take whitespace and comments out of a document. */
final class StrippingFlags {
  /** A namespace in braces may hold commas itself. */
  private static final Pattern NAME = Pattern.compile("(?:\\{[^}]*}|[^,\\s])++");

  @Option(
      names = "--strip-space",
      paramLabel = "NAMES",
      description =
          "Remove text that is only whitespace from these elements: name, prefix:name, {uri}name,"
              + " *:name, prefix:* or *, with spaces or commas between.")
  private List<String> strip = new ArrayList<>();

  @Option(
      names = "--preserve-space",
      paramLabel = "NAMES",
      description = "Exempt these elements from --strip-space.")
  private List<String> preserve = new ArrayList<>();

  @Option(names = "--strip-comments", description = "Remove comments, before whitespace is judged.")
  private boolean stripComments;

  /** Returns the source with these flags applied. A likely mistake in them is noted. */
  XmlSource applyTo(XmlSource input, Consumer<String> notes) {
    XmlSource source = stripComments ? input.filter(CommentStripper.COMMENTS) : input;
    if (strip.isEmpty() && preserve.isEmpty()) {
      return source;
    }
    Set<String> tests = new HashSet<>();
    Stripper stripper = Stripper.none();
    for (String name : names(strip)) {
      stripper = stripper.stripping(name);
      tests.add(name);
    }
    for (String name : names(preserve)) {
      stripper = stripper.preserving(name);
      tests.add(name);
    }
    return source.filter(stripper).filter(new StripSpaceHints(tests, notes));
  }

  private static List<String> names(List<String> arguments) {
    return arguments.stream()
        .flatMap(argument -> NAME.matcher(argument).results())
        .map(MatchResult::group)
        .toList();
  }
}
