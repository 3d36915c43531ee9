package org.xmlgraft.filter;

import java.util.Arrays;
import java.util.StringJoiner;
import org.xmlgraft.event.Name;
import org.xmlgraft.event.Receiver;
import org.xmlgraft.event.StreamContext;
import org.xmlgraft.event.XmlException;
import org.xmlgraft.event.XmlException.Kind;

/** Checks that events come in the order that {@link Receiver} specifies, and refuses any other. */
final class EventOrder {
  private enum State {
    CLOSED("while no stream is open", "open"),
    OPENED("at the start of the stream", "startDocument or startElement"),
    PROLOG("before the root element", "the root element"),
    START_TAG("inside a start tag", "startContent"),
    CONTENT("inside an element", "its children or endElement"),
    FRAGMENT("between the nodes of a fragment", "a node or close"),
    EPILOG("after the root element", "endDocument"),
    ENDED("after the end of the document or element", "close");

    private final String where;
    private final String expected;

    State(String where, String expected) {
      this.where = where;
      this.expected = expected;
    }
  }

  private State state = State.CLOSED;
  private Name[] open = new Name[16];
  private int depth;
  private boolean inDocument;
  private boolean hasDocType;
  private StreamContext context = StreamContext.defaults();

  void open(StreamContext context) {
    this.context = context;
    state = context.isFragment() ? State.FRAGMENT : State.OPENED;
    depth = 0;
    inDocument = false;
    hasDocType = false;
  }

  void startDocument() {
    require(state == State.OPENED, "startDocument");
    state = State.PROLOG;
    inDocument = true;
  }

  void docType() {
    require(state == State.PROLOG && !hasDocType, hasDocType ? "A second DOCTYPE" : "A DOCTYPE");
    hasDocType = true;
  }

  void startElement(Name name) {
    if (!isInContent() && state != State.PROLOG && state != State.OPENED) {
      throw outOfOrder("The element " + name.qualifiedName());
    }
    if (depth == open.length) {
      open = Arrays.copyOf(open, depth * 2);
    }
    open[depth++] = name;
    state = State.START_TAG;
  }

  void inStartTag(String event) {
    require(state == State.START_TAG, event);
  }

  void startContent() {
    inStartTag("startContent");
    state = State.CONTENT;
  }

  void inContent(String event) {
    require(isInContent(), event);
  }

  void inContentOrAroundRoot(String event) {
    require(isInContent() || isAroundRoot(), event);
  }

  boolean isAtTopOfFragment() {
    return state == State.FRAGMENT;
  }

  boolean isAroundRoot() {
    return state == State.PROLOG || state == State.EPILOG;
  }

  void endElement() {
    require(state == State.CONTENT, "endElement");
    if (--depth == 0) {
      state = context.isFragment() ? State.FRAGMENT : inDocument ? State.EPILOG : State.ENDED;
    }
  }

  void endDocument() {
    if (state == State.PROLOG) {
      throw context.error(Kind.ILL_FORMED, "The document has no root element.", "Add one.");
    }
    require(state == State.EPILOG, "endDocument");
    state = State.ENDED;
  }

  void close() {
    require(state == State.ENDED || isAtTopOfFragment(), "close");
    abort();
  }

  void abort() {
    state = State.CLOSED;
    depth = 0;
    context = StreamContext.defaults();
  }

  /** Returns the names of the open elements as a path. */
  String path() {
    StringJoiner path = new StringJoiner("/", "/", "");
    for (int i = 0; i < depth; i++) {
      path.add(open[i].qualifiedName());
    }
    return path.toString();
  }

  private boolean isInContent() {
    return state == State.CONTENT || state == State.FRAGMENT;
  }

  private void require(boolean inOrder, String event) {
    if (!inOrder) {
      throw outOfOrder(event);
    }
  }

  private XmlException outOfOrder(String event) {
    return context.error(
        Kind.ILL_FORMED,
        event + " is out of order: it came " + state.where + ".",
        "Expected " + state.expected + ".");
  }
}
