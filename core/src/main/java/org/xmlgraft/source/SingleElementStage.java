package org.xmlgraft.source;

import org.xmlgraft.event.DocumentInfo;
import org.xmlgraft.event.Name;
import org.xmlgraft.event.ProxyReceiver;
import org.xmlgraft.event.Receiver;
import org.xmlgraft.event.StreamContext;
import org.xmlgraft.event.TextKind;
import org.xmlgraft.event.XmlException;
import org.xmlgraft.internal.XmlChars;

/** Turns a fragment into a document, for a target that needs one root. It refuses any other. */
final class SingleElementStage extends ProxyReceiver {
  private int depth;
  private boolean hasRoot;

  SingleElementStage(Receiver next) {
    super(next);
  }

  @Override
  public void open(StreamContext context) {
    super.open(context.withFragment(false));
    next().startDocument(DocumentInfo.UNKNOWN);
  }

  @Override
  public void startElement(Name name) {
    if (depth++ == 0 && hasRoot) {
      throw refusal("a second element, " + name.qualifiedName());
    }
    hasRoot = true;
    super.startElement(name);
  }

  @Override
  public void characters(String text, TextKind kind) {
    if (depth > 0) {
      super.characters(text, kind);
    } else if (kind == TextKind.CDATA || !XmlChars.isWhitespace(text)) {
      throw refusal("text at its top level");
    }
  }

  @Override
  public void entityReference(String name) {
    if (depth == 0) {
      throw refusal("the reference &" + name + "; at its top level");
    }
    super.entityReference(name);
  }

  @Override
  public void endElement() {
    depth--;
    super.endElement();
  }

  @Override
  public void close() {
    if (!hasRoot) {
      throw refusal("none");
    }
    next().endDocument();
    super.close();
  }

  private XmlException refusal(String found) {
    return context()
        .error(
            XmlException.Kind.REFUSED_BY_MODEL,
            "The target needs exactly one element, but the fragment has " + found + ".",
            "Wrap it in an element, or use toNodes or a builder that appends under(parent).");
  }
}
