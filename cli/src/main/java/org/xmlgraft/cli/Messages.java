package org.xmlgraft.cli;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.xmlgraft.event.Location;
import org.xmlgraft.event.Loss;
import org.xmlgraft.event.XmlException;

/** Words the library's reports as {@code file:line:column: cause}, with flags for remedies. */
final class Messages {
  private record Remedy(Pattern inJava, String asFlag) {
    Remedy(String inJava, String asFlag) {
      this(Pattern.compile(inJava), asFlag);
    }
  }

  private static final List<Remedy> REMEDIES =
      List.of(
          new Remedy(
              "ReadOptions\\.withCatalog, withEntityResolver or withExternalAccess",
              "--catalog or --local-dtds"),
          new Remedy("ReadOptions\\.withCatalog", "--catalog or --local-dtds"),
          new Remedy(
              "Write the document with its DOCTYPE, or read it with its DTD",
              "Read its DTD with --catalog or --local-dtds,"),
          new Remedy("name it as an ID attribute", "name it with --id-attribute"),
          new Remedy("ReadOptions\\.withEncoding", "--input-encoding"),
          new Remedy("ReadOptions\\.withLimit\\(Limit\\.(\\w+), \\.\\.\\.\\)", "--limit $1=N"),
          new Remedy(
              "WriteOptions\\.withVersion\\(XmlVersion\\.XML_1_1\\)( to write and RepairOptions\\.assumingXml11\\(\\) to convert)?",
              "--xml-version 1.1"),
          new Remedy(", for instance with RepairOptions\\.\\w+\\(\\)", ""),
          new Remedy(
              "Read it with an HTML parser through ReadOptions\\.withParser, or save", "Save"));

  private Messages() {}

  /** Returns the line for a failure while working on an input. */
  static String of(Input input, XmlException e) {
    boolean isStandardOutput =
        e.kind() == XmlException.Kind.OUTPUT && e.location().systemId() == null;
    return (isStandardOutput ? "<stdout>" : place(input, e.location()))
        + ": "
        + withFlags(e.problem());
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
      return (place.isEmpty() ? "" : place + ": ") + withFlags(e.problem());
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

  /** Returns a problem with the options that it names turned into flags. */
  static String withFlags(String problem) {
    String worded = problem;
    for (Remedy remedy : REMEDIES) {
      worded = remedy.inJava.matcher(worded).replaceAll(remedy.asFlag);
    }
    return worded;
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
