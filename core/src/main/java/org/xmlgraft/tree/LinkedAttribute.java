package org.xmlgraft.tree;

import org.xmlgraft.event.AttributeType;
import org.xmlgraft.event.Name;
import org.xmlgraft.event.NodeKind;
import org.xmlgraft.event.XmlException;
import org.xmlgraft.internal.Markup;

/** An attribute of a linked tree. {@link LinkedElement#setAttribute} adds one or sets its value. */
public final class LinkedAttribute extends LinkedNode implements TreeAttribute {
  private Name name;
  private String value;
  private AttributeType type;
  private boolean specified;

  LinkedAttribute(
      LinkedRules rules, Name name, String value, AttributeType type, boolean specified) {
    super(rules);
    this.name = name;
    this.value = value;
    this.type = type;
    this.specified = specified;
  }

  @Override
  public NodeKind kind() {
    return NodeKind.ATTRIBUTE;
  }

  @Override
  public Name name() {
    return name;
  }

  @Override
  public String value() {
    return value;
  }

  @Override
  public AttributeType type() {
    return type;
  }

  @Override
  public boolean isSpecified() {
    return specified;
  }

  /** Gives this attribute another name. It keeps its place and value, but not its type. */
  public void rename(Name newName) {
    rules.checkMutable();
    if (owner instanceof LinkedElement element) {
      element.checkAttributeName(newName, this);
      element.changed();
    } else {
      checkName(rules, newName);
    }
    set(newName, value);
  }

  static void checkName(LinkedRules rules, Name name) {
    if (Markup.prefixDeclaredBy(name.qualifiedName()) != null) {
      throw new XmlException(
          XmlException.Kind.ILL_FORMED,
          name.qualifiedName() + " is no attribute.",
          "Use declareNamespace.");
    }
    if (name.prefix().isEmpty() && !name.uri().isEmpty()) {
      throw new XmlException(
          XmlException.Kind.ILL_FORMED,
          "The attribute " + name + " is in a namespace.",
          "Give it a prefix.");
    }
    rules.checkName(name);
  }

  void set(Name newName, String newValue) {
    type = newName.matches(name) ? type : AttributeType.CDATA;
    name = newName;
    value = newValue;
    specified = true;
  }
}
