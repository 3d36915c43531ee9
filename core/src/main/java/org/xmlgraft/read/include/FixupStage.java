package org.xmlgraft.read.include;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.xmlgraft.event.AttributeType;
import org.xmlgraft.event.Name;
import org.xmlgraft.event.Receiver;
import org.xmlgraft.filter.StartTagBuffer;
import org.xmlgraft.internal.Uris;

/**
 * A stage that can send an element under a new parent so that it keeps its namespaces, base URI and
 * language. These are the "fixups" of section 4.5 of XInclude.
 */
abstract class FixupStage extends StartTagBuffer {
  private static final Name XML_LANG = Name.of(Name.XML_BASE.uri(), "lang", "xml");

  private final List<String> languages = new ArrayList<>();

  FixupStage(Receiver next, String outerLanguage) {
    super(next);
    languages.add(outerLanguage);
  }

  /** Decides about a complete start tag, by one of the {@code send} methods or by none. */
  abstract void enter();

  /** Decides about the end of an element. */
  abstract void leave();

  @Override
  protected final void onStartTag() {
    languages.add(attributeValue(XML_LANG).orElse(language()));
    enter();
  }

  @Override
  protected final void onEndTag() {
    leave();
    languages.remove(languages.size() - 1);
  }

  final String language() {
    return languages.get(languages.size() - 1);
  }

  /** Sends the start tag as it is. */
  final void sendInPlace() {
    super.onStartTag();
  }

  /** Sends the start tag with all that the host would not pass on to it. */
  final void sendUnder(InheritedContext host) {
    next().startElement(elementName());
    List<String> own = declaredPrefixes();
    own.forEach(prefix -> next().namespace(prefix, getNamespaceURI(prefix)));
    List<String> inherited = new ArrayList<>(prefixesInScope());
    if (!inherited.contains("")) {
      inherited.add("");
    }
    inherited.removeAll(Set.copyOf(own));
    for (String prefix : inherited) {
      if (!host.namespaces().uriOf(prefix).equals(getNamespaceURI(prefix))) {
        next().namespace(prefix, getNamespaceURI(prefix));
      }
    }
    for (int i = 0; i < attributeCount(); i++) {
      if (!attributeName(i).matches(Name.XML_BASE)) {
        next().attribute(attributeName(i), attributeValue(i), attributeType(i), isSpecified(i));
      }
    }
    currentBaseUri()
        .filter(base -> !base.equals(host.baseUri()))
        .ifPresent(base -> add(Name.XML_BASE, Uris.relativize(host.baseUri(), base)));
    if (attributeValue(XML_LANG).isEmpty() && !language().equalsIgnoreCase(host.language())) {
      add(XML_LANG, language());
    }
    next().startContent();
  }

  private void add(Name name, String value) {
    next().attribute(name, value, AttributeType.CDATA, /* specified= */ true);
  }
}
