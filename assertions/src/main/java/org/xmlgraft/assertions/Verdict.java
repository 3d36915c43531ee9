package org.xmlgraft.assertions;

import java.io.File;
import java.nio.file.Path;
import java.util.Objects;
import org.xmlgraft.Xml;
import org.xmlgraft.XmlSource;
import org.xmlgraft.compare.CompareOptions;
import org.xmlgraft.compare.Comparison;
import org.xmlgraft.write.WriteOptions;

/** A comparison, and what it takes to show both sides if it fails. */
record Verdict(Comparison comparison, Transcript expected, Transcript actual) {
  static final String WHY_NOT_DIFFERENT = "Expected the XML to differ, but no difference counts";

  /** Both sides for a diff view. */
  record Texts(String expected, String actual) {}

  static Verdict of(Object expected, Object actual, CompareOptions options) {
    Transcript first = transcriptOf(expected);
    Transcript second = transcriptOf(actual);
    return new Verdict(Comparison.of(first::sendTo, second::sendTo, options), first, second);
  }

  static Transcript transcriptOf(Object side) {
    return Transcript.of(sourceOf(Objects.requireNonNull(side, "expected")));
  }

  String whyNotEqual() {
    return "The XML is not as expected. " + comparison;
  }

  /** Indents both sides alike, unless that would hide all that they differ in. */
  Texts texts() {
    Texts indented = texts(WriteOptions.defaults().withIndent(2));
    return indented.expected.equals(indented.actual) ? texts(WriteOptions.defaults()) : indented;
  }

  private Texts texts(WriteOptions options) {
    WriteOptions bare = options.withoutDeclaration();
    return new Texts(expected.asString(bare), actual.asString(bare));
  }

  private static XmlSource sourceOf(Object side) {
    if (side instanceof String text) {
      return Xml.parse(text);
    }
    if (side instanceof File file) {
      return Xml.read(file);
    }
    return side instanceof Path file ? Xml.read(file) : Xml.from(side);
  }
}
