package org.xmlgraft.read.parser;

import static org.xmlgraft.read.parser.Input.END;

import java.util.Arrays;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.xml.sax.InputSource;
import org.xmlgraft.event.Declaration;
import org.xmlgraft.event.Receiver;
import org.xmlgraft.event.TextKind;
import org.xmlgraft.internal.XmlChars;
import org.xmlgraft.read.Limit;
import org.xmlgraft.read.ReadOptions;

/**
 * Reads elements and what they hold, one token at a time. The open elements are a stack of its own.
 *
 * <pre>{@code
 * [39] element ::= EmptyElemTag | STag content ETag
 * [43] content ::= CharData? ((element | Reference | CDSect | PI | Comment) CharData?)*
 * }</pre>
 */
final class ContentParser {
  private final Scanner scanner;
  private final TextScanner text;
  private final EntityStack entities;
  private final Dtd dtd;
  private final References references;
  private final Namespaces namespaces;
  private final StartTag tag;
  private final ReadOptions options;
  private final long deepest;
  private final Receiver receiver;

  /** The receiver, except inside an entity whose reference stays one, which is only checked. */
  private Receiver out;

  private Map<String, String> inherited = Map.of();
  private Symbol[] open = new Symbol[16];

  /** For each depth, whether the DTD allows only elements there. The top level is index 0. */
  private boolean[] holdsOnlyElements = new boolean[17];

  private int depth;

  ContentParser(Reading reading, Receiver receiver) {
    this.scanner = reading.scanner();
    this.text = reading.text();
    this.entities = reading.entities();
    this.dtd = reading.dtd();
    this.references = new References(reading, false);
    this.namespaces = new Namespaces(reading);
    this.tag = new StartTag(scanner, text, references, namespaces);
    this.options = scanner.options;
    this.deepest = options.limit(Limit.DEPTH);
    this.receiver = receiver;
    this.out = receiver;
  }

  /** Binds prefixes around a fragment. Each element at its top level then declares them. */
  void inherit(Map<String, String> bindings) {
    bindings.forEach(namespaces::inherit);
    inherited = bindings;
  }

  /** Returns how many elements are open. */
  int depth() {
    return depth;
  }

  /** Reads one token and sends its events. */
  void step() {
    if (!scanner.skip('<')) {
      characters();
      return;
    }
    int next = scanner.peek();
    if (next == '/') {
      endTag();
    } else if (next == '!' || next == '?') {
      otherMarkup();
    } else {
      startTag();
    }
  }

  private void startTag() {
    Symbol element = scanner.symbol();
    if (element == null) {
      throw Errors.bareLessThan();
    }
    boolean isEmpty = tag.read(element);
    if (depth >= deepest) {
      throw Limit.DEPTH.exceeded(options);
    }
    Dtd.ElementRules rules = dtd.rulesFor(element);
    if (rules != null) {
      dtd.defaults.charge(element.text);
      tag.apply(rules);
    }
    String baseUri = entities.isEmpty() ? null : startInEntity();
    tag.send(element, baseUri, depth == 0 ? inherited : Map.of(), out);
    if (isEmpty) {
      endElement();
    } else {
      push(element, rules != null && rules.holdsOnlyElements);
    }
  }

  /** Counts an element that an entity brings, and returns the base URI to give it, or null. */
  private @Nullable String startInEntity() {
    entities.countNodes(1 + tag.attributeCount());
    return options.keepsEntityBaseUris() ? entities.baseUriOfElementAt(depth) : null;
  }

  private void push(Symbol element, boolean onlyElements) {
    if (depth == open.length) {
      open = Arrays.copyOf(open, depth * 2);
      holdsOnlyElements = Arrays.copyOf(holdsOnlyElements, depth * 2 + 1);
    }
    open[depth++] = element;
    holdsOnlyElements[depth] = onlyElements;
  }

  /** {@code [42] ETag ::= '</' Name S? '>'} */
  private void endTag() {
    scanner.advance();
    if (depth == entities.depthAtEntry()) {
      throw Errors.illFormed(
          "The end tag </" + scanner.name("an element") + "> has no start tag.",
          entities.isEmpty() ? "Remove it." : "Start and end an element in the same entity.");
    }
    Symbol element = open[depth - 1];
    Input in = scanner.in;
    int end = in.pos + element.length;
    if (end < in.limit && in.bytes[end] == '>' && element.isAt(in.bytes, in.pos)) {
      in.pos = end + 1;
    } else {
      unusualEndTag(element.text);
    }
    depth--;
    endElement();
  }

