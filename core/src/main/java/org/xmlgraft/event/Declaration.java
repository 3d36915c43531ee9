package org.xmlgraft.event;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.xmlgraft.internal.Markup;

/**
 * One item of a DTD. The constructors throw an {@link XmlException} for values that XML has no way
 * to write.
 */
@SuppressWarnings("exports")
public sealed interface Declaration extends Serializable {
  /** Returns this item as XML that reads back the same. */
  default String toXml() {
    return DtdText.declaration(this, DtdText.ANY_CHARACTER);
  }

  /**
   * An element declaration.
   *
   * @param name the element's name as written
   * @param model {@code EMPTY}, {@code ANY} or a content model in parentheses
   */
  record Element(String name, String model) implements Declaration {
    /** Checks the parts. */
    public Element {
      DtdText.checkName(name);
      DtdText.checkNoMarkup(model);
    }
  }

  /**
   * The declaration of one attribute.
   *
   * @param elementName the element's name as written
   * @param name the attribute's name as written
   * @param type a keyword, {@code (a|b)} or {@code NOTATION (a|b)}
   * @param mode {@code #IMPLIED}, {@code #REQUIRED}, {@code #FIXED} or null
   * @param defaultValue the default, with its references expanded, or null
   */
  record Attribute(
      String elementName,
      String name,
      String type,
      @Nullable String mode,
      @Nullable String defaultValue)
      implements Declaration {
    /** Checks the parts. */
    public Attribute {
      DtdText.checkName(elementName);
      DtdText.checkName(name);
      DtdText.checkNoMarkup(type + ' ' + mode);
    }
  }

  /**
   * An entity declaration: internal if it has a value, and unparsed if it has a notation.
   *
   * @param name the name, after a % for a parameter entity
   * @param value the replacement text, or null for an external entity
   * @param publicId the public identifier, or null
   * @param systemId the system identifier as written, or null for an internal entity
   * @param notation the name of the notation, or null
   */
  record Entity(
      String name,
      @Nullable String value,
      @Nullable String publicId,
      @Nullable String systemId,
      @Nullable String notation)
      implements Declaration {
    /** Checks the parts. */
    public Entity {
      DtdText.checkName(name.startsWith("%") ? name.substring(1) : name);
      DtdText.checkIds(publicId, systemId);
      if ((value == null) == (systemId == null)) {
        throw new XmlException(
            XmlException.Kind.ILL_FORMED,
            "The entity " + name + " needs either a value or a system id.",
            "");
      }
      if (notation != null) {
        DtdText.checkName(notation);
      }
    }
  }

  /**
   * A notation declaration.
   *
   * @param name the notation's name
   * @param publicId the public identifier, or null
   * @param systemId the system identifier as written, or null
   */
  record Notation(String name, @Nullable String publicId, @Nullable String systemId)
      implements Declaration {
    /** Checks the parts. */
    public Notation {
      DtdText.checkName(name);
      DtdText.checkIds(publicId, systemId);
    }
  }

  /**
   * A reference to a parameter entity between declarations.
   *
   * @param name the entity's name, without the %
   * @param declarations what the entity declared, if it was read, with inner references expanded
   */
  record ParameterReference(String name, List<Declaration> declarations) implements Declaration {
    /** Checks the name and copies the list. */
    public ParameterReference {
      DtdText.checkName(name);
      declarations = List.copyOf(declarations);
    }
  }

  /**
   * A comment.
   *
   * @param text what stands between the delimiters
   */
  record Comment(String text) implements Declaration {
    /** Checks the text. */
    public Comment {
      DtdText.check(Markup.problemWithComment(text));
    }
  }

  /**
   * A processing instruction.
   *
   * @param target the target
   * @param data the data, which may be empty
   */
  record ProcessingInstruction(String target, String data) implements Declaration {
    /** Checks the parts. */
    public ProcessingInstruction {
      DtdText.check(Markup.problemWithInstruction(target, data));
    }
  }
}
