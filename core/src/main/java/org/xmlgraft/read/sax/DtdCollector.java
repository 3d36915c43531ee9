package org.xmlgraft.read.sax;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.xmlgraft.event.Declaration;
import org.xmlgraft.event.DocType;
import org.xmlgraft.event.Location;
import org.xmlgraft.read.input.ExternalResources;

/** Gathers the SAX events of one DTD into a {@link DocType}. */
final class DtdCollector {
  private final String name;
  private final @Nullable String publicId;
  private final @Nullable String systemId;
  private final Location subsetStart;
  private final List<Declaration> internal = new ArrayList<>();
  private final List<Declaration> external = new ArrayList<>();
  private final List<Declaration> fromEntity = new ArrayList<>();
  private boolean inExternalSubset;
  private int entityDepth;

  DtdCollector(
      String name, @Nullable String publicId, @Nullable String systemId, Location subsetStart) {
    this.subsetStart = subsetStart;
    this.name = name;
    this.publicId = publicId;
    this.systemId = systemId;
  }

  void add(Declaration declaration) {
    (inExternalSubset ? external : entityDepth > 0 ? fromEntity : internal).add(declaration);
  }

  /** Whether events now come from the internal subset itself, and not from an entity. */
  boolean isInDocument() {
    return !inExternalSubset && entityDepth == 0;
  }

  void startEntity(String entity) {
    if (entity.equals(ExternalResources.EXTERNAL_SUBSET)) {
      inExternalSubset = true;
    } else if (!inExternalSubset && entity.startsWith("%")) {
      entityDepth++;
    }
  }

  void endEntity(String entity) {
    if (!inExternalSubset && entity.startsWith("%") && --entityDepth == 0) {
      internal.add(new Declaration.ParameterReference(entity.substring(1), fromEntity));
      fromEntity.clear();
    }
  }

  DocType docType() {
    DocType docType = new DocType(name, publicId, systemId, internal).withSubsetStart(subsetStart);
    return external.isEmpty() ? docType : docType.withExternalSubset(external);
  }
}
