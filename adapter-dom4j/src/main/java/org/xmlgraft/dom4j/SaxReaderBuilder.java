package org.xmlgraft.dom4j;

import java.util.List;
import org.dom4j.Branch;
import org.dom4j.Document;
import org.dom4j.DocumentFactory;
import org.dom4j.DocumentType;
import org.dom4j.Element;
import org.dom4j.tree.AbstractElement;
import org.dom4j.tree.NamespaceStack;
import org.jspecify.annotations.Nullable;
import org.xml.sax.InputSource;
import org.xml.sax.helpers.AttributesImpl;
import org.xmlgraft.dropin.ReportedDeclarations;
import org.xmlgraft.dropin.ReportedDeclarations.Origin;
import org.xmlgraft.event.AttributeType;
import org.xmlgraft.event.Declaration;
import org.xmlgraft.event.DocType;
import org.xmlgraft.event.DocumentInfo;
import org.xmlgraft.event.Name;
import org.xmlgraft.model.Target;

/** Builds one document by the settings of a {@link GraftSaxReader}, and calls its handlers. */
final class SaxReaderBuilder extends Dom4jBuilder<Document> {
  private final GraftSaxReader settings;
  private final InputSource input;
  private final ElementHandlers.@Nullable Dispatcher dispatcher;

  /** The current tag's attributes, if the elements are to get them all at once. */
  private final @Nullable AttributesImpl attributes;

  private @Nullable String documentUri;

  SaxReaderBuilder(GraftSaxReader settings, ElementHandlers handlers, InputSource input) {
    super(Target.document(Document.class), settings.getDocumentFactory());
    this.settings = settings;
    this.input = input;
    this.dispatcher = handlers.newDispatcher();
    boolean isStock = settings.getDocumentFactory().getClass() == DocumentFactory.class;
    this.attributes = isStock ? null : new AttributesImpl();
  }

  @Override
  protected Branch newDocument(DocumentInfo info) {
    documentUri = info.baseUri();
    // As in dom4j, the name is the system id as given, and characters have no declared encoding.
    DocumentInfo given =
        input.getCharacterStream() != null
            ? new DocumentInfo(input.getSystemId(), input.getEncoding(), info.standalone())
            : info.withBaseUri(input.getSystemId());
    Document document = (Document) super.newDocument(given);
    document.setEntityResolver(settings.resolverOfDocument(input));
    return document;
  }

  @Override
  protected Object addDocType(Branch document, DocType docType) {
    List<Declaration> internal = List.of();
    if (settings.isIncludeInternalDTDDeclarations()) {
      internal =
          settings.keepsForm() ? docType.internalSubset() : known(docType, Origin.INTERNAL_SUBSET);
    }
    DocumentType node =
        (DocumentType)
            super.addDocType(
                document,
                new DocType(docType.name(), docType.publicId(), docType.systemId(), internal));
    // dom4j counts what a parameter entity declares as external, wherever the reference is.
    List<Declaration> external =
        settings.isIncludeExternalDTDDeclarations()
            ? known(docType, Origin.PARAMETER_ENTITY, Origin.EXTERNAL_SUBSET)
            : List.of();
    if (!external.isEmpty()) {
      node.setExternalDeclarations(Dom4jDeclarations.toDom4j(external));
    }
    return node;
  }

  @Override
  protected @Nullable Object addAttribute(
      Element element, Name name, String value, AttributeType type, boolean specified) {
    if (attributes == null || !(element instanceof AbstractElement)) {
      return super.addAttribute(element, name, value, type, specified);
    }
    attributes.addAttribute(name.uri(), name.localName(), name.qualifiedName(), "CDATA", value);
    return null;
  }

  /** An element of a custom class, such as a bean, may have overridden {@code setAttributes}. */
  @Override
  protected void finishStartTag(Element element) {
    if (attributes == null || attributes.getLength() == 0) {
      return;
    }
    NamespaceStack names = new NamespaceStack(settings.getDocumentFactory());
    // The flag keeps attributes such as xmlnsfoo. There are no declarations among these.
    ((AbstractElement) element).setAttributes(attributes, names, true);
    attributes.clear();
  }

  @Override
  protected void attach(Branch parent, Element element) {
    super.attach(parent, element);
    if (dispatcher != null) {
      dispatcher.start(element);
    }
  }

  @Override
  protected void finishElement(@Nullable Branch parent, Element element) {
    super.finishElement(parent, element);
    if (dispatcher != null) {
      dispatcher.end();
    }
  }

  /** Returns the declarations from these places, less those that the settings leave out. */
  private List<Declaration> known(DocType docType, Origin... origins) {
    boolean keepsForm = settings.keepsForm();
    return new ReportedDeclarations(docType, documentUri, !keepsForm && settings.resolvesDtdUris())
        .from(origins).stream()
            .filter(item -> keepsForm ? !(item instanceof Declaration.Comment) : hasClass(item))
            .toList();
  }

  /** Whether dom4j has a class for this kind of declaration. */
  private static boolean hasClass(Declaration item) {
    return item instanceof Declaration.Element
        || item instanceof Declaration.Attribute
        || (item instanceof Declaration.Entity entity && entity.notation() == null);
  }
}
