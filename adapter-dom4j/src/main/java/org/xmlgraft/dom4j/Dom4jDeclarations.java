package org.xmlgraft.dom4j;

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
 * own classes escape wrongly, so ours extend them and theirs are read through their getters.
 */
final class Dom4jDeclarations {
  private Dom4jDeclarations() {}

  static List<Decl> toDom4j(List<Declaration> declarations) {
    return declarations.stream()
        .map(Dom4jDeclarations::toDom4j)
        .collect(Collectors.toCollection(ArrayList::new));
  }

  private static Decl toDom4j(Declaration declaration) {
    if (declaration instanceof Declaration.Element element) {
      return new ElementDecl(element.name(), element.model());
    }
    if (declaration instanceof Declaration.Attribute attribute) {
      return new EscapedAttribute(attribute);
    }
    if (declaration instanceof Declaration.Entity entity && entity.notation() == null) {
      return entity.value() != null
          ? new EscapedInternalEntity(entity)
          : new EscapedExternalEntity(entity);
    }
    return new Verbatim(declaration.toXml());
  }

  static String toXml(@Nullable List<Decl> declarations) {
    return declarations == null
        ? ""
        : declarations.stream().map(Dom4jDeclarations::toXml).collect(Collectors.joining());
  }

  private static String toXml(Decl decl) {
    if (decl instanceof AttributeDecl a) {
      return new Declaration.Attribute(
              a.getElementName(),
              a.getAttributeName(),
              a.getType(),
              a.getValueDefault(),
              a.getValue())
          .toXml();
    }
    if (decl instanceof InternalEntityDecl e) {
      return new Declaration.Entity(e.getName(), e.getValue(), null, null, null).toXml();
    }
    if (decl instanceof ExternalEntityDecl e) {
      return new Declaration.Entity(e.getName(), null, e.getPublicID(), e.getSystemID(), null)
          .toXml();
    }
    return decl.toString();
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

  /**
   * What dom4j has no class for: notations, unparsed entities, references, comments and the like.
   */
  private record Verbatim(String xml) implements Decl {
    @Override
    public String toString() {
      return xml;
    }
  }
}
