package org.xmlgraft.filter;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.xmlgraft.event.AttributeType;
import org.xmlgraft.event.Declaration;
import org.xmlgraft.event.DocType;
import org.xmlgraft.event.Name;
import org.xmlgraft.event.ProxyReceiver;
import org.xmlgraft.event.Receiver;
import org.xmlgraft.event.StreamContext;
import org.xmlgraft.event.TextKind;
import org.xmlgraft.filter.SpaceRules.Action;
import org.xmlgraft.internal.XmlChars;

/**
 * Does the work of a {@link Stripper}. XSLT treats adjacent text, CDATA sections and references as
 * one text node, so whitespace is delayed until it is known whether that whole node is blank.
 */
final class StrippingReceiver extends ProxyReceiver {
  private record Open(Action action, boolean inPreserve, boolean holdsOnlyElements) {}

  private final SpaceRules rules;
  private final HeldEvents whitespace = new HeldEvents();
  private final List<Open> ancestors = new ArrayList<>();
  private final Set<String> withElementContent = new HashSet<>();
  private Open current = new Open(Action.PRESERVE, false, false);
  private boolean runIsKept;

  // What the start tag that is passing through has said so far.
  private Name element = Name.of("none");
  private boolean inPreserve;

  StrippingReceiver(Receiver next, SpaceRules rules) {
    super(next);
    this.rules = rules;
  }

  @Override
  public void open(StreamContext context) {
    current = new Open(rules.actionAtTopOfFragment(), false, false);
    super.open(whitespace.open(context));
  }

  /** Trees do not mark ignorable whitespace, so it is recognised by their declarations. */
  @Override
  public void docType(DocType docType) {
    Stream.concat(docType.internalSubset().stream(), docType.externalSubset().stream())
        .forEach(
            declaration -> {
              if (declaration instanceof Declaration.Element element
                  && element.model().startsWith("(")
                  && !element.model().contains("#PCDATA")) {
                withElementContent.add(element.name());
              }
            });
    super.docType(docType);
  }

  @Override
  public void startElement(Name name) {
    endRun();
    element = name;
    inPreserve = current.inPreserve;
    super.startElement(name);
  }

  @Override
  public void attribute(Name name, String value, AttributeType type, boolean specified) {
    if (name.qualifiedName().equals(Name.XML_SPACE.qualifiedName())) {
      inPreserve = value.equals("preserve") || (inPreserve && !value.equals("default"));
    }
    super.attribute(name, value, type, specified);
  }

  @Override
  public void startContent() {
    ancestors.add(current);
    current =
        new Open(
            rules.actionFor(element, context()),
            inPreserve,
            withElementContent.contains(element.qualifiedName()));
    super.startContent();
  }

  @Override
  public void characters(String text, TextKind kind) {
    if (!runIsKept && strips(kind) && XmlChars.isWhitespace(text)) {
      whitespace.hold(() -> next().characters(text, kind));
    } else {
      keepRun();
      super.characters(text, kind);
    }
  }

  @Override
  public void entityReference(String name) {
    keepRun();
    super.entityReference(name);
  }

  @Override
  public void comment(String text) {
    endRun();
    super.comment(text);
  }

  @Override
  public void processingInstruction(String target, String data) {
    endRun();
    super.processingInstruction(target, data);
  }

  @Override
  public void endElement() {
    endRun();
    current = ancestors.remove(ancestors.size() - 1);
    super.endElement();
  }

  private boolean strips(TextKind kind) {
    return switch (current.action) {
      case PRESERVE -> false;
      case ALWAYS_STRIP -> true;
      case STRIP -> !current.inPreserve;
      case STRIP_IGNORABLE ->
          !current.inPreserve
              && (kind == TextKind.IGNORABLE
                  || (kind == TextKind.PLAIN && current.holdsOnlyElements));
    };
  }

  private void keepRun() {
    runIsKept = true;
    whitespace.release();
  }

  private void endRun() {
    runIsKept = false;
    whitespace.discard();
  }
}
