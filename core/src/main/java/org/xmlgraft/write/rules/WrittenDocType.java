package org.xmlgraft.write.rules;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import org.jspecify.annotations.Nullable;
import org.xmlgraft.event.AttributeType;
import org.xmlgraft.event.Declaration;
import org.xmlgraft.event.DocType;
import org.xmlgraft.event.Loss;
import org.xmlgraft.event.Name;
import org.xmlgraft.event.StreamContext;
import org.xmlgraft.event.XmlException;
import org.xmlgraft.event.XmlException.Kind;
import org.xmlgraft.internal.Markup;
import org.xmlgraft.internal.NamespaceScope;

/**
 * Works out how the DOCTYPE in the output will affect the rest of the text when that is read again:
 * which defaults it adds, in which attribute values it collapses spaces, and which entity
 * references it allows.
 */
public final class WrittenDocType {
  private static final Pattern PARAMETER_REFERENCE = Pattern.compile("%[^\\s%;]+;");

  private final DocType docType;
  private final StreamContext context;
  private final boolean mayDeclareMore;
  private final NamespaceScope scope = new NamespaceScope();
  private Map<String, Declaration.Attribute> declared = Map.of();

  /** By element, so that a tag costs no time for its other declarations. There may be thousands. */
  private final Map<String, List<Declaration.Attribute>> namespaceDefaultsByElement =
      new HashMap<>();

  private List<Declaration.Attribute> namespaceDefaults = List.of();

  /** Prepares to follow the elements that are written after this DOCTYPE. */
  public WrittenDocType(DocType source, boolean standalone, StreamContext context) {
    // A reader may skip the external subset and external entities, so nothing can rest on them.
    this.docType = new DocType(source.name(), null, null, selfContained(source, standalone));
    this.context = context;
    this.mayDeclareMore =
        !standalone
            && (source.systemId() != null
                || source.publicId() != null
                || source.internalSubset().stream()
                    .anyMatch(Declaration.ParameterReference.class::isInstance));
  }

  /** Enters an element. */
  public void startElement(Name name) {
    scope.push();
    declared = docType.attributesOf(name.qualifiedName());
    namespaceDefaults =
        declared.isEmpty()
            ? List.of()
            : namespaceDefaultsByElement.computeIfAbsent(
                name.qualifiedName(), key -> findNamespaceDefaults());
  }

  /** Leaves the current element. */
  public void endElement() {
    scope.pop();
  }

  /** Notes a declaration that the current tag has. */
  public void namespace(String prefix, String uri) {
    scope.declare(prefix, uri);
  }

  /**
   * Returns whether an attribute must be written, and reports the form that it loses.
   *
   * @param dtd the DOCTYPE in the output, or null if there is none
   * @throws XmlException if the value would not read back
   */
  public static boolean mustWrite(
      @Nullable WrittenDocType dtd,
      StreamContext context,
      Name name,
      String value,
      AttributeType type,
      boolean specified) {
    if (dtd != null) {
      dtd.checkValue(name, value);
      if (!specified && dtd.supplies(name, value)) {
        return false;
      }
    }
    if (!specified && context.wants(Loss.Kind.DEFAULTED_ATTRIBUTE)) {
      context.lose(
          Loss.Kind.DEFAULTED_ATTRIBUTE,
          name.qualifiedName() + " was written out, as the internal subset has no such default.");
    }
    if (type != AttributeType.CDATA
        && context.wants(Loss.Kind.ATTRIBUTE_TYPE)
        && !name.matches(Name.XML_ID)
        && (dtd == null || !dtd.gives(name, type))) {
      context.lose(
          Loss.Kind.ATTRIBUTE_TYPE,
          "No DOCTYPE in the output gives " + name.qualifiedName() + " the type " + type + ".");
    }
    return true;
  }

  /** Refuses a reference that would be ill-formed after this DOCTYPE, or without one for null. */
  public static void checkReference(
      @Nullable WrittenDocType dtd, StreamContext context, String name) {
    if (dtd == null || !dtd.allowsReferenceTo(name)) {
      throw context.error(
          Kind.UNREAD_ENTITY,
          "The reference &"
              + name
              + "; would be ill-formed, as no DOCTYPE in the output can declare it.",
          "Write the document with its DOCTYPE, or read it with its DTD so that the entity is expanded.");
    }
  }

