package org.xmlgraft.cli;

import java.util.Locale;
import org.xmlgraft.event.Location;
import org.xmlgraft.event.Loss;
import org.xmlgraft.event.XmlException;

/**
 * Formats failures and losses as {@code file:line:column: cause}. The remedy is chosen by the kind
 * of failure, so that it names flags and not Java methods.
 */
final class Messages {
  private Messages() {}

  /** Returns the line for a failure while working on an input. */
  static String of(Input input, XmlException e) {
    boolean isStandardOutput =
        e.kind() == XmlException.Kind.OUTPUT && e.location().systemId() == null;
    return (isStandardOutput ? "<stdout>" : place(input, e.location())) + ": " + problem(e);
  }

  /** Returns the words for a failure of any kind that belongs to no input. */
  static String of(Throwable failure) {
    if (failure instanceof OutOfMemoryError) {
      return "Out of memory. Give Java more, as in " + javaOption("-Xmx4g") + ".";
    }
    if (failure instanceof StackOverflowError) {
      return "Out of stack space, as when a regular expression repeats a group on long text."
          + " Simplify that, or give Java more, as in "
          + javaOption("-Xss64m")
          + ".";
    }
    if (failure instanceof XmlException e) {
      String place = e.location().toString();
      return (place.isEmpty() ? "" : place + ": ") + problem(e);
    }
    return failure instanceof IllegalArgumentException && failure.getMessage() != null
        ? failure.getMessage()
        : "Unexpected failure (" + failure + ").";
  }

  /** Only the start script reads JAVA_OPTS, and it says that it is there. */
  private static String javaOption(String option) {
    return Boolean.getBoolean("xmlgraft.script")
        ? "JAVA_OPTS=" + option
        : "java " + option + " -jar xmlgraft.jar";
  }

  /** Returns the line for a loss of form. */
  static String of(Input input, Loss loss) {
    return place(input, loss.location()) + ": note: " + loss.detail();
  }

  /** Returns the line for a remark about a whole input. */
  static String note(Input input, String remark) {
    return input.name() + ": note: " + remark;
  }

  /** Returns a constant as flags and JSON spell it. */
  static String nameOf(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Returns the reason for a failure, and what a user of the command can do about it. */
  static String problem(XmlException e) {
    return (e.reason() + ' ' + remedy(e)).strip();
  }

  /** Where the library's remedy is a Java method, the command has a flag. */
  private static String remedy(XmlException e) {
    return switch (e.kind()) {
      case LIMIT ->
          e.limit()
              .map(limit -> "If you trust it, raise the limit with --limit " + limit + "=N.")
              .orElse(e.remedy());
      case ENCODING -> "Declare the true encoding, or name it with --input-encoding.";
      case UNREAD_ENTITY ->
          "Supply the file with --catalog or --local-dtds, which allows only the input's folder.";
      case NEEDS_XML_1_1 -> "To keep it, use --xml-version 1.1.";
      case SEVERAL_DOCUMENTS ->
          "Wrap them all in an element, or take them apart with split --several-documents.";
      case HTML -> "Save it as XHTML.";
      case NO_SUCH_ID ->
          "Check the spelling. To search another attribute, name it with --id-attribute.";
      default -> e.remedy();
    };
  }

  /** Returns the name of the input, or of the entity of it that a location is in. */
  static String file(Input input, Location location) {
    String systemId = location.systemId();
    return systemId == null || input.isAt(systemId)
        ? input.name()
        : Location.of(systemId, -1, -1).toString();
  }

  /** Returns {@code file:line:column}, as far as that is known. */
  static String place(Input input, Location location) {
    String file = file(input, location);
    if (location.line() > 0) {
      return file + ':' + location.line() + ':' + Math.max(location.column(), 1);
    }
    return location.path() == null ? file : file + ": " + location.path();
  }
}
