package org.xmlgraft.assertions;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.xmlgraft.compare.CompareOptions;
import org.xmlgraft.compare.Comparison;
import org.xmlgraft.event.NodeKind;
import org.xmlgraft.event.XmlException;
import org.xmlgraft.write.WriteOptions;
import org.xmlgraft.xpath.PathMatch;
import org.xmlgraft.xpath.PathResult;
import org.xmlgraft.xpath.XmlPath;

/** A test of XML, with its message. JUnit, AssertJ and Hamcrest all run these. */
@FunctionalInterface
interface Check {
  /** Returns why the XML does not pass, or nothing if it does. */
  Optional<Failure> failureOn(Side actual);

  static Check equalTo(Side expected, CompareOptions options) {
    Objects.requireNonNull(options, "options");
    return actual -> {
      Comparison comparison = actual.compareWith(expected, options);
      if (comparison.isSame()) {
        return Optional.empty();
      }
      // Both sides are indented alike, unless that would hide all that they differ in.
      WriteOptions plain = WriteOptions.defaults().withoutDeclaration();
      WriteOptions indented = plain.withIndent(2);
      WriteOptions shown = expected.text(indented).equals(actual.text(indented)) ? plain : indented;
      return Optional.of(
          new Failure(comparison.toString(), expected.text(shown), actual.text(shown)));
    };
  }

  static Check notEqualTo(Side other, CompareOptions options) {
    return actual ->
        actual.isSameAs(other, options)
            ? Optional.of(new Failure("Expected the XML to differ, but no difference counts"))
            : Optional.empty();
  }

  static Check exists(XmlPath path) {
    return onPath(path, "to match", PathResult::isTrue);
  }

  static Check absent(XmlPath path) {
    return onPath(path, "not to match", result -> !result.isTrue());
  }

  static Check count(XmlPath path, int count) {
    String nodes = count + (count == 1 ? " node" : " nodes");
    return onPath(path, "to select " + nodes, result -> result.nodes().size() == count);
  }

  static Check value(XmlPath path, String expected) {
    Objects.requireNonNull(expected, "expected");
    return onPath(
        path,
        "to have the value \"" + expected + '"',
        result -> hasValue(result) && result.string().equals(expected));
  }

  /** Passes if the path selects one element, and that passes the other check. */
  static Check at(XmlPath path, Check check) {
    return actual -> {
      PathResult result = path.evaluate(actual.tree());
      List<PathMatch> matches = result.matches();
      NodeKind kind = matches.size() == 1 ? matches.get(0).kind() : null;
      if (kind != NodeKind.ELEMENT && kind != NodeKind.DOCUMENT) {
        return Optional.of(failure(path, "to select one element", result));
      }
      String place = "At " + matches.get(0).path() + ": ";
      return check
          .failureOn(new Side(matches.get(0).node()))
          .map(found -> new Failure(place + found.message(), found.expected(), found.actual()));
    };
  }

  static Check valid(XmlGrammar grammar) {
    return actual -> {
      List<XmlException> errors = grammar.errorsIn(actual.tree());
      String list = errors.stream().map(e -> "\n  " + e.getMessage()).collect(Collectors.joining());
      String count = errors.size() + (errors.size() == 1 ? " error:" : " errors:");
      return errors.isEmpty()
          ? Optional.empty()
          : Optional.of(
              new Failure("The XML is not valid against " + grammar + ". " + count + list));
    };
  }

  static Check invalid(XmlGrammar grammar) {
    return actual ->
        grammar.errorsIn(actual.tree()).isEmpty()
            ? Optional.of(new Failure("Expected errors, but the XML is valid against " + grammar))
            : Optional.empty();
  }

  /** XPath takes no node for the empty string, which would let a misspelt path pass. */
  static boolean hasValue(PathResult result) {
    return result.type() != PathResult.Type.NODES || result.isTrue();
  }

  /** A path that misses a default namespace fails every check, even one that expects nothing. */
  static Check onPath(XmlPath path, String expectation, Predicate<PathResult> test) {
    Objects.requireNonNull(path, "path");
    return actual -> {
      PathResult result = path.evaluate(actual.tree());
      return test.test(result) && result.missedDefaultNamespace().isEmpty()
          ? Optional.empty()
          : Optional.of(failure(path, expectation, result));
    };
  }

  private static Failure failure(XmlPath path, String expectation, PathResult result) {
    return new Failure("Expected " + path + ' ' + expectation + ", but found " + result);
  }
}
