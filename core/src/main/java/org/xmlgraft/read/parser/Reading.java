package org.xmlgraft.read.parser;

/**
 * What the parsers of the DTD and of the content share while they read one document.
 *
 * @param scanner reads delimiters and names
 * @param text reads runs of characters
 * @param symbols the names seen so far
 * @param entities the entities that are being expanded
 * @param dtd the declarations so far
 */
record Reading(
    Scanner scanner, TextScanner text, SymbolTable symbols, EntityStack entities, Dtd dtd) {
  /** Starts on a document at which the scanner stands, with no entity open and none declared. */
  static Reading start(Scanner scanner, Workspace workspace, boolean standalone) {
    return new Reading(
        scanner,
        new TextScanner(scanner, workspace),
        workspace.symbols,
        new EntityStack(scanner),
        new Dtd(standalone, scanner.options));
  }
}
