package org.xmlgraft.read.parser;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.xmlgraft.event.AttributeType;
import org.xmlgraft.event.Declaration;
import org.xmlgraft.event.XmlException;
import org.xmlgraft.read.ReadOptions;

/**
 * The declarations that bear on the reading of one document. Of two for the same thing, the first
 * holds. A document without a DOCTYPE has an empty one.
 */
final class Dtd {
  /** What is declared about the elements of one name. */
  static final class ElementRules {
    final Map<String, AttributeRule> attributes = new HashMap<>();

    /** Apart from the others, so that a tag costs no time for attributes that it does not get. */
    final List<AttributeRule> withDefaults = new ArrayList<>();

    boolean holdsOnlyElements;
    private boolean isDeclared;
  }

  /** What is declared about one attribute. */
  static final class AttributeRule {
    final Symbol name;
    final AttributeType type;
    final @Nullable String defaultValue;

    /** The number of the last start tag that had this attribute. */
    long lastSeenIn = -1;

    AttributeRule(Symbol name, AttributeType type, @Nullable String defaultValue) {
      this.name = name;
      this.type = type;
      this.defaultValue = defaultValue;
    }
  }

  final boolean standalone;
  final DefaultsBudget defaults;

  private final Map<String, Entity> entities = new HashMap<>();
  private final Map<String, Entity> unappliedEntities = new HashMap<>();
  private final Map<String, ElementRules> elements = new HashMap<>();
  private boolean mayDeclareElsewhere;
  private boolean isIncomplete;
  private @Nullable String unreadParameterEntity;

  Dtd(boolean standalone, ReadOptions options) {
    this.standalone = standalone;
    this.defaults = new DefaultsBudget(options);
  }

  /** Returns the entity of this name, which starts with % for a parameter entity, or null. */
  @Nullable Entity entity(String name) {
    return entities.get(name);
  }

  /**
   * Returns an entity whose declaration came after a parameter entity that was not read, or null.
   */
  @Nullable Entity unappliedEntity(String name) {
    return unappliedEntities.get(name);
  }

  @Nullable ElementRules rulesFor(Symbol element) {
    return elements.isEmpty() ? null : elements.get(element.text);
  }

  void declare(Entity entity) {
    (appliesDeclarations() ? entities : unappliedEntities)
        .putIfAbsent(entity.declaration.name(), entity);
  }

  void declare(Declaration.Element element) {
    ElementRules rules = elements.computeIfAbsent(element.name(), name -> new ElementRules());
    if (!rules.isDeclared) {
      rules.isDeclared = true;
      rules.holdsOnlyElements =
          element.model().startsWith("(") && !element.model().startsWith("(#PCDATA");
    }
  }

  void declare(String element, AttributeRule attribute) {
    if (!appliesDeclarations()) {
      return;
    }
    ElementRules rules = elements.computeIfAbsent(element, name -> new ElementRules());
    boolean isFirst = rules.attributes.putIfAbsent(attribute.name.text, attribute) == null;
    if (isFirst && attribute.defaultValue != null) {
      rules.withDefaults.add(attribute);
      defaults.declare(element, attribute.name.text, attribute.defaultValue);
    }
  }

  /** Notes that there is an external subset or a reference to a parameter entity. */
  void allowDeclarationsElsewhere() {
    mayDeclareElsewhere = true;
  }

  void skipExternalSubset() {
    isIncomplete = true;
  }

  void skipParameterEntity(String reference) {
    isIncomplete = true;
    if (unreadParameterEntity == null) {
      unreadParameterEntity = reference;
    }
  }

  /** Whether the external subset or a parameter entity was not read. */
  boolean isIncomplete() {
    return isIncomplete;
  }

  /**
   * Whether entity and attribute declarations still count. After a parameter entity that was not
   * read they do not, since it may have held earlier ones for the same names (section 5.1).
   */
  boolean appliesDeclarations() {
    return unreadParameterEntity == null || standalone;
  }

  /** Whether a reference to an undeclared entity is ill-formed (WFC: Entity Declared). */
  boolean requiresDeclaredEntities() {
    return standalone || !mayDeclareElsewhere;
  }

  /** Returns the error for an undeclared entity in a place where it cannot stay a reference. */
  XmlException undeclared(String name) {
    if (requiresDeclaredEntities() || !isIncomplete) {
      return Errors.undeclaredEntity(name);
    }
    return Errors.unread(
        "An attribute value refers to the entity &%s;, whose text is unknown because %s was not read."
            .formatted(name, unreadPart()));
  }

  /**
   * Returns the error for a prefix that is not bound, which a default in the DTD might have done.
   */
  XmlException unbound(String prefix, String name) {
    XmlException error = Errors.undeclaredPrefix(prefix, name);
    return isIncomplete
        ? Errors.illFormed(
            error.reason(),
            error.remedy() + " If the DTD declares it, let " + unreadPart() + " be read.")
        : error;
  }

  private String unreadPart() {
    return unreadParameterEntity != null ? unreadParameterEntity : "the external DTD";
  }
}
