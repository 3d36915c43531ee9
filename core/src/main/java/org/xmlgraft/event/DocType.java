package org.xmlgraft.event;

import java.io.Serializable;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** A document type declaration, with its internal subset as data. Immutable. */
@SuppressWarnings("exports")
public final class DocType implements Serializable {
  private static final long serialVersionUID = 1;

  private final String name;
  private final @Nullable String publicId;
  private final @Nullable String systemId;

  @SuppressWarnings("serial") // The JDK's own collections are serializable.
  private final List<Declaration> internalSubset;

  @SuppressWarnings("serial")
  private final List<Declaration> externalSubset;

  @SuppressWarnings("serial")
  private final Map<String, Map<String, Declaration.Attribute>> attributes;

  @SuppressWarnings("serial")
  private final Map<String, Declaration.Entity> entities;

  private final @Nullable Location subsetStart;

  /**
   * Creates a DOCTYPE whose external subset was not read.
   *
   * @throws XmlException if XML has no way to write the name or an identifier
   */
  public DocType(
      String name,
      @Nullable String publicId,
      @Nullable String systemId,
      List<Declaration> internalSubset) {
    this(name, publicId, systemId, internalSubset, List.of(), null);
  }

  private DocType(
      String name,
      @Nullable String publicId,
      @Nullable String systemId,
      List<Declaration> internalSubset,
      List<Declaration> externalSubset,
      @Nullable Location subsetStart) {
    DtdText.checkName(name);
    DtdText.checkIds(publicId, systemId);
    this.name = name;
    this.publicId = publicId;
    this.systemId = systemId;
    this.internalSubset = List.copyOf(internalSubset);
    this.externalSubset = List.copyOf(externalSubset);
    this.subsetStart = subsetStart;
    this.attributes = new HashMap<>();
    this.entities = new LinkedHashMap<>();
    index(this.internalSubset);
    index(this.externalSubset);
  }

  private DocType(DocType original, Location subsetStart) {
    this.name = original.name;
    this.publicId = original.publicId;
    this.systemId = original.systemId;
    this.internalSubset = original.internalSubset;
    this.externalSubset = original.externalSubset;
    this.attributes = original.attributes;
    this.entities = original.entities;
    this.subsetStart = subsetStart;
  }

  /** Returns a copy that knows the declarations of the external subset. */
  public DocType withExternalSubset(List<Declaration> declarations) {
    return new DocType(name, publicId, systemId, internalSubset, declarations, subsetStart);
  }

  /**
   * Returns a copy that knows its {@link #subsetStart}.
   *
   * @since 0.2.0
   */
  public DocType withSubsetStart(Location place) {
    return new DocType(this, place);
  }

  /**
   * Returns where the name and identifiers end in the text, which is where SAX's {@code startDTD}
   * is placed, or {@link Location#UNKNOWN}. The event itself is placed at the end of the DOCTYPE.
   *
   * @since 0.2.0
   */
  public Location subsetStart() {
    return Objects.requireNonNullElse(subsetStart, Location.UNKNOWN);
  }

  /** Returns the name that the root element is declared to have. */
  public String name() {
    return name;
  }

  /** Returns the public identifier, or null. */
  public @Nullable String publicId() {
    return publicId;
  }

  /** Returns the system identifier as it was written, or null. */
  public @Nullable String systemId() {
    return systemId;
  }

  /** Returns what stands between the brackets, in order. */
  public List<Declaration> internalSubset() {
    return internalSubset;
  }

  /** Returns the declarations of the external subset, which is empty unless it was read. */
  public List<Declaration> externalSubset() {
    return externalSubset;
  }

  /** Returns the attributes declared for an element, by their names as written. */
  public Map<String, Declaration.Attribute> attributesOf(String elementName) {
    Map<String, Declaration.Attribute> declared = attributes.get(elementName);
    return declared == null ? Map.of() : Collections.unmodifiableMap(declared);
  }

  /**
   * Returns the names, as written, of the elements that are declared with {@code #PCDATA}. In
   * those, whitespace between children is text.
   *
   * @since 0.2.0
   */
  public Set<String> mixedElements() {
    Set<String> names = new HashSet<>();
    addMixed(internalSubset, names);
    addMixed(externalSubset, names);
    return Collections.unmodifiableSet(names);
  }

  /** Returns the declared entities by name. The name of a parameter entity starts with %. */
  public Map<String, Declaration.Entity> entities() {
    return Collections.unmodifiableMap(entities);
  }

  /** Returns the internal subset as XML, one declaration to a line, without the brackets. */
  public String internalSubsetXml() {
    return DtdText.subset(internalSubset, DtdText.ANY_CHARACTER);
  }

  /**
   * Returns the whole declaration as XML. In entity values and attribute defaults, code points that
   * fail the test become character references.
   */
  public String toXml(IntPredicate writable) {
    return DtdText.docType(this, writable);
  }

  /** Returns the whole declaration as XML. */
  @Override
  public String toString() {
    return toXml(DtdText.ANY_CHARACTER);
  }

  /** Whether the other has the same name, identifiers and internal subset. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof DocType that
        && name.equals(that.name)
        && Objects.equals(publicId, that.publicId)
        && Objects.equals(systemId, that.systemId)
        && internalSubset.equals(that.internalSubset);
  }

  @Override
  public int hashCode() {
    return Objects.hash(name, publicId, systemId, internalSubset);
  }

  private static void addMixed(List<Declaration> declarations, Set<String> names) {
    for (Declaration declaration : declarations) {
      if (declaration instanceof Declaration.Element element
          && element.model().contains("#PCDATA")) {
        names.add(element.name());
      } else if (declaration instanceof Declaration.ParameterReference reference) {
        addMixed(reference.declarations(), names);
      }
    }
  }

  private void index(List<Declaration> declarations) {
    for (Declaration declaration : declarations) {
      if (declaration instanceof Declaration.Attribute attribute) {
        attributes
            .computeIfAbsent(attribute.elementName(), element -> new LinkedHashMap<>())
            .putIfAbsent(attribute.name(), attribute);
      } else if (declaration instanceof Declaration.Entity entity) {
        entities.putIfAbsent(entity.name(), entity);
      } else if (declaration instanceof Declaration.ParameterReference reference) {
        index(reference.declarations());
      }
    }
  }
}