  /** An end tag with a space in it, at the edge of the buffer, or with the wrong name. */
  private void unusualEndTag(String expected) {
    int length = scanner.nameLength(0, false);
    if (length == 0) {
      throw scanner.expected("the name " + expected + " after </", "Write </" + expected + ">.");
    }
    String name = scanner.textAhead(0, length);
    if (!name.equals(expected)) {
      throw Errors.illFormed(
          "The end tag </" + name + "> does not match the start tag <" + expected + ">.",
          "Correct its name, or close <" + expected + "> first.");
    }
    scanner.in.pos += length;
    scanner.skipSpace();
    scanner.expect('>', "to finish the end tag");
  }

  private void endElement() {
    namespaces.leaveElement();
    out.endElement();
  }

  private void otherMarkup() {
    entities.countNodes(1);
    if (scanner.skip('?')) {
      Declaration.ProcessingInstruction instruction = text.instruction();
      out.processingInstruction(instruction.target(), instruction.data());
    } else if (scanner.skip("!--")) {
      out.comment(text.comment());
    } else if (scanner.skip("![CDATA[")) {
      out.characters(text.cdata(), TextKind.CDATA);
    } else if (scanner.sees("!DOCTYPE")) {
      throw Errors.illFormed(
          "A DOCTYPE is allowed only before the root element of a document.", "Remove it.");
    } else {
      throw Errors.illFormed(
          "<! must start a comment or a CDATA section here.",
          "Write <!-- or <![CDATA[, or &lt; for the character.");
    }
  }

  /** Reads text up to the next markup, through any references that are expanded. */
  private void characters() {
    String plain = text.plainText();
    if (plain != null) {
      send(plain);
      return;
    }
    boolean goesOn = true;
    while (goesOn) {
      goesOn =
          switch (text.appendUntil('<', '&', ']', false)) {
            case '&' -> text.appendEscapedCharacter() || entityReference();
            case ']' -> bracket();
            case END -> endOfInput();
            default -> false;
          };
    }
    sendGatheredText();
  }

  private void sendGatheredText() {
    if (!text.buffer.isEmpty()) {
      send(text.buffer.take());
    }
  }

  private void send(String characters) {
    entities.countNodes(1);
    if (!holdsOnlyElements[depth] || !XmlChars.isWhitespace(characters)) {
      out.characters(characters, TextKind.PLAIN);
    } else if (options.keepsIgnorableWhitespace()) {
      out.characters(characters, TextKind.IGNORABLE);
    }
  }

  /** {@code [14] CharData ::= [^<&]* - ([^<&]* ']]>' [^<&]*)} */
  private boolean bracket() {
    if (scanner.sees("]]>")) {
      throw Errors.illFormed(
          "Text cannot hold ]]>, which only ends a CDATA section.", "Write ]]&gt; instead.");
    }
    text.buffer.append(scanner.character());
    return true;
  }

  /** Expands a reference or sends it as it is. Returns whether the text goes on (section 4.4). */
  private boolean entityReference() {
    String name = references.peekName();
    Entity entity = references.lookUp(name, true);
    boolean keeps = options.keepsEntityReferences() && entities.isEmpty();
    if (keeps && !text.buffer.isEmpty()) {
      return false;
    }
    boolean isExpanded = entity != null && enter(entity);
    if (!isExpanded && !text.buffer.isEmpty()) {
      // The text is a token of its own. The next step comes back to the reference.
      return false;
    }
    if (!isExpanded) {
      references.skipReference();
      entities.countNodes(1);
      out.entityReference(name);
    } else if (keeps) {
      out.entityReference(name);
      out = EntityTextListener.behind(receiver);
    }
    return isExpanded && !keeps;
  }

  /** Passes over the reference and into the entity, unless that is out of reach. */
  private boolean enter(Entity entity) {
    if (entity.isOutOfReach) {
      return false;
    }
    entities.admit(entity);
    String value = entity.declaration.value();
    if (value != null) {
      references.skipReference();
      entities.enterInternal(entity, value, depth);
      return true;
    }
    InputSource source = entities.find(entity);
    if (source != null) {
      references.skipReference();
      entities.enterExternal(entity, source, depth);
    }
    return source != null;
  }

  /** Leaves an entity that has ended. Returns whether the text goes on. */
  private boolean endOfInput() {
    if (depth > entities.depthAtEntry()) {
      throw Errors.illFormed(
          "The element <" + open[depth - 1].text + "> is not closed.",
          "Add its end tag, in the same entity as its start tag.");
    }
    if (entities.isEmpty()) {
      return false;
    }
    entities.leave();
    if (entities.isEmpty() && options.keepsEntityReferences()) {
      sendGatheredText();
      out = receiver;
      return false;
    }
    return true;
  }
}