  /** Whether reading will supply just this attribute if it is left out. */
  private boolean supplies(Name name, String value) {
    Declaration.Attribute declaration = declared.get(name.qualifiedName());
    return declaration != null && value.equals(declaration.defaultValue());
  }

  /** Whether reading may give the attribute this type. */
  private boolean gives(Name name, AttributeType type) {
    Declaration.Attribute declaration = declared.get(name.qualifiedName());
    return declaration == null ? mayDeclareMore : AttributeType.parse(declaration.type()) == type;
  }

  /** Refuses a value whose spaces a parser would fold because of its declared type. */
  public void checkValue(Name name, String value) {
    Declaration.Attribute declaration = declared.get(name.qualifiedName());
    if (declaration != null
        && !declaration.type().equals("CDATA")
        && (value.startsWith(" ") || value.endsWith(" ") || value.contains("  "))) {
      throw context.error(
          Kind.UNWRITABLE,
          "The DOCTYPE gives %s the type %s, so the extra spaces in \"%s\" would not read back."
              .formatted(name.qualifiedName(), declaration.type(), value),
          "Remove them.");
    }
  }

  /** Refuses a tag to which reading would add an attribute with an undeclared prefix. */
  public void checkPrefixesOfDefaults() {
    for (Declaration.Attribute declaration : namespaceDefaults) {
      String name = declaration.name();
      int colon = name.indexOf(':');
      if (colon > 0 && context.isNamespaceAware() && !willBeBound(name.substring(0, colon))) {
        throw context.error(
            Kind.UNWRITABLE,
            "The DOCTYPE gives this element the attribute %s, whose prefix is not declared, so the text would not read back."
                .formatted(name),
            "Declare the prefix, or remove the default.");
      }
    }
  }

  /** Returns the bindings that the tag must repeat so that a default does not replace them. */
  public Map<String, String> bindingsAtRisk() {
    if (namespaceDefaults.isEmpty()) {
      return Map.of();
    }
    Map<String, String> atRisk = new LinkedHashMap<>();
    for (Declaration.Attribute declaration : namespaceDefaults) {
      String prefix = Markup.prefixDeclaredBy(declaration.name());
      if (prefix != null && !scope.declaresHere(prefix)) {
        String bound = scope.uriOf(prefix);
        if (!bound.equals(declaration.defaultValue()) && (prefix.isEmpty() || !bound.isEmpty())) {
          atRisk.put(prefix, bound);
        }
      }
    }
    return atRisk;
  }

  /** Returns the current element's defaults that declare a namespace or have a prefix. */
  private List<Declaration.Attribute> findNamespaceDefaults() {
    return declared.values().stream()
        .filter(attribute -> attribute.defaultValue() != null)
        .filter(
            attribute ->
                attribute.name().contains(":")
                    || attribute.name().equals(XMLConstants.XMLNS_ATTRIBUTE))
        .toList();
  }

  /** Whether a reference to this general entity is well-formed. */
  private boolean allowsReferenceTo(String name) {
    Declaration.Entity entity = docType.entities().get(name);
    return entity == null ? mayDeclareMore : entity.notation() == null;
  }

  private boolean willBeBound(String prefix) {
    Declaration.Attribute binding = declared.get(Markup.attributeDeclaring(prefix));
    return prefix.equals(XMLConstants.XMLNS_ATTRIBUTE)
        || !scope.uriOf(prefix).isEmpty()
        || (binding != null && binding.defaultValue() != null);
  }

  /**
   * Returns the declarations that every reader applies. One that skips an external parameter entity
   * also skips what is declared after it, unless the document is standalone.
   */
  private static List<Declaration> selfContained(DocType source, boolean standalone) {
    List<Declaration> declarations = new ArrayList<>();
    for (Declaration declaration : source.internalSubset()) {
      if (!(declaration instanceof Declaration.ParameterReference reference)
          || !mayNeedFetching(reference, source)) {
        declarations.add(declaration);
      } else if (!standalone) {
        break;
      }
    }
    return declarations;
  }

  private static boolean mayNeedFetching(Declaration.ParameterReference reference, DocType source) {
    Declaration.Entity entity = source.entities().get('%' + reference.name());
    String value = entity == null ? "" : entity.value();
    return value == null || PARAMETER_REFERENCE.matcher(value).find();
  }
}
