package org.xmlgraft.read.sax.xerces;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayDeque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.xmlgraft.event.Declaration;
import org.xmlgraft.internal.XmlChars;

/**
 * Reads a document ahead of the JDK's parser, up to the end of its DOCTYPE, to find what that
 * parser silently drops from a DTD. It only tells comments, literals and declarations apart, and
 * leaves all checking to the parser.
 */
public final class PrologScanner {
  private static final Pattern BEFORE_ENTITY_VALUE =
      Pattern.compile("<!ENTITY\\s+(%\\s+)?\\S+\\s+");
  private static final Pattern REFERENCE = Pattern.compile("&([^#;&\\s]+);");
  private static final Pattern INSTRUCTION =
      Pattern.compile("<\\?(\\S+?)(?:\\s+(.*))?\\?>", Pattern.DOTALL);

  private final Reader in;
  private final StringBuilder source = new StringBuilder();
  private final StringBuilder patched = new StringBuilder();
  private final Queue<Optional<String>> comments = new ArrayDeque<>();
  private final Set<String> entitiesInDefaults = new LinkedHashSet<>();
  private final char[] chunk = new char[256];
  private final boolean marksInstructions;
  private int copied;
  private int at;
  private boolean hasDocType;
  private boolean isCutShort;

  private PrologScanner(Reader in, boolean marksInstructions) {
    this.in = in;
    this.marksInstructions = marksInstructions;
  }

  /** Reads the prolog of a document. Each instruction in its subset can get a comment after it. */
  public static PrologScanner ofDocument(Reader in, boolean marksInstructions) throws IOException {
    PrologScanner prolog = new PrologScanner(in, marksInstructions);
    prolog.skipMark();
    prolog.scanDocument();
    return prolog;
  }

  /** Reads the whole of an external subset or parameter entity. */
  public static PrologScanner ofDtd(Reader in) throws IOException {
    PrologScanner prolog = new PrologScanner(in, false);
    prolog.skipMark();
    while (prolog.has(prolog.at)) {
      prolog.scanSubset();
      prolog.at++;
    }
    return prolog;
  }

  /** Reads just the start of an external general entity. */
  public static PrologScanner ofEntity(Reader in) throws IOException {
    PrologScanner prolog = new PrologScanner(in, false);
    prolog.skipMark();
    return prolog;
  }

  /** Returns what was read, up to the end of the prolog, as the parser is to see it. */
  String text() {
    return patched + source.substring(copied, end());
  }

  /** Returns what was read beyond the prolog. */
  String excess() {
    return source.substring(end());
  }

  /** Returns the first characters of the input. */
  public String head() {
    return source.substring(0, Math.min(source.length(), chunk.length));
  }

  /** Whether the document has a DOCTYPE. */
  public boolean hasDocType() {
    return hasDocType;
  }

  /** Whether the input ends inside or with the DOCTYPE. */
  boolean isCutShort() {
    return isCutShort;
  }

  /** Returns the entities that attribute defaults refer to. */
  public Set<String> entitiesInDefaults() {
    return entitiesInDefaults;
  }

  /** Returns the instruction that the subset's next comment stands for, or null for a real one. */
  public Declaration.@Nullable ProcessingInstruction instructionForNextComment() {
    Optional<String> next = comments.poll();
    Matcher parts = INSTRUCTION.matcher(next == null ? "" : next.orElse(""));
    if (!parts.matches()) {
      return null;
    }
    String data = Objects.toString(parts.group(2), "").replace("\r\n", "\n").replace('\r', '\n');
    return new Declaration.ProcessingInstruction(parts.group(1), data);
  }

  /** Returns the names of the general entities that text refers to. */
  public static List<String> referencesIn(CharSequence text) {
    return REFERENCE.matcher(text).results().map(match -> match.group(1)).toList();
  }

  private int end() {
    return Math.min(at, source.length());
  }

