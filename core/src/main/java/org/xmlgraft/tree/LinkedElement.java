package org.xmlgraft.tree;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.xml.XMLConstants;
import org.jspecify.annotations.Nullable;
import org.xmlgraft.event.AttributeType;
import org.xmlgraft.event.Name;
import org.xmlgraft.event.NodeKind;
import org.xmlgraft.event.XmlException;

/**
 * An element of a linked tree. To have elements of your own classes, extend it and use a {@link
 * NodeFactory}. A name binds its own prefix, so edits need not declare namespaces.
 */
@SuppressWarnings("exports")
public non-sealed class LinkedElement extends LinkedParent implements TreeElement {
  List<LinkedAttribute> attributeList = List.of();
  Map<String, String> declarations = Map.of();
  @Nullable String baseUri;
  private Name name;

  /** Creates an empty, mutable element that has no parent. */
  public LinkedElement(Name name) {
    super(LinkedRules.looseFor(name.uri()));
    this.name = name;
    if (name.isResolved()) {
      rules.checkName(name);
    }
  }

  @Override
  public final NodeKind kind() {
    return NodeKind.ELEMENT;
  }

  @Override
  public final Name name() {
    return name;
  }

  @Override
  public final List<LinkedAttribute> attributes() {
    return List.copyOf(attributeList);
  }

  @Override
  public final Optional<LinkedAttribute> attribute(Name wanted) {
    for (LinkedAttribute attribute : attributeList) {
      if (attribute.name().matches(wanted)) {
        return Optional.of(attribute);
      }
    }
    return Optional.empty();
  }

  @Override
  public final Map<String, String> declaredNamespaces() {
    return declarations.isEmpty()
        ? Map.of()
        : Collections.unmodifiableMap(new LinkedHashMap<>(declarations));
  }

  @Override
  public final Map<String, String> namespacesInScope() {
    return TreeElement.super.namespacesInScope();
  }

  /**
   * Gives this element another name. Its own declaration of the name's prefix, if it has one,
   * follows suit. No other name changes.
   */
  public final void rename(Name newName) {
    rules.checkMutable();
    rules.checkName(newName);
    checkAttributesAllow(newName.prefix(), newName.uri(), null);
    if (declarations.containsKey(newName.prefix())) {
      declare(newName.prefix(), newName.uri());
    }
    name = newName;
    changed();
  }

  /** Sets the value and prefix of the attribute with this URI and local name, or adds it last. */
  public final void setAttribute(Name attributeName, String value) {
    rules.checkMutable();
    rules.checkCharacters(value);
    LinkedAttribute existing = attribute(attributeName).orElse(null);
    checkAttributeName(attributeName, existing);
    if (existing == null) {
      add(new LinkedAttribute(rules, attributeName, value, AttributeType.CDATA, true));
    } else {
      existing.set(attributeName, value);
    }
    changed();
  }

  /** Declares a namespace that no name needs, for instance one that a value refers to. */
  public final void declareNamespace(String prefix, String uri) {
    rules.checkMutable();
    rules.checkBinding(prefix, uri);
    checkAgrees(prefix, uri, name);
    checkAttributesAllow(prefix, uri, null);
    if (!prefix.equals(XMLConstants.XML_NS_PREFIX)) {
      declare(prefix, uri);
    }
  }

  @Override
  final void checkAgainst(LinkedRules stricter) {
    stricter.checkCharacters(name.uri());
    declarations.forEach(stricter::checkBinding);
  }

  final void declare(String prefix, String uri) {
    if (declarations.isEmpty()) {
      declarations = new LinkedHashMap<>(4);
    }
    declarations.put(prefix, uri);
  }

  final void add(LinkedAttribute attribute) {
    if (attributeList.isEmpty()) {
      attributeList = new ArrayList<>(4);
    }
    attributeList.add(attribute);
    attribute.owner = this;
    changed();
  }

  /** Refuses a name for a new attribute, or for one that is to be renamed. */
  final void checkAttributeName(Name wanted, @Nullable LinkedAttribute renamed) {
    LinkedAttribute.checkName(rules, wanted);
    if (attribute(wanted).filter(found -> !found.equals(renamed)).isPresent()) {
      throw new XmlException(
          XmlException.Kind.ILL_FORMED,
          "The element has an attribute " + wanted + " already.",
          "Remove it.");
    }
    if (wanted.prefix().isEmpty()) {
      return;
    }
    checkAgrees(wanted.prefix(), wanted.uri(), name);
    checkAttributesAllow(wanted.prefix(), wanted.uri(), renamed);
    String declared = declarations.get(wanted.prefix());
    if (declared != null && !declared.equals(wanted.uri())) {
      throw conflict(wanted.prefix(), wanted.uri(), declared);
    }
  }

  private void checkAttributesAllow(String prefix, String uri, @Nullable LinkedAttribute except) {
    for (LinkedAttribute attribute : attributeList) {
      if (!prefix.isEmpty() && !attribute.equals(except)) {
        checkAgrees(prefix, uri, attribute.name());
      }
    }
  }

  private static void checkAgrees(String prefix, String uri, Name other) {
    if (other.prefix().equals(prefix) && !other.uri().equals(uri)) {
      throw conflict(prefix, uri, other.uri());
    }
  }

  private static XmlException conflict(String prefix, String uri, String bound) {
    return new XmlException(
        XmlException.Kind.ILL_FORMED,
        "The prefix \"%s\" means \"%s\" on this element, and cannot also mean \"%s\"."
            .formatted(prefix, bound, uri),
        "Use another.");
  }
}
