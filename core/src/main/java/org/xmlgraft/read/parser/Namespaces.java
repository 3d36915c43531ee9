package org.xmlgraft.read.parser;

import static javax.xml.XMLConstants.XMLNS_ATTRIBUTE;
import static javax.xml.XMLConstants.XMLNS_ATTRIBUTE_NS_URI;
import static javax.xml.XMLConstants.XML_NS_PREFIX;
import static javax.xml.XMLConstants.XML_NS_URI;

import org.xmlgraft.event.Name;
import org.xmlgraft.internal.NamespaceScope;
import org.xmlgraft.internal.XmlChars;

/**
 * Binds prefixes and resolves names, as <i>Namespaces in XML</i> says. A symbol remembers what it
 * resolved to until the bindings change, so most names cost one comparison.
 */
final class Namespaces {
  private final SymbolTable symbols;
  private final Dtd dtd;
  private final boolean xml11;
  private final NamespaceScope scope = new NamespaceScope();
  private long version;
  private String lastCharged = "";

  Namespaces(Reading reading) {
    this.symbols = reading.symbols();
    this.dtd = reading.dtd();
    this.xml11 = reading.scanner().xml11;
    this.version = symbols.nextBindingsVersion();
  }

  void enterElement() {
    scope.push();
  }

  void leaveElement() {
    if (scope.declaresAny()) {
      version = symbols.nextBindingsVersion();
    }
    scope.pop();
  }

  /** Whether the current element binds this prefix itself. */
  boolean declaresHere(String prefix) {
    return scope.declaresHere(prefix);
  }

  /**
   * Binds the prefix that an attribute declares, and returns the URI. One that the attribute had
   * last time is returned as the same string, which neither we nor a model need check or hash
   * again.
   */
  String declare(Symbol attribute, String prefix, String uri) {
    if (uri.isEmpty() || !uri.equals(attribute.declaredUri)) {
      checkQualifiedName(attribute.text);
      checkBinding(prefix, uri);
      symbols.charge(uri.length() - attribute.declaredUri.length());
      attribute.declaredUri = uri.intern();
    }
    bind(prefix, attribute.declaredUri);
    return attribute.declaredUri;
  }

  /** Binds a prefix around a fragment. */
  void inherit(String prefix, String uri) {
    checkBinding(prefix, uri);
    bind(prefix, uri);
  }

  private void checkBinding(String prefix, String uri) {
    if (prefix.equals(XMLNS_ATTRIBUTE) || uri.equals(XMLNS_ATTRIBUTE_NS_URI)) {
      throw Errors.illFormed(
          "The prefix xmlns and its namespace " + XMLNS_ATTRIBUTE_NS_URI + " cannot be declared.",
          "Remove the declaration.");
    }
    if (prefix.equals(XML_NS_PREFIX) != uri.equals(XML_NS_URI)) {
      throw Errors.illFormed(
          "The prefix xml and the namespace " + XML_NS_URI + " belong only to each other.",
          "Remove the declaration: the prefix xml needs none.");
    }
    if (uri.isEmpty() && !prefix.isEmpty() && !xml11) {
      throw Errors.emptyNamespace("xmlns:" + prefix);
    }
  }

  private void bind(String prefix, String uri) {
    scope.declare(prefix, uri);
    version = symbols.nextBindingsVersion();
  }

  /** Returns the name of an element, or of an attribute that has a prefix. */
  Name resolve(Symbol symbol) {
    Name known = symbol.resolved;
    return symbol.resolvedVersion == version && known != null ? known : resolveAnew(symbol);
  }

  /** Returns the name of an attribute, to which the default namespace does not apply. */
  Name resolveAttribute(Symbol symbol) {
    Name known = symbol.unprefixed;
    if (known != null) {
      return known;
    }
    if (!symbol.prefix.isEmpty()) {
      return resolve(symbol);
    }
    symbol.unprefixed = nameIn("", symbol);
    return symbol.unprefixed;
  }

  private Name resolveAnew(Symbol symbol) {
    Name name = symbol.resolved;
    if (name == null || !scope.binds(symbol.prefix, name.uri())) {
      String uri = scope.uriOf(symbol.prefix);
      name = nameIn(uri, symbol);
      if (uri.isEmpty() && !symbol.prefix.isEmpty()) {
        throw symbol.declaredPrefix != null
            ? Errors.illFormed("An element cannot have the prefix xmlns.", "Use another prefix.")
            : dtd.unbound(symbol.prefix, symbol.text);
      }
      symbol.resolved = name;
      chargeFor(name.uri());
    }
    symbol.resolvedVersion = version;
    return name;
  }

  /** A symbol keeps its URI alive. Names share one string for it, so a run of them pays once. */
  private void chargeFor(String uri) {
    if (!uri.equals(lastCharged)) {
      lastCharged = uri;
      symbols.charge(uri.length());
    }
  }

  /** {@code [7] QName ::= (NCName ':')? NCName} */
  private static void checkQualifiedName(String name) {
    int colon = name.indexOf(':');
    if (colon == 0 || (colon > 0 && !XmlChars.isNcName(name.substring(colon + 1)))) {
      throw Errors.illFormed(
          "The name " + name + " has a colon, but is not a prefix, one colon and a name.",
          "Rename it, or read the document without namespaces.");
    }
  }

  private static Name nameIn(String uri, Symbol symbol) {
    checkQualifiedName(symbol.text);
    return Name.qualified(uri, symbol.text);
  }
}