  private void skipMark() throws IOException {
    if (has(0) && source.charAt(0) == '\uFEFF') {
      source.deleteCharAt(0);
    }
  }

  private void scanDocument() throws IOException {
    while (has(at)) {
      char c = source.charAt(at);
      if (XmlChars.isWhitespace(c) || c == '\u0085' || c == '\u2028') {
        at++;
      } else if (sees("<?")) {
        skipPast("<?", "?>");
      } else if (sees("<!--")) {
        skipPast("<!--", "-->");
      } else {
        hasDocType = sees("<!DOCTYPE");
        break;
      }
    }
    if (hasDocType) {
      scanDocType();
    }
  }

  private void scanDocType() throws IOException {
    while (has(at)) {
      char c = source.charAt(at);
      if (c == '"' || c == '\'') {
        skipPast(String.valueOf(c), String.valueOf(c));
        continue;
      }
      at++;
      if (c == '>') {
        isCutShort = onlyWhitespaceFollows();
        return;
      } else if (c == '[') {
        scanSubset();
      }
    }
    isCutShort = true;
  }

  private boolean onlyWhitespaceFollows() throws IOException {
    int next = at;
    while (has(next) && XmlChars.isWhitespace(source.charAt(next))) {
      next++;
    }
    return !has(next);
  }

  /** Stops at a closing bracket. */
  private void scanSubset() throws IOException {
    while (has(at) && source.charAt(at) != ']') {
      int start = at;
      if (sees("<!--")) {
        skipPast("<!--", "-->");
        comments.add(Optional.empty());
      } else if (sees("<?")) {
        skipPast("<?", "?>");
        if (marksInstructions && has(at)) {
          comments.add(Optional.of(source.substring(start, at)));
          replace(at, at, "<!---->");
        }
      } else if (sees("<!") && !sees("<![")) {
        scanDeclaration();
      } else {
        at++;
      }
    }
  }

  private void scanDeclaration() throws IOException {
    int start = at;
    boolean declaresAttributes = sees("<!ATTLIST");
    while (has(at) && source.charAt(at) != '>') {
      char c = source.charAt(at);
      if (c != '"' && c != '\'') {
        at++;
        continue;
      }
      int literal = at;
      skipPast(String.valueOf(c), String.valueOf(c));
      if (declaresAttributes) {
        entitiesInDefaults.addAll(referencesIn(source.subSequence(literal, end())));
      } else if (BEFORE_ENTITY_VALUE.matcher(source).region(start, literal).matches()) {
        escapeSupplementary(literal, end());
      }
    }
  }

  /** The parser drops such a character from an entity value, but keeps a reference to it. */
  private void escapeSupplementary(int from, int to) {
    for (int i = from; i < to; i++) {
      int c = source.codePointAt(i);
      if (Character.isSupplementaryCodePoint(c) && source.charAt(i - 1) != '&') {
        replace(i, i + 2, "&#" + c + ";");
      }
    }
  }

  private void replace(int from, int to, String replacement) {
    patched.append(source, copied, from).append(replacement);
    copied = to;
  }

  private void skipPast(String opener, String closer) throws IOException {
    at += opener.length();
    while (has(at) && !sees(closer)) {
      at++;
    }
    at += closer.length();
  }

  private boolean sees(String text) throws IOException {
    for (int i = 0; i < text.length(); i++) {
      if (!has(at + i) || source.charAt(at + i) != text.charAt(i)) {
        return false;
      }
    }
    return true;
  }

  /** Reads on until there is a character at this index. Nothing counts after undecodable bytes. */
  private boolean has(int index) throws IOException {
    while (index >= source.length()) {
      boolean poisoned =
          source.length() > 0 && source.charAt(source.length() - 1) == DecodingReader.POISON;
      int count = poisoned ? -1 : in.read(chunk);
      if (count < 0) {
        return false;
      }
      source.append(chunk, 0, count);
    }
    return true;
  }
}
