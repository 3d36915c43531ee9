package org.xmlgraft.read.include;

import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;
import org.xmlgraft.event.DocumentInfo;
import org.xmlgraft.event.Name;
import org.xmlgraft.event.Receiver;
import org.xmlgraft.event.TextKind;
import org.xmlgraft.event.XmlException;
import org.xmlgraft.internal.NamespaceScope;

/** Replaces each {@code xi:include} of one file with what it names, or with its fallback. */
final class Includer extends FixupStage {
  private static final String XINCLUDE = "http://www.w3.org/2001/XInclude";

  /** What an open element is to XInclude. */
  private enum Role {
    CONTENT,
    INCLUDE,
    USED_FALLBACK,
    IGNORED
  }

  private static final class Open {
    final Role role;

    /** The nearest element that is in the result: this one, or an ancestor. */
    final InheritedContext host;

    /** Why an include found nothing, which is an error unless it has a fallback. */
    @Nullable XmlException failure;

    boolean hasFallback;

    Open(Role role, InheritedContext host) {
      this.role = role;
      this.host = host;
    }
  }

  private final Inclusion inclusion;
  private final Deque<Open> open = new ArrayDeque<>();

  /** Creates the stage for a whole file. */
  Includer(Receiver next, Inclusion inclusion) {
    this(next, inclusion, new InheritedContext(new NamespaceScope(), null, ""));
  }

  /** Creates the stage for content that is already fitted to a host. */
  Includer(Receiver next, Inclusion inclusion, InheritedContext host) {
    super(next, host.language());
    this.inclusion = inclusion;
    open.push(new Open(Role.CONTENT, host));
  }

  @Override
  public void startDocument(DocumentInfo info) {
    InheritedContext outer = open.pop().host;
    open.push(
        new Open(
            Role.CONTENT,
            new InheritedContext(outer.namespaces(), info.baseUri(), outer.language())));
    super.startDocument(info);
  }

  @Override
  void enter() {
    Open parent = open.element();
    String special = elementName().uri().equals(XINCLUDE) ? elementName().localName() : "";
    if (parent.role == Role.IGNORED) {
      open.push(parent);
    } else if (parent.role == Role.INCLUDE) {
      open.push(new Open(roleUnder(parent, special), parent.host));
    } else if (special.equals("include")) {
      Open include = new Open(Role.INCLUDE, parent.host);
      open.push(include);
      include.failure = inclusion.include(request(), parent.host, next());
    } else if (special.equals("fallback")) {
      throw illFormed("An xi:fallback stands outside an xi:include.", "Move or remove it.");
    } else {
      open.push(new Open(Role.CONTENT, send(parent)));
    }
  }

  @Override
  void leave() {
    Open ended = open.pop();
    if (ended.role == Role.CONTENT) {
      ended.host.namespaces().pop();
      next().endElement();
    } else if (ended.failure != null && !ended.hasFallback) {
      throw ended.failure;
    }
  }

  @Override
  public void characters(String text, TextKind kind) {
    if (isPassing()) {
      super.characters(text, kind);
    }
  }

  @Override
  public void comment(String text) {
    if (isPassing()) {
      super.comment(text);
    }
  }

  @Override
  public void processingInstruction(String target, String data) {
    if (isPassing()) {
      super.processingInstruction(target, data);
    }
  }

  @Override
  public void entityReference(String name) {
    if (isPassing()) {
      super.entityReference(name);
    }
  }

  private boolean isPassing() {
    Role role = open.element().role;
    return role == Role.CONTENT || role == Role.USED_FALLBACK;
  }

  /** Sends the start tag, and returns what its children inherit. */
  private InheritedContext send(Open parent) {
    boolean isMoved = parent.role == Role.USED_FALLBACK;
    if (isMoved) {
      sendUnder(parent.host);
    } else {
      sendInPlace();
    }
    NamespaceScope namespaces = parent.host.namespaces();
    namespaces.push();
    if (isMoved) {
      namespaces.declare("", getNamespaceURI(""));
    }
    for (String prefix : isMoved ? prefixesInScope() : declaredPrefixes()) {
      if (!namespaces.declaresHere(prefix)) {
        namespaces.declare(prefix, getNamespaceURI(prefix));
      }
    }
    return new InheritedContext(namespaces, currentBaseUri().orElse(null), language());
  }

  private Role roleUnder(Open include, String special) {
    if (special.isEmpty()) {
      return Role.IGNORED;
    }
    if (!special.equals("fallback") || include.hasFallback) {
      throw illFormed(
          "An xi:include may hold one xi:fallback, and no other element of XInclude.",
          "Remove this " + elementName().qualifiedName() + ".");
    }
    include.hasFallback = true;
    return include.failure == null ? Role.IGNORED : Role.USED_FALLBACK;
  }

  private IncludeRequest request() {
    String href = value("href", "");
    String parse = value("parse", "xml");
    String pointer = value("xpointer", "");
    if (!parse.equals("xml") && !parse.equals("text")) {
      throw illFormed("An xi:include has parse=\"" + parse + "\".", "Use xml or text.");
    }
    boolean isText = parse.equals("text");
    if (href.contains("#") || !value("fragid", "").isEmpty()) {
      throw illFormed(
          "An xi:include has a fragment identifier.", "Give it as the attribute xpointer.");
    }
    if (isText && !pointer.isEmpty()) {
      throw illFormed("An xi:include of text has an xpointer.", "Remove it.");
    }
    if (!isText && href.isEmpty() && pointer.isEmpty()) {
      throw illFormed("An xi:include has neither href nor xpointer.", "Name what to include.");
    }
    return new IncludeRequest(
        href, currentBaseUri().orElse(null), isText, pointer, value("encoding", ""));
  }

  private String value(String attribute, String otherwise) {
    return attributeValue(Name.of(attribute)).orElse(otherwise);
  }

  private XmlException illFormed(String reason, String remedy) {
    return context().error(XmlException.Kind.ILL_FORMED, reason, remedy);
  }
}
