package org.xmlgraft.aalto;

import static javax.xml.stream.XMLStreamConstants.CDATA;
import static javax.xml.stream.XMLStreamConstants.CHARACTERS;
import static javax.xml.stream.XMLStreamConstants.COMMENT;
import static javax.xml.stream.XMLStreamConstants.DTD;
import static javax.xml.stream.XMLStreamConstants.END_ELEMENT;
import static javax.xml.stream.XMLStreamConstants.PROCESSING_INSTRUCTION;
import static javax.xml.stream.XMLStreamConstants.START_ELEMENT;

import com.fasterxml.aalto.in.PName;
import com.fasterxml.aalto.in.Utf8Scanner;
import com.fasterxml.aalto.in.XmlScanner;
import java.io.IOException;
import java.util.Arrays;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;
import org.xmlgraft.event.AttributeType;
import org.xmlgraft.event.DocumentInfo;
import org.xmlgraft.event.Location;
import org.xmlgraft.event.Name;
import org.xmlgraft.event.Receiver;
import org.xmlgraft.event.StreamContext;
import org.xmlgraft.event.TextKind;
import org.xmlgraft.event.XmlException;
import org.xmlgraft.event.XmlVersion;
import org.xmlgraft.read.Limit;
import org.xmlgraft.read.ReadOptions;
import org.xmlgraft.read.XmlParser;

/**
 * One read of one document. A token is read and checked in full before anything of it is sent, and
 * text waits for the token after it, so that the JDK's parser can take over between any two events.
 */
final class AaltoRead {
  private final Origin origin;
  private final ReadOptions options;
  private final StreamContext callers;
  private final StreamContext context;
  private final Receiver out;
  private final Workspace workspace;
  private final Names names;
  private final Tape tape;
  private final Utf8Scanner scanner;
  private final Position position;
  private final OpenTags openTags = new OpenTags();
  private final long depthLimit;
  private final long attributeLimit;
  private Name[] attributes = new Name[8];
  private DocumentInfo info = DocumentInfo.UNKNOWN;
  private @Nullable String text;
  private boolean opened;
  private int depth;

  /** How many events the JDK's parser would repeat, were it to take over now. */
  private long sent;

  private long sentInProlog;

  AaltoRead(Origin origin, ReadOptions options, StreamContext callers, Receiver out) {
    this.origin = origin;
    this.options = options;
    this.callers = callers;
    this.out = out;
    this.workspace = Workspace.take(options.limit(Limit.NAME_LENGTH));
    this.names = workspace.names();
    this.tape = workspace.newTape(origin);
    this.scanner = workspace.scannerOn(tape);
    this.position = new Position(scanner, tape, origin.systemId());
    this.context = callers.withLocator(position::location).withVersion(XmlVersion.XML_1_0);
    this.depthLimit = options.limit(Limit.DEPTH);
    this.attributeLimit = options.limit(Limit.ATTRIBUTES);
  }

  void run() {
    try {
      readDeclaration();
      readProlog();
      readRoot();
      readEpilog();
    } catch (XMLStreamException declined) {
      Receiver rest = opened ? new Resumption(out, sent, position) : out;
      XmlParser.jdk().parse(origin.restAfter(openTags.restore(tape)), options, callers, rest);
    } catch (XmlException e) {
      throw context.locate(e);
    }
  }

  private void readDeclaration() throws XMLStreamException {
    String head;
    try {
      head = tape.head(XmlDeclaration.LONGEST);
    } catch (IOException | RuntimeException e) {
      throw new XMLStreamException(e);
    }
    XmlDeclaration declaration = workspace.prolog().declaration(head, origin.isDecoded());
    info = new DocumentInfo(origin.systemId(), declaration.encoding(), declaration.standalone());
    position.startAfter(declaration);
    tape.play(
        declaration.length(),
        declaration.asciiOnly(),
        () -> depth == 0 ? -1 : position.tokenStart());
  }

  private void readProlog() throws XMLStreamException {
    boolean hasDocType = false;
    for (int token = nextOutside(true); token != START_ELEMENT; token = nextOutside(true)) {
      if (token == DTD && !hasDocType) {
        hasDocType = true;
        sendDocType();
      } else {
        sendOther(token);
      }
    }
    sentInProlog = sent;
  }

  private void readRoot() throws XMLStreamException {
    sendStartTag();
    while (depth > 0) {
      int token = next();
      if (token == CHARACTERS) {
        continue;
      }
      if (token == START_ELEMENT) {
        sendStartTag();
      } else if (token == END_ELEMENT) {
        beforeNode();
        depth--;
        out.endElement();
      } else {
        sendOther(token);
      }
      if (tape.isLong() && depth > 0 && !(token == START_ELEMENT && scanner.isEmptyTag())) {
        openTags.cut(tape, position.tokenEnd(), position.location(), depth);
        sent = sentInProlog + depth;
      }
    }
  }

