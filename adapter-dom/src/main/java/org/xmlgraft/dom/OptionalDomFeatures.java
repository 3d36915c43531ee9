package org.xmlgraft.dom;

import java.io.StringReader;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.DOMErrorHandler;
import org.w3c.dom.DOMException;
import org.w3c.dom.DOMImplementation;
import org.w3c.dom.Document;
import org.w3c.dom.DocumentType;
import org.w3c.dom.NamedNodeMap;
import org.w3c.dom.ls.DOMImplementationLS;
import org.w3c.dom.ls.LSException;
import org.w3c.dom.ls.LSInput;
import org.w3c.dom.ls.LSParser;
import org.w3c.dom.ls.LSResourceResolver;
import org.xmlgraft.event.DocType;

/**
 * Uses the parts of the DOM interfaces that an implementation may lack. XMLBeans and dom4j, for
 * example, implement most of Level 2, and throw an exception of their choice for the rest.
 */
final class OptionalDomFeatures {
  private OptionalDomFeatures() {}

  /** Does something that a DOM may not support, and returns whether it was done. */
  static boolean attempt(Runnable step) {
    Supplier<Boolean> done =
        () -> {
          step.run();
          return true;
        };
    return ask(done) != null;
  }

  /**
   * Returns whether the answer is yes, which it is not if the DOM does not support the question.
   */
  static boolean holds(Supplier<Boolean> question) {
    return Objects.equals(ask(question), true);
  }

  /** Returns the answer, or null from a DOM that does not support the question. */
  static <V> @Nullable V ask(Supplier<? extends @Nullable V> question) {
    try {
      return question.get();
    } catch (RuntimeException | AbstractMethodError e) {
      // The error comes from an implementation that was compiled before DOM Level 3.
      return null;
    }
  }

  /** Returns a document without children, though not every implementation will create one. */
  static Document emptyDocument(DOMImplementation implementation) {
    if (JdkDom.is(implementation)) {
      return implementation.createDocument(null, null, null);
    }
    Document document = implementation.createDocument("urn:xmlgraft", "stub", null);
    document.removeChild(document.getDocumentElement());
    return document;
  }

  /** Has the implementation parse text, opening nothing. Null if it has no parser or refuses. */
  static @Nullable Document parse(DOMImplementation implementation, String xml) {
    if (!(implementation instanceof DOMImplementationLS loader)) {
      return null;
    }
    try {
      LSParser parser = loader.createLSParser(DOMImplementationLS.MODE_SYNCHRONOUS, null);
      LSResourceResolver nothing = (type, uri, publicId, systemId, base) -> input(loader, "");
      DOMErrorHandler quiet = error -> true;
      parser.getDomConfig().setParameter("resource-resolver", nothing);
      parser.getDomConfig().setParameter("error-handler", quiet);
      Document parsed = parser.parse(input(loader, xml));
      // A specialised DOM may inherit the parser of the general one.
      Class<?> wanted = emptyDocument(implementation).getClass();
      return wanted.isInstance(parsed) ? parsed : null;
    } catch (DOMException | LSException | UnsupportedOperationException e) {
      return null;
    }
  }

  /** Appends a DOCTYPE that has no internal subset. Returns null if the DOM takes none. */
  static @Nullable DocumentType appendDocType(
      DOMImplementation implementation, Document document, DocType docType) {
    DocumentType node =
        ask(
            () ->
                implementation.createDocumentType(
                    docType.name(), docType.publicId(), docType.systemId()));
    if (node == null || attempt(() -> document.appendChild(node))) {
      return node;
    }
    // Some take a DOCTYPE that has no owner only when they create the document.
    return ask(() -> (DocumentType) document.appendChild(document.importNode(node, false)));
  }

  /** Copies entities and notations to a DOCTYPE in its document, if that lets them in. */
  static void copyDeclarations(DocumentType from, DocumentType to) {
    attempt(() -> copy(from.getEntities(), to.getEntities(), to.getOwnerDocument()));
    attempt(() -> copy(from.getNotations(), to.getNotations(), to.getOwnerDocument()));
  }

  private static void copy(NamedNodeMap from, @Nullable NamedNodeMap to, Document owner) {
    for (int i = 0; to != null && i < from.getLength(); i++) {
      to.setNamedItem(owner.importNode(from.item(i), false));
    }
  }

  private static LSInput input(DOMImplementationLS loader, String text) {
    LSInput input = loader.createLSInput();
    input.setCharacterStream(new StringReader(text));
    return input;
  }
}
