package org.xmlgraft.tree;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.xmlgraft.event.Declaration;
import org.xmlgraft.event.DocType;
import org.xmlgraft.event.DocumentInfo;
import org.xmlgraft.event.XmlVersion;

/** The document node of a tiny or a linked tree. */
public sealed interface TreeDocument extends TreeNode permits TinyDocument, LinkedDocument {
  /**
   * Returns the root element.
   *
   * @throws IllegalStateException if the document is being built and has none yet
   */
  TreeElement root();

  /** Returns the base URI, encoding and standalone flag that the document was built with. */
  DocumentInfo info();

  /** Returns the XML version. */
  XmlVersion version();

  /** Returns the document type declaration. */
  Optional<DocType> docType();

  /**
   * Returns the first element that has this value in {@code xml:id} or in an attribute of type ID.
   * The first call makes an index.
   */
  Optional<? extends TreeElement> elementById(String id);

  /** Returns the unparsed entities that the DTD declares, by name. */
  default Map<String, Declaration.Entity> unparsedEntities() {
    Map<String, Declaration.Entity> unparsed = new LinkedHashMap<>();
    docType().ifPresent(docType -> unparsed.putAll(docType.entities()));
    unparsed.values().removeIf(entity -> entity.notation() == null);
    return Collections.unmodifiableMap(unparsed);
  }
}