  private void readEpilog() throws XMLStreamException {
    tape.leaveRoot();
    for (int token = nextOutside(false);
        token != XmlScanner.TOKEN_EOI;
        token = nextOutside(false)) {
      sendOther(token);
    }
    // The JDK's parser, too, knows no place once the input has ended.
    position.override(() -> Location.UNKNOWN);

    workspace.release(tape);
    out.endDocument();
    out.close();
  }

  /** Moves on inside the root. Aalto's unchecked exceptions must not pass for the receiver's. */
  private int next() throws XMLStreamException {
    try {
      int token = scanner.nextFromTree();
      if (token == CHARACTERS) {
        String plain = tape.plainTextAt(position.tokenStart());
        text = plain != null ? plain : scanner.getText();
      }
      return token;
    } catch (RuntimeException e) {
      throw new XMLStreamException(e);
    }
  }

  private int nextOutside(boolean inProlog) throws XMLStreamException {
    try {
      return scanner.nextFromProlog(inProlog);
    } catch (RuntimeException e) {
      throw new XMLStreamException(e);
    }
  }

  private String content() throws XMLStreamException {
    try {
      return scanner.getText();
    } catch (RuntimeException e) {
      throw new XMLStreamException(e);
    }
  }

  private void sendDocType() throws XMLStreamException {
    int end = position.inProlog();
    if (tape.at(end - 1) != '>') {
      throw new XMLStreamException("an internal subset");
    }
    // The name has entered Aalto's table, and so must be counted.
    names.of(scanner.getName(), null);
    BareDocType bare = workspace.prolog().docType(tape.copy(0, end), origin, options);
    if (bare.lastLine() != position.line()) {
      throw new XMLStreamException("a line break in a public id, which Aalto does not count");
    }
    position.override(bare::opening);
    beforeNode();
    position.override(bare::place);
    out.docType(bare.docType());
    position.override(null);
  }

  private void sendStartTag() throws XMLStreamException {
    int declarations = scanner.getNsCount();
    int count = scanner.getAttrCount();
    if (depth >= depthLimit || declarations + count > attributeLimit) {
      throw new XMLStreamException("a limit");
    }
    if (declarations > 0) {
      checkDeclarations(declarations);
    }
    Name name = names.of(scanner.getName(), scanner.getNamespaceURI());
    if (count > attributes.length) {
      attributes = Arrays.copyOf(attributes, 2 * count);
    }
    for (int i = 0; i < count; i++) {
      PName attribute = scanner.getAttrCollector().getName(i);
      attributes[i] = names.of(attribute, attribute.getNsUri());
    }
    openTags.note(depth, position.tokenStart(), position.tokenEnd());
    beforeNode();
    depth++;
    out.startElement(name);
    if (declarations > 0) {
      sendDeclarations(declarations);
    }
    for (int i = 0; i < count; i++) {
      out.attribute(attributes[i], scanner.getAttrValue(i), AttributeType.CDATA, true);
    }
    out.startContent();
  }

  private void checkDeclarations(int count) throws XMLStreamException {
    for (int i = 0; i < count; i++) {
      String prefix = scanner.getNamespacePrefix(i);
      String uri = scanner.getNamespaceURI(i);
      names.checkUri(uri);
      if (prefix != null) {
        names.checkPlain(prefix);
        if (uri.isEmpty()) {
          throw new XMLStreamException("an undeclared prefix");
        }
      }
    }
  }

  private void sendDeclarations(int count) {
    for (int i = 0; i < count; i++) {
      String prefix = scanner.getNamespacePrefix(i);
      if (!XMLConstants.XML_NS_PREFIX.equals(prefix)) {
        out.namespace(prefix == null ? "" : prefix, scanner.getNamespaceURI(i));
      }
    }
  }

  private void sendOther(int token) throws XMLStreamException {
    if (token != CDATA && token != COMMENT && token != PROCESSING_INSTRUCTION) {
      throw new XMLStreamException("an early end, or a second DOCTYPE");
    }
    String content = content();
    if (token == PROCESSING_INSTRUCTION) {
      String target = scanner.getName().getPrefixedName();
      names.checkPlain(target);
      beforeNode();
      out.processingInstruction(target, content);
    } else if (token == COMMENT) {
      beforeNode();
      out.comment(content);
    } else {
      beforeNode();
      out.characters(content, TextKind.CDATA);
    }
  }

  /** Sends what has waited for the next event, and counts that event. */
  private void beforeNode() {
    String waiting = text;
    if (waiting != null) {
      text = null;
      sent++;
      out.characters(waiting, TextKind.PLAIN);
    } else if (!opened) {
      opened = true;
      out.open(context);
      out.startDocument(info);
    }
    sent++;
  }
}
