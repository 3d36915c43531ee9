package org.xmlgraft.xpath.nodes;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.xmlgraft.event.AttributeType;
import org.xmlgraft.event.Name;
import org.xmlgraft.internal.Markup;

/** An attribute, or a namespace in scope at an element. */
final class TagNode extends PathNode {
  private final @Nullable Name name;
  private final String localName;
  private final String value;
  private final int index;
  final AttributeType type;

  /** Creates the attribute that the walker sent at this index. */
  TagNode(ParentNode element, Name name, String value, AttributeType type, int index) {
    super(element.tree, element.depth + 1, element);
    this.name = name;
    this.localName = name.localName();
    this.value = value;
    this.type = type;
    this.index = index;
  }

  /** Creates a namespace node. */
  TagNode(ParentNode element, String prefix, String uri) {
    super(element.tree, element.depth + 1, element);
    this.name = null;
    this.localName = prefix;
    this.value = uri;
    this.type = AttributeType.CDATA;
    this.index = -1;
  }

  @Override
  public Kind kind() {
    return name == null ? Kind.NAMESPACE : Kind.ATTRIBUTE;
  }

  @Override
  public Object original() {
    if (name == null) {
      return Map.entry(Markup.attributeDeclaring(localName), value);
    }
    Object attribute = knownParent().tag().originalAt(index);
    return attribute != null ? attribute : Map.entry(name.qualifiedName(), value);
  }

  @Override
  public @Nullable Name name() {
    return name;
  }

  @Override
  public String localName() {
    return localName;
  }

  @Override
  public String value() {
    return value;
  }

  @Override
  int place() {
    if (position == UNPLACED) {
      knownParent().tag().sortedAttributes();
    }
    return position;
  }

  @Override
  @Nullable PathNode nextSibling() {
    return null;
  }
}
