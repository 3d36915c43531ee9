package org.xmlgraft.read.parser;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import javax.xml.XMLConstants;
import org.jspecify.annotations.Nullable;
import org.xmlgraft.event.AttributeType;
import org.xmlgraft.event.Name;
import org.xmlgraft.event.Receiver;
import org.xmlgraft.event.XmlException;
import org.xmlgraft.read.Limit;

/**
 * Reads one start tag after another. A tag is read whole before anything is sent, because an
 * attribute may declare the namespace of a name that comes before it.
 */
final class StartTag {
  /** Up to this many attributes, comparing each with each is the quickest way to find twins. */
  private static final int FEW = 16;

  /** One attribute. A slot serves for tag after tag. */
  private static final class Slot {
    Symbol symbol;
    String value;
    AttributeType type = AttributeType.CDATA;

    /** Null for a namespace declaration. */
    @Nullable Name name;

    Slot(Symbol symbol, String value) {
      this.symbol = symbol;
      this.value = value;
    }
  }

  private final Scanner scanner;
  private final TextScanner text;
  private final References references;
  private final Namespaces namespaces;
  private final boolean isNamespaceAware;
  private final long mostAttributes;

  /** The attributes, namespace declarations among them: first those written, then the defaults. */
  private Slot[] slots = {};

  private int count;
  private int written;
  private boolean hasTypes;
  private boolean hasDeclarations;
  private long number;

  StartTag(Scanner scanner, TextScanner text, References references, Namespaces namespaces) {
    this.scanner = scanner;
    this.text = text;
    this.references = references;
    this.namespaces = namespaces;
    this.isNamespaceAware = scanner.options.isNamespaceAware();
    this.mostAttributes = scanner.options.limit(Limit.ATTRIBUTES);
  }

  /**
   * Reads what follows the element's name, and returns whether the element is empty.
   *
   * <pre>{@code
   * [40] STag         ::= '<' Name (S Attribute)* S? '>'
   * [44] EmptyElemTag ::= '<' Name (S Attribute)* S? '/>'
   * }</pre>
   */
  boolean read(Symbol element) {
    count = 0;
    hasTypes = false;
    hasDeclarations = false;
    while (!scanner.skip('>')) {
      if (scanner.skip('/')) {
        scanner.expect('>', "after the / of an empty tag");
        written = count;
        return true;
      }
      if (!scanner.skipSpace()) {
        throw scanner.expected(
            "a space, > or /> in the tag <" + element.text + ">",
            "Put a space before each attribute, and write a quote inside a value as &quot;.");
      }
      int next = scanner.peek();
      if (next != '>' && next != '/') {
        attribute(element);
      }
    }
    written = count;
    return false;
  }

  int attributeCount() {
    return count;
  }

  /** Gives the attributes their declared types, and adds the defaults (sections 3.3.2, 3.3.3). */
  void apply(Dtd.ElementRules rules) {
    number++;
    hasTypes = true;
    for (int i = 0; i < written; i++) {
      Dtd.AttributeRule rule = rules.attributes.get(slots[i].symbol.text);
      slots[i].type = rule == null ? AttributeType.CDATA : rule.type;
      if (rule != null) {
        rule.lastSeenIn = number;
        slots[i].value = References.normalize(slots[i].value, rule.type);
      }
    }
    for (int i = 0; i < rules.withDefaults.size(); i++) {
      Dtd.AttributeRule rule = rules.withDefaults.get(i);
      if (rule.lastSeenIn != number && rule.defaultValue != null) {
        add(rule.name, rule.defaultValue);
        slots[count - 1].type = rule.type;
      }
    }
  }

  /**
   * Resolves the names and sends the tag.
   *
   * @param inherited bindings from outside the input, which this element is to declare
   */
  void send(Symbol element, @Nullable String baseUri, Map<String, String> inherited, Receiver out) {
    namespaces.enterElement();
    if (hasDeclarations) {
      bindPrefixes();
    }
    Name name = isNamespaceAware ? namespaces.resolve(element) : Name.unresolved(element.text);
    resolveAttributes();
    out.startElement(name);
    if (baseUri != null) {
      out.baseUri(baseUri);
    }
    if (hasDeclarations || !inherited.isEmpty()) {
      sendDeclarations(inherited, out);
    }
    for (int i = 0; i < count; i++) {
      Slot slot = slots[i];
      if (slot.name != null) {
        out.attribute(
            slot.name, slot.value, hasTypes ? slot.type : AttributeType.CDATA, i < written);
      }
    }
    out.startContent();
  }

