package org.xmlgraft.compare.record;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.xmlgraft.compare.Aspect;
import org.xmlgraft.event.AttributeType;
import org.xmlgraft.event.Name;
import org.xmlgraft.event.ProxyReceiver;
import org.xmlgraft.event.Receiver;
import org.xmlgraft.event.TextKind;
import org.xmlgraft.internal.NamespaceScope;
import org.xmlgraft.internal.PathNode;
import org.xmlgraft.internal.PathPattern;

/**
 * Lets the recorder test a path's predicates as soon as an element starts. The events of an element
 * that a predicate may ask about are held back, until its start tag or all of it has been seen.
 */
final class Lookahead extends ProxyReceiver implements PathNode {
  private record Held(Runnable event, Origin origin) {}

  private final Settings settings;
  private final List<PathPattern.Step> steps;
  private final List<Held> held = new ArrayList<>();
  private final Deque<Integer> open = new ArrayDeque<>();
  private Recording seen = new Recording(0);
  private TextJoiner text;
  private boolean needsContent;
  private int element;
  private @Nullable Origin sending;

  Lookahead(Receiver next, Settings settings) {
    super(next);
    this.settings = settings;
    steps = settings.stepsWithPredicates();
    text = new TextJoiner(seen, settings, new NamespaceScope());
  }

  /** Answers for the element whose start is being passed on. */
  @Override
  public Stream<String> valuesAt(List<PathPattern.Step> path, Map<String, String> prefixes) {
    return new RecordedNode(seen, element).valuesAt(path, prefixes);
  }

  /** Returns the origin of the event being passed on if that was held back, and otherwise null. */
  @Nullable Origin heldOrigin() {
    return sending;
  }

  @Override
  public void startElement(Name name) {
    if (open.isEmpty() && !startsHolding(name)) {
      super.startElement(name);
      return;
    }
    text.finish();
    int node = seen.add(Aspect.ELEMENT, name, "");
    open.push(node);
    pass(
        () -> {
          element = node;
          super.startElement(name);
        });
  }

  @Override
  public void namespace(String prefix, String uri) {
    pass(() -> super.namespace(prefix, uri));
  }

  @Override
  public void attribute(Name name, String value, AttributeType type, boolean specified) {
    if (!open.isEmpty()) {
      seen.add(Aspect.ATTRIBUTE, name, settings.attributeSpacing.apply(value));
    }
    pass(() -> super.attribute(name, value, type, specified));
  }

  @Override
  public void startContent() {
    pass(super::startContent);
    if (!needsContent) {
      closeElement();
    }
  }

  @Override
  public void characters(String chars, TextKind kind) {
    if (!open.isEmpty()) {
      if (!text.isOpen()) {
        text.open(seen.add(Aspect.TEXT, Recording.NAMELESS, ""), false);
      }
      text.append(chars, kind);
    }
    pass(() -> super.characters(chars, kind));
  }

  @Override
  public void comment(String chars) {
    pass(() -> super.comment(chars));
  }

  @Override
  public void processingInstruction(String target, String data) {
    pass(() -> super.processingInstruction(target, data));
  }

  @Override
  public void entityReference(String name) {
    pass(() -> super.entityReference(name));
  }

  @Override
  public void endElement() {
    pass(super::endElement);
    closeElement();
  }

  private boolean startsHolding(Name name) {
    boolean isAskedAbout = false;
    needsContent = false;
    for (PathPattern.Step step : steps) {
      if (step.matches(
          PathPattern.Kind.ELEMENT, name.uri(), name.qualifiedName(), settings.prefixes)) {
        isAskedAbout = true;
        needsContent |= step.needsContent();
      }
    }
    if (isAskedAbout) {
      seen = new Recording(0);
      text = new TextJoiner(seen, settings, new NamespaceScope());
    }
    return isAskedAbout;
  }

  private void pass(Runnable event) {
    if (open.isEmpty()) {
      event.run();
    } else {
      held.add(new Held(event, Origin.of(context())));
    }
  }

  private void closeElement() {
    if (open.isEmpty()) {
      return;
    }
    text.finish();
    seen.close(open.pop());
    if (open.isEmpty()) {
      for (Held each : held) {
        sending = each.origin;
        each.event.run();
      }
      held.clear();
      sending = null;
    }
  }
}
