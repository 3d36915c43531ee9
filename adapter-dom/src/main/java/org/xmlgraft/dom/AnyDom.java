package org.xmlgraft.dom;

import java.io.StringReader;
import java.util.function.BooleanSupplier;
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

/** Gets as much from a DOM of unknown make as it allows, through the standard interfaces alone. */
final class AnyDom {
  private AnyDom() {}

  /** Does something that a DOM may not support, and returns whether it was done. */
  static boolean attempt(Runnable step) {
    return ask(
        () -> {
          step.run();
          return true;
        });
  }

  /** Returns the answer, or false from a DOM that does not support the question. */
  static boolean ask(BooleanSupplier question) {
    try {
      return question.getAsBoolean();
    } catch (DOMException | UnsupportedOperationException | AbstractMethodError e) {
      // The error comes from an implementation that is older than DOM level 3.
      return false;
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
    } catch (DOMException | LSException e) {
      return null;
    }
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
