package org.xmlgraft.write.layout;

/** The change of indentation for the lines of an element that has moved to another depth. */
record IndentShift(String from, String to) {
  static final IndentShift NONE = new IndentShift("", "");

  boolean changesNothing() {
    return from.equals(to);
  }

  /** Shifts the last line of some whitespace, if it has more than one. */
  String apply(String space) {
    int line = Math.max(space.lastIndexOf('\n'), space.lastIndexOf('\r')) + 1;
    return line == 0 ? space : space.substring(0, line) + applyToIndentation(space.substring(line));
  }

  String applyToIndentation(String indentation) {
    return indentation.startsWith(from) ? to + indentation.substring(from.length()) : indentation;
  }
}
