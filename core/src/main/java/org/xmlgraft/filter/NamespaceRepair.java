package org.xmlgraft.filter;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.xml.XMLConstants;
import org.jspecify.annotations.Nullable;
import org.xmlgraft.event.Name;
import org.xmlgraft.event.Receiver;
import org.xmlgraft.event.StreamContext;
import org.xmlgraft.event.XmlException;
import org.xmlgraft.event.XmlException.Kind;
import org.xmlgraft.event.XmlVersion;
import org.xmlgraft.internal.BindingRules;
import org.xmlgraft.internal.NamespaceScope;

/**
 * Adds the namespace declarations that the names in a start tag need, picks prefixes for attributes
 * that lack one, and refuses conflicts and duplicate attributes.
 */
final class NamespaceRepair {
  private static final int FEW_ATTRIBUTES = 12;

  private final NamespaceScope scope = new NamespaceScope();
  private final boolean ignoresConflicts;
  private StreamContext context = StreamContext.defaults();

  NamespaceRepair(boolean ignoresConflicts) {
    this.ignoresConflicts = ignoresConflicts;
  }

  void open(StreamContext context) {
    this.context = context;
    scope.clear();
  }

  void startElement() {
    scope.push();
  }

  void endElement() {
    scope.pop();
  }

  void declare(String prefix, String uri) {
    if (prefix.equals(XMLConstants.XML_NS_PREFIX) && uri.equals(XMLConstants.XML_NS_URI)) {
      return;
    }
    if (!scope.declaresHere(prefix)) {
      bind(prefix, uri);
    } else if (!scope.uriOf(prefix).equals(uri)) {
      conflict(prefix, uri, "an earlier one of \"" + scope.uriOf(prefix) + "\"");
    }
  }

  /** Repairs the tag's names, and sends it with the declarations that they need. */
  void send(StartTag tag, Receiver out) {
    if (!scope.declaresAny() && isSound(tag)) {
      tag.sendName(out);
    } else {
      repairAndSendName(tag, out);
    }
    tag.sendAttributes(out);
  }

  /** Whether all names agree with what is in scope and are unique, as they nearly always do. */
  private boolean isSound(StartTag tag) {
    Name element = tag.name();
    int count = tag.attributeCount();
    if (count > FEW_ATTRIBUTES || !element.isResolved() || !isBound(element)) {
      return false;
    }
    for (int i = 0; i < count; i++) {
      Name name = tag.attributeName(i);
      if (name.prefix().isEmpty() ? !name.isResolved() || !name.uri().isEmpty() : !isBound(name)) {
        return false;
      }
      for (int j = 0; j < i; j++) {
        if (name.matches(tag.attributeName(j))) {
          return false;
        }
      }
    }
    return true;
  }

  private boolean isBound(Name name) {
    return scope.binds(name.prefix(), name.uri())
        && (name.prefix().isEmpty() || !name.uri().isEmpty());
  }

  private void repairAndSendName(StartTag tag, Receiver out) {
    boolean addedOwn = false;
    if (context.isNamespaceAware()) {
      addedOwn = repairElementName(tag);
      repairAttributeNames(tag);
    }
    checkUnique(tag);
    tag.sendName(out);
    if (scope.declaresAny()) {
      sendDeclarations(addedOwn ? tag.name().prefix() : null, out);
    }
  }

  /** Models that imply an element's own declaration lose its place, and first is the usual one. */
  private void sendDeclarations(@Nullable String own, Receiver out) {
    List<String> prefixes = scope.prefixesDeclaredHere();
    String first = own != null ? own : prefixes.get(0);
    out.namespace(first, scope.uriOf(first));
    for (String prefix : prefixes) {
      if (!prefix.equals(first)) {
        out.namespace(prefix, scope.uriOf(prefix));
      }
    }
  }

  /** Returns whether the name needed a declaration. */
  private boolean repairElementName(StartTag tag) {
    Name name = tag.name();
    if (lacksUri(name)) {
      tag.setName(resolve(name, scope.uriOf("")));
      return false;
    }
    if (scope.binds(name.prefix(), name.uri())) {
      return false;
    }
    if (name.uri().equals(XMLConstants.XML_NS_URI)) {
      tag.setName(Name.of(name.uri(), name.localName(), XMLConstants.XML_NS_PREFIX));
      return false;
    }
    bindFor(name);
    return true;
  }

