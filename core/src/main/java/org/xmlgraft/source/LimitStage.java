package org.xmlgraft.source;

import java.util.List;
import org.xmlgraft.event.AttributeType;
import org.xmlgraft.event.Name;
import org.xmlgraft.event.ProxyReceiver;
import org.xmlgraft.event.Receiver;
import org.xmlgraft.read.Limit;
import org.xmlgraft.read.ReadOptions;

/** Applies the limits that can be checked on events alone, for sources that are not text. */
final class LimitStage extends ProxyReceiver {
  static final List<Limit> CHECKED = List.of(Limit.DEPTH, Limit.ATTRIBUTES, Limit.NAME_LENGTH);

  private final ReadOptions options;
  private int depth;
  private int attributes;

  LimitStage(Receiver next, ReadOptions options) {
    super(next);
    this.options = options;
  }

  @Override
  public void startElement(Name name) {
    check(Limit.DEPTH, ++depth);
    check(Limit.NAME_LENGTH, name.localName().length());
    attributes = 0;
    next().startElement(name);
  }

  @Override
  public void namespace(String prefix, String uri) {
    check(Limit.ATTRIBUTES, ++attributes);
    check(Limit.NAME_LENGTH, Math.max(prefix.length(), uri.length()));
    next().namespace(prefix, uri);
  }

  @Override
  public void attribute(Name name, String value, AttributeType type, boolean specified) {
    check(Limit.ATTRIBUTES, ++attributes);
    check(Limit.NAME_LENGTH, name.localName().length());
    next().attribute(name, value, type, specified);
  }

  @Override
  public void endElement() {
    depth--;
    next().endElement();
  }

  private void check(Limit limit, int value) {
    if (value > options.limit(limit)) {
      throw limit.exceeded(options);
    }
  }
}
