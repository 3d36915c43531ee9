package org.xmlgraft.aalto;

import com.fasterxml.aalto.in.Utf8Scanner;
import java.util.function.Supplier;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;
import org.xmlgraft.event.Location;

/** Where the scanner is. Aalto counts columns in bytes, so characters are counted on demand. */
final class Position {
  private final Utf8Scanner scanner;
  private final Tape tape;
  private final @Nullable String systemId;
  private @Nullable Supplier<Location> override;
  private final int linesBefore;

  /** What to add to an offset of the scanner's to have one on the tape. */
  private long shift;

  private long countedTo;
  private int line = 1;
  private int column = 1;

  Position(Utf8Scanner scanner, Tape tape, @Nullable String systemId) {
    this.scanner = scanner;
    this.tape = tape;
    this.systemId = systemId;
    this.linesBefore = scanner.getCurrentLineNr() - 1;
    this.shift = -scanner.getStartingByteOffset();
  }

  /** Says that the scanner starts after this declaration. */
  void startAfter(XmlDeclaration declaration) {
    shift += declaration.length();
    countedTo = declaration.markLength();
  }

  /** Has {@link #location} ask another source, or with null the scanner again. */
  void override(@Nullable Supplier<Location> locator) {
    override = locator;
  }

  /** Returns the offset on the tape at which the current token starts. */
  long tokenStart() {
    return shift + scanner.getStartingByteOffset();
  }

  /** Returns the offset on the tape after the current token, which must have been read. */
  long tokenEnd() {
    try {
      return shift + scanner.getEndingByteOffset();
    } catch (XMLStreamException e) {
      throw new IllegalStateException("The token has not been read", e);
    }
  }

  /** Returns how far the scanner has come in the prolog, even within a token. */
  int inProlog() {
    return (int) (shift + scanner.getCurrentLocation().getCharacterOffset());
  }

  /** Returns the line of the document that the scanner has reached. */
  int line() {
    return scanner.getCurrentLineNr() - linesBefore;
  }

  /** Returns the place after the current token. Ask before the tape is cut there. */
  Location location() {
    if (override != null) {
      return override.get();
    }
    long end = tokenEnd();
    if (line() != line) {
      line = line();
      column = 1;
      countedTo = end - scanner.getCurrentColumnNr();
    }
    column += tape.charCount(countedTo, end);
    countedTo = end;
    return Location.of(systemId, line, column);
  }
}
