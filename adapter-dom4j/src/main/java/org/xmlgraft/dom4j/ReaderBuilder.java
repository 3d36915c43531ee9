package org.xmlgraft.dom4j;

import java.util.List;
import java.util.stream.Stream;
import org.dom4j.Branch;
import org.dom4j.Document;
import org.dom4j.DocumentType;
import org.dom4j.Element;
import org.dom4j.io.SAXReader;
import org.jspecify.annotations.Nullable;
import org.xml.sax.InputSource;
import org.xmlgraft.event.Declaration;
import org.xmlgraft.event.DocType;
import org.xmlgraft.event.DocumentInfo;
import org.xmlgraft.model.Target;

/** Builds one document as a {@link SAXReader} is set to, and calls its element handlers. */
final class ReaderBuilder extends Dom4jBuilder<Document> {
  private final SAXReader settings;
  private final InputSource input;
  private final ElementHandlers.@Nullable Dispatcher dispatcher;

  ReaderBuilder(SAXReader settings, ElementHandlers handlers, InputSource input) {
    super(Target.document(Document.class), settings.getDocumentFactory());
    this.settings = settings;
    this.input = input;
    this.dispatcher = handlers.newDispatcher();
  }

  @Override
  protected Branch newDocument(DocumentInfo info) {
    // As in dom4j, the name is the system id as given, and characters have no declared encoding.
    String encoding = input.getCharacterStream() != null ? input.getEncoding() : info.encoding();
    Document document =
        (Document)
            super.newDocument(new DocumentInfo(input.getSystemId(), encoding, info.standalone()));
    document.setEntityResolver(settings.getEntityResolver());
    return document;
  }

  @Override
  protected Object addDocType(Branch document, DocType docType) {
    DocType kept =
        settings.isIncludeInternalDTDDeclarations()
            ? docType
            : new DocType(docType.name(), docType.publicId(), docType.systemId(), List.of());
    DocumentType node = (DocumentType) super.addDocType(document, kept);
    List<Declaration> external =
        settings.isIncludeExternalDTDDeclarations() ? externalDeclarations(docType) : List.of();
    if (!external.isEmpty()) {
      node.setExternalDeclarations(Dom4jDeclarations.toDom4j(external));
    }
    return node;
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

  /** dom4j counts what a parameter entity declares as external, wherever the reference is. */
  private static List<Declaration> externalDeclarations(DocType docType) {
    Stream<Declaration> fromEntities =
        docType.internalSubset().stream()
            .flatMap(
                item ->
                    item instanceof Declaration.ParameterReference reference
                        ? reference.declarations().stream()
                        : Stream.empty());
    return Stream.concat(fromEntities, docType.externalSubset().stream())
        .filter(item -> !(item instanceof Declaration.Comment))
        .toList();
  }
}
