package org.xmlgraft.dom4j;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.dom4j.dtd.AttributeDecl;
import org.dom4j.dtd.Decl;
import org.dom4j.dtd.ElementDecl;
import org.dom4j.dtd.ExternalEntityDecl;
import org.dom4j.dtd.InternalEntityDecl;
import org.jspecify.annotations.Nullable;
import org.xmlgraft.event.Declaration;

/**
 * Maps the internal subset both ways. dom4j writes a declaration through {@code toString}, and its
 * own classes escape some characters wrongly. So a declaration that has such a character gets a
 * subclass, and dom4j's objects are read through their getters.
 *
 * <p>The interface {@code Decl} is missing before dom4j 2, so the items are typed as objects.
 */
final class Dom4jDeclarations {
  private static final boolean HAS_DECL_INTERFACE = ElementDecl.class.getInterfaces().length > 0;

  private Dom4jDeclarations() {}

  @SuppressWarnings("unchecked") // Each item is a Decl wherever that interface exists.
  static List<Decl> toDom4j(List<Declaration> declarations) {
    List<?> items = SerializableList.of(declarations);
    return (List<Decl>) items;
  }

  static String toXml(@Nullable List<?> items) {
    return items == null
        ? ""
        : items.stream().map(Dom4jDeclarations::toXml).collect(Collectors.joining());
  }

  private static String toXml(Object item) {
    return fromDom4j(item) instanceof Declaration known ? known.toXml() : item.toString();
  }

  private static Object toDom4j(Declaration declaration) {
    if (declaration instanceof Declaration.Element element) {
      return new ElementDecl(element.name(), element.model());
    }
    if (declaration instanceof Declaration.Attribute a) {
      return needsEscape(a.defaultValue(), "&<\"\t\n")
          ? new EscapedAttribute(a)
          : new AttributeDecl(a.elementName(), a.name(), a.type(), a.mode(), a.defaultValue());
    }
    if (declaration instanceof Declaration.Entity e && e.value() != null) {
      return needsEscape(e.value(), "&<%")
          ? new EscapedInternalEntity(e)
          : new InternalEntityDecl(e.name(), e.value());
    }
    if (declaration instanceof Declaration.Entity e && e.notation() == null) {
      return needsEscape(e.systemId(), "\"")
          ? new EscapedExternalEntity(e)
          : new ExternalEntityDecl(e.name(), e.publicId(), e.systemId());
    }
    return HAS_DECL_INTERFACE ? VerbatimDecl.of(declaration) : new Verbatim(declaration);
  }

  /** Returns the item as a {@link Declaration}, or itself if its class is the user's own. */
  private static Object fromDom4j(Object item) {
    if (item instanceof ElementDecl e) {
      return new Declaration.Element(e.getName(), e.getModel());
    }
    if (item instanceof AttributeDecl a) {
      return new Declaration.Attribute(
          a.getElementName(), a.getAttributeName(), a.getType(), a.getValueDefault(), a.getValue());
    }
    if (item instanceof InternalEntityDecl e) {
      return new Declaration.Entity(e.getName(), e.getValue(), null, null, null);
    }
    if (item instanceof ExternalEntityDecl e) {
      return new Declaration.Entity(e.getName(), null, e.getPublicID(), e.getSystemID(), null);
    }
    return item instanceof Verbatim verbatim ? verbatim.declaration : item;
  }

  /** The JDK's parser drops a literal supplementary character from an entity value. */
  private static boolean needsEscape(@Nullable String value, String special) {
    return value != null
        && value.codePoints().anyMatch(c -> special.indexOf(c) >= 0 || c == '\r' || c > 0xFFFF);
  }

  /** dom4j's declarations are not serializable, so this list stores ours in their place. */
  private static final class SerializableList extends ArrayList<Object> {
    private static final long serialVersionUID = 1;

    static SerializableList of(List<?> items) {
      SerializableList list = new SerializableList();
      items.forEach(item -> list.add(item instanceof Declaration ours ? toDom4j(ours) : item));
      return list;
    }

    private Object writeReplace() {
      return new SerialForm(stream().map(Dom4jDeclarations::fromDom4j).toList());
    }
  }

  private record SerialForm(List<Object> items) implements Serializable {
    private Object readResolve() {
      return SerializableList.of(items);
    }
  }

  private static final class EscapedAttribute extends AttributeDecl {
    EscapedAttribute(Declaration.Attribute a) {
      super(a.elementName(), a.name(), a.type(), a.mode(), a.defaultValue());
    }

    @Override
    public String toString() {
      return toXml(this);
    }
  }

  private static final class EscapedInternalEntity extends InternalEntityDecl {
    EscapedInternalEntity(Declaration.Entity entity) {
      super(entity.name(), entity.value());
    }

    @Override
    public String toString() {
      return toXml(this);
    }
  }

  private static final class EscapedExternalEntity extends ExternalEntityDecl {
    EscapedExternalEntity(Declaration.Entity entity) {
      super(entity.name(), entity.publicId(), entity.systemId());
    }

    @Override
    public String toString() {
      return toXml(this);
    }
  }

  /** What dom4j has no class for: notations, unparsed entities, references and comments. */
  private static class Verbatim {
    final Declaration declaration;

    Verbatim(Declaration declaration) {
      this.declaration = declaration;
    }

    @Override
    public String toString() {
      return declaration.toXml();
    }
  }

  private static final class VerbatimDecl extends Verbatim implements Decl {
    private VerbatimDecl(Declaration declaration) {
      super(declaration);
    }

    /** A caller that named this type could make the JVM load it, which fails with dom4j 1. */
    static Object of(Declaration declaration) {
      return new VerbatimDecl(declaration);
    }
  }
}
