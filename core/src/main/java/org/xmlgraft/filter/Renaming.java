package org.xmlgraft.filter;

import java.io.Serializable;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.xmlgraft.event.Declaration;
import org.xmlgraft.event.DocType;
import org.xmlgraft.internal.Markup;

/**
 * One change of a prefix or of a namespace URI.
 *
 * @param ofPrefix whether {@code from} and {@code to} are prefixes rather than URIs
 * @param from the old one
 * @param to the new one
 */
record Renaming(boolean ofPrefix, String from, String to) implements Serializable {
  /** Returns the new prefix of a name that has this prefix and URI. */
  String prefix(String prefix, String uri) {
    if (ofPrefix) {
      return prefix.equals(from) && !uri.isEmpty() ? to : prefix;
    }
    return uri(uri).isEmpty() ? "" : prefix;
  }

  String uri(String uri) {
    return !ofPrefix && uri.equals(from) ? to : uri;
  }

  /** A DTD spells prefixes out, and its defaults would bring the old names back. */
  DocType applyTo(DocType docType) {
    return new DocType(
            inDtd(docType.name()),
            docType.publicId(),
            docType.systemId(),
            applyTo(docType.internalSubset()))
        .withExternalSubset(applyTo(docType.externalSubset()));
  }

  private List<Declaration> applyTo(List<Declaration> declarations) {
    return declarations.stream().map(this::applyTo).toList();
  }

  private Declaration applyTo(Declaration declaration) {
    if (declaration instanceof Declaration.Element element) {
      return new Declaration.Element(inDtd(element.name()), inDtd(element.model()));
    }
    if (!(declaration instanceof Declaration.Attribute attribute)) {
      return declaration;
    }
    // An attribute never leaves its namespace for the sake of a default one.
    String name = ofPrefix && to.isEmpty() ? attribute.name() : inDtd(attribute.name());
    String value = attribute.defaultValue();
    String declared = Markup.prefixDeclaredBy(attribute.name());
    if (declared != null && ofPrefix && declared.equals(from) && !from.isEmpty()) {
      name = Markup.attributeDeclaring(to);
    } else if (declared != null && value != null && (declared.isEmpty() || !uri(value).isEmpty())) {
      value = uri(value);
    }
    return new Declaration.Attribute(
        inDtd(attribute.elementName()), name, attribute.type(), attribute.mode(), value);
  }

  /** Renames in a name or a content model. A DTD cannot tell which unprefixed names are meant. */
  private String inDtd(String names) {
    if (!ofPrefix || from.isEmpty()) {
      return names;
    }
    return names.replaceAll(
        "(?<![^(|,\\s])" + Pattern.quote(from) + ":",
        Matcher.quoteReplacement(to.isEmpty() ? "" : to + ":"));
  }
}
