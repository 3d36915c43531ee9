package org.xmlgraft.read.parser;

/** Reads the content model of an element declaration, and returns it without its spaces. */
final class ContentModels {
  private static final String EXAMPLE =
      "Write a model such as (a, (b | c)*), (#PCDATA | a)* or ANY.";
  private static final char UNDECIDED = ' ';

  private final Scanner scanner;
  private final ParameterEntities spaces;

  ContentModels(Scanner scanner, ParameterEntities spaces) {
    this.scanner = scanner;
    this.spaces = spaces;
  }

  /** {@code [46] contentspec ::= 'EMPTY' | 'ANY' | Mixed | children} */
  String contentSpec() {
    if (scanner.skip("EMPTY")) {
      return "EMPTY";
    }
    if (scanner.skip("ANY")) {
      return "ANY";
    }
    if (!scanner.skip('(')) {
      throw scanner.expected("EMPTY, ANY or ( in the element declaration", EXAMPLE);
    }
    spaces.skipSpace();
    return scanner.skip("#PCDATA") ? mixed() : children();
  }

  /** {@code [51] Mixed ::= '(' S? '#PCDATA' (S? '|' S? Name)* S? ')*' | '(' S? '#PCDATA' S? ')'} */
  private String mixed() {
    StringBuilder model = new StringBuilder("(#PCDATA");
    boolean hasNames = false;
    for (spaces.skipSpace(); scanner.skip('|'); spaces.skipSpace()) {
      spaces.skipSpace();
      model.append('|').append(scanner.name("an element"));
      hasNames = true;
    }
    if (scanner.skip(")*")) {
      return model + ")*";
    }
    if (hasNames || !scanner.skip(')')) {
      throw scanner.expected("| or )* in the mixed content model", EXAMPLE);
    }
    return model + ")";
  }

  /**
   * Reads nested groups, of which the first is open.
   *
   * <pre>{@code
   * [47] children ::= (choice | seq) ('?' | '*' | '+')?
   * [48] cp       ::= (Name | choice | seq) ('?' | '*' | '+')?
   * [49] choice   ::= '(' S? cp ( S? '|' S? cp )+ S? ')'
   * [50] seq      ::= '(' S? cp ( S? ',' S? cp )* S? ')'
   * }</pre>
   */
  private String children() {
    StringBuilder model = new StringBuilder("(");
    // A stack with the separator of each open group.
    StringBuilder separators = new StringBuilder().append(UNDECIDED);
    while (true) {
      for (spaces.skipSpace(); scanner.skip('('); spaces.skipSpace()) {
        model.append('(');
        separators.append(UNDECIDED);
      }
      model.append(scanner.name("an element in the content model")).append(occurrence());
      for (spaces.skipSpace(); scanner.skip(')'); spaces.skipSpace()) {
        model.append(')').append(occurrence());
        separators.setLength(separators.length() - 1);
        if (separators.isEmpty()) {
          return model.toString();
        }
      }
      int innermost = separators.length() - 1;
      separators.setCharAt(innermost, separator(separators.charAt(innermost)));
      model.append(separators.charAt(innermost));
    }
  }

  private char separator(char earlier) {
    int next = scanner.peek();
    if (next != '|' && next != ',') {
      throw scanner.expected("a comma, | or ) in the content model", EXAMPLE);
    }
    if (earlier != UNDECIDED && earlier != next) {
      throw Errors.illFormed(
          "A group in the content model has both a comma and a |.",
          "Put the choice or the sequence in parentheses of its own.");
    }
    scanner.advance();
    return (char) next;
  }

  private String occurrence() {
    return scanner.skip('?') ? "?" : scanner.skip('*') ? "*" : scanner.skip('+') ? "+" : "";
  }
}