  private void repairAttributeNames(StartTag tag) {
    boolean allBound = true;
    for (int i = 0; i < tag.attributeCount(); i++) {
      Name name = tag.attributeName(i);
      if (name.prefix().isEmpty()) {
        allBound &= name.isResolved() && name.uri().isEmpty();
      } else {
        allBound &= !name.uri().isEmpty() && keepsPrefix(tag, i);
      }
    }
    // Only now is it known which prefixes this tag has taken.
    for (int i = 0; !allBound && i < tag.attributeCount(); i++) {
      Name name = tag.attributeName(i);
      if (lacksUri(name)) {
        tag.setAttributeName(i, resolve(name, ""));
      } else if (!name.uri().isEmpty()
          && (name.prefix().isEmpty() || !scope.uriOf(name.prefix()).equals(name.uri()))) {
        tag.setAttributeName(i, Name.of(name.uri(), name.localName(), prefixFor(name.uri())));
      }
    }
  }

  /** Binds an attribute's prefix, unless an earlier name on the tag needs it for another URI. */
  private boolean keepsPrefix(StartTag tag, int index) {
    Name name = tag.attributeName(index);
    if (scope.binds(name.prefix(), name.uri())) {
      return true;
    }
    String bound = scope.uriOf(name.prefix());
    boolean taken =
        name.uri().equals(XMLConstants.XML_NS_URI) || tag.name().prefix().equals(name.prefix());
    for (int i = 0; i < index && !taken && !bound.isEmpty(); i++) {
      taken = tag.attributeName(i).prefix().equals(name.prefix());
    }
    if (!taken) {
      bindFor(name);
    }
    return !taken;
  }

  private static boolean lacksUri(Name name) {
    return name.uri().isEmpty() && !(name.isResolved() && name.prefix().isEmpty());
  }

  private Name resolve(Name name, String uriWithoutPrefix) {
    String written = name.qualifiedName();
    int colon = written.indexOf(':');
    String uri = colon <= 0 ? uriWithoutPrefix : scope.uriOf(written.substring(0, colon));
    if (colon > 0 && uri.isEmpty()) {
      String prefix = written.substring(0, colon);
      throw context.error(
          Kind.ILL_FORMED,
          "The prefix \"%s\" of %s is not declared.".formatted(prefix, written),
          "Add xmlns:%s=\"...\" here or on an ancestor.".formatted(prefix));
    }
    try {
      return Name.qualified(uri, written);
    } catch (XmlException e) {
      throw context.locate(e);
    }
  }

  private String prefixFor(String uri) {
    String prefix = scope.prefixOf(uri);
    for (int n = 1; prefix == null; n++) {
      if (scope.uriOf("ns" + n).isEmpty()) {
        prefix = "ns" + n;
        bind(prefix, uri);
      }
    }
    return prefix;
  }

  private void bindFor(Name name) {
    String prefix = name.prefix();
    if (scope.declaresHere(prefix)) {
      String where = name.uri().isEmpty() ? "no namespace" : "\"" + name.uri() + "\"";
      conflict(prefix, scope.uriOf(prefix), name.qualifiedName() + ", which is in " + where);
    }
    bind(prefix, name.uri());
  }

  private void conflict(String prefix, String uri, String other) {
    if (!ignoresConflicts) {
      throw context.error(
          Kind.ILL_FORMED,
          "The declaration %s conflicts with %s."
              .formatted(BindingRules.declaration(prefix, uri), other),
          "Remove it, or use RepairOptions.ignoringConflictingDeclarations().");
    }
  }

  private void bind(String prefix, String uri) {
    BindingRules.Fault fault =
        BindingRules.faultOf(prefix, uri, context.version() == XmlVersion.XML_1_1);
    if (fault != null && fault.needsXml11()) {
      throw context.error(
          Kind.NEEDS_XML_1_1, fault.reason(), "Remove it, or " + CharacterCheck.USE_XML_11 + ".");
    }
    if (fault != null) {
      throw context.error(Kind.ILL_FORMED, fault.reason(), fault.remedy());
    }
    scope.declare(prefix, uri);
  }

  private void checkUnique(StartTag tag) {
    int count = tag.attributeCount();
    if (count > FEW_ATTRIBUTES) {
      // One key for URI and local name together would copy a long URI for every attribute.
      Map<String, Set<String>> seen = new HashMap<>();
      for (int i = 0; i < count; i++) {
        Name name = tag.attributeName(i);
        if (!seen.computeIfAbsent(name.uri(), uri -> new HashSet<>()).add(name.localName())) {
          throw duplicate(name);
        }
      }
      return;
    }
    for (int i = 1; i < count; i++) {
      for (int j = 0; j < i; j++) {
        if (tag.attributeName(i).matches(tag.attributeName(j))) {
          throw duplicate(tag.attributeName(i));
        }
      }
    }
  }

  private XmlException duplicate(Name name) {
    return context.error(
        Kind.ILL_FORMED, "The element has two attributes named " + name + ".", "Remove one.");
  }
}
