package org.xmlgraft.dropin;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.xmlgraft.event.Declaration;
import org.xmlgraft.event.DocType;
import org.xmlgraft.internal.Uris;

/**
 * The declarations of a DTD as a SAX parser reports them, which is how the libraries' own builders
 * see them. Parameter entities are expanded, a declaration that an earlier one overrides is left
 * out, and system identifiers are absolute.
 */
@SuppressWarnings("exports")
public final class ReportedDeclarations {
  /** Where a declaration stands. */
  public enum Origin {
    /** Between the brackets of the DOCTYPE. */
    INTERNAL_SUBSET,
    /** In a parameter entity that the internal subset refers to. */
    PARAMETER_ENTITY,
    /** In the external subset. */
    EXTERNAL_SUBSET
  }

  private record Item(Origin origin, Declaration declaration) {}

  private final DocType docType;
  private final boolean resolvesIds;
  private final List<Item> items = new ArrayList<>();
  private final Set<String> declared = new HashSet<>();

  /**
   * Collects the declarations of a DOCTYPE.
   *
   * @param documentUri the document's base URI, or null for the working folder
   * @param resolvesIds false to leave system identifiers as they are written
   */
  public ReportedDeclarations(DocType docType, @Nullable String documentUri, boolean resolvesIds) {
    this.docType = docType;
    this.resolvesIds = resolvesIds;
    addAll(docType.internalSubset(), Origin.INTERNAL_SUBSET, documentUri);
    addAll(
        docType.externalSubset(), Origin.EXTERNAL_SUBSET, resolve(documentUri, docType.systemId()));
  }

  /** Returns the declarations that stand in any of these places, in the order of the DTD. */
  public List<Declaration> from(Origin... origins) {
    List<Origin> wanted = List.of(origins);
    return items.stream()
        .filter(item -> wanted.contains(item.origin))
        .map(Item::declaration)
        .toList();
  }

  /** Returns a DOCTYPE with the same name and identifiers, and with this internal subset. */
  public DocType docTypeWith(List<Declaration> internalSubset) {
    return new DocType(docType.name(), docType.publicId(), docType.systemId(), internalSubset);
  }

  private void addAll(List<Declaration> declarations, Origin origin, @Nullable String base) {
    for (Declaration item : declarations) {
      if (item instanceof Declaration.ParameterReference reference) {
        Declaration.Entity entity = docType.entities().get('%' + reference.name());
        String own = entity == null ? null : resolve(base, entity.systemId());
        addAll(
            reference.declarations(),
            origin == Origin.INTERNAL_SUBSET ? Origin.PARAMETER_ENTITY : origin,
            own != null ? own : base);
      } else if (!isOverridden(item)) {
        items.add(new Item(origin, withAbsoluteId(item, base)));
      }
    }
  }

  private boolean isOverridden(Declaration item) {
    if (item instanceof Declaration.Attribute attribute) {
      return !declared.add(attribute.elementName() + ' ' + attribute.name());
    }
    return item instanceof Declaration.Entity entity && !declared.add(entity.name());
  }

  private Declaration withAbsoluteId(Declaration item, @Nullable String base) {
    if (item instanceof Declaration.Notation n) {
      return new Declaration.Notation(n.name(), n.publicId(), resolve(base, n.systemId()));
    }
    if (item instanceof Declaration.Entity e && e.systemId() != null) {
      return new Declaration.Entity(
          e.name(), null, e.publicId(), resolve(base, e.systemId()), e.notation());
    }
    return item;
  }

  private @Nullable String resolve(@Nullable String base, @Nullable String systemId) {
    return systemId == null || !resolvesIds
        ? systemId
        : Uris.absolute(Uris.resolve(base, systemId));
  }
}