  /** {@code [41] Attribute ::= Name Eq AttValue} */
  private void attribute(Symbol element) {
    Symbol name = scanner.symbol();
    if (name == null) {
      throw scanner.expected(
          "an attribute, > or /> in the tag <" + element.text + ">",
          "End the tag, or start the attribute's name with a letter or _.");
    }
    if (count >= mostAttributes) {
      throw Limit.ATTRIBUTES.exceeded(scanner.options);
    }
    scanner.skipEquals(name.text);
    add(name, isDeclaration(name) ? namespaceUri() : references.attributeValue(true));
  }

  private String namespaceUri() {
    text.setLimit(Limit.NAME_LENGTH);
    String uri = references.attributeValue(true);
    text.setLimit(null);
    text.checkLength(uri.length(), Limit.NAME_LENGTH);
    return uri;
  }

  private void add(Symbol name, String value) {
    if (count == slots.length) {
      slots = Arrays.copyOf(slots, Math.max(count * 2, 8));
    }
    Slot slot = slots[count];
    if (slot == null) {
      slots[count] = new Slot(name, value);
    } else {
      slot.symbol = name;
      slot.value = value;
    }
    count++;
    hasDeclarations |= isDeclaration(name);
  }

  private boolean isDeclaration(Symbol name) {
    return name.declaredPrefix != null && isNamespaceAware;
  }

  private void bindPrefixes() {
    for (int i = 0; i < count; i++) {
      String prefix = slots[i].symbol.declaredPrefix;
      if (prefix != null) {
        if (namespaces.declaresHere(prefix)) {
          throw twice(slots[i].symbol.text);
        }
        slots[i].value = namespaces.declare(slots[i].symbol, prefix, slots[i].value);
      }
    }
  }

  private void sendDeclarations(Map<String, String> inherited, Receiver out) {
    inherited.forEach(
        (prefix, uri) -> {
          if (!namespaces.declaresHere(prefix)) {
            out.namespace(prefix, uri);
          }
        });
    for (int i = 0; i < count; i++) {
      String prefix = slots[i].symbol.declaredPrefix;
      if (prefix != null && !prefix.equals(XMLConstants.XML_NS_PREFIX)) {
        out.namespace(prefix, slots[i].value);
      }
    }
  }

  /** Leaves null as the name of a declaration, and refuses twins (WFC: Unique Att Spec). */
  private void resolveAttributes() {
    for (int i = 0; i < count; i++) {
      Symbol symbol = slots[i].symbol;
      if (!isNamespaceAware) {
        slots[i].name = Name.unresolved(symbol.text);
      } else {
        slots[i].name = symbol.declaredPrefix != null ? null : namespaces.resolveAttribute(symbol);
      }
    }
    if (count > FEW) {
      refuseTwinsAmongMany();
    } else {
      for (int i = 1; i < count; i++) {
        refuseTwinBefore(i);
      }
    }
  }

  /** The keys are strings, which stay quick to find even if their hashes collide. */
  private void refuseTwinsAmongMany() {
    Map<String, Set<String>> localNamesByUri = new HashMap<>();
    for (int i = 0; i < count; i++) {
      Name name = slots[i].name;
      if (name != null
          && !localNamesByUri
              .computeIfAbsent(name.uri(), uri -> new HashSet<>())
              .add(name.localName())) {
        refuseTwinBefore(i);
      }
    }
  }

  private void refuseTwinBefore(int index) {
    Name name = slots[index].name;
    for (int i = 0; name != null && i < index; i++) {
      Name earlier = slots[i].name;
      if (earlier != null && earlier.matches(name)) {
        throw earlier.equals(name) ? twice(name.qualifiedName()) : twiceByNamespace(earlier, name);
      }
    }
  }

  private static XmlException twice(String attribute) {
    return Errors.illFormed("The tag has the attribute " + attribute + " twice.", "Remove one.");
  }

  private static XmlException twiceByNamespace(Name first, Name second) {
    return Errors.illFormed(
        "The attributes %s and %s are the same, since both prefixes stand for %s."
            .formatted(first.qualifiedName(), second.qualifiedName(), first.uri()),
        "Remove one.");
  }
}
