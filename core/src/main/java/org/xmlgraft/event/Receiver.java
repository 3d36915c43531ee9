package org.xmlgraft.event;

import java.util.Map;
import javax.xml.transform.Result;
import org.jspecify.annotations.Nullable;

/**
 * Receives a document, one element or a fragment as events. Every method does nothing unless
 * overridden.
 *
 * <pre>
 * stream   = open (document | element | fragment) close
 * document = startDocument misc* (docType misc*)? element misc* endDocument
 * fragment = child*
 * element  = startElement baseUri? namespace* attribute* startContent child* endElement
 * child    = element | characters | entityReference | misc
 * misc     = comment | processingInstruction
 * </pre>
 *
 * <p>A fragment is a sequence of nodes, as an element may hold them. The context announces one with
 * {@link StreamContext#isFragment}, and none is sent unless the caller chose such a source.
 *
 * <p>Streams that xmlgraft sends are <em>regular</em>: they keep this order, every prefix is
 * declared, attributes are unique, all characters are legal, and text outside CDATA is neither
 * empty nor followed by more such text. A receiver may rely on that. To send events of your own,
 * put a {@code Normalizer} in front of the receiver.
 *
 * <p>A JAXP transformer knows only its own kinds of {@link Result}: give it {@code new
 * ReceivingContentHandler(receiver).asResult()}.
 */
@SuppressWarnings("exports")
public interface Receiver extends Result {
  /** Begins a stream. The context serves until {@link #close} or {@link #abort}. */
  default void open(StreamContext context) {}

  /** Begins a document. The stream of an element or fragment has no such event. */
  default void startDocument(DocumentInfo info) {}

  /** Receives the document type declaration. */
  default void docType(DocType docType) {}

  /** Begins an element and its start tag. */
  default void startElement(Name name) {}

  /**
   * Gives the base URI that the current element inherits, where its parent in this stream does not
   * supply it: the element was cut out of a document, or came from an external entity. The
   * element's own {@code xml:base} is relative to it.
   */
  default void baseUri(String uri) {}

  /** Receives a namespace declaration. An empty prefix is the default; an empty URI undeclares. */
  default void namespace(String prefix, String uri) {}

  /** Receives an attribute. It is not {@code specified} if only a DTD or schema supplied it. */
  default void attribute(Name name, String value, AttributeType type, boolean specified) {}

  /** Ends the start tag. */
  default void startContent() {}

  /** Receives text, or one whole CDATA section. */
  default void characters(String text, TextKind kind) {}

  /** Receives a comment. */
  default void comment(String text) {}

  /** Receives a processing instruction, whose data may be empty. */
  default void processingInstruction(String target, String data) {}

  /** Receives a reference to a general entity that was not expanded. */
  default void entityReference(String name) {}

  /** Ends the current element. */
  default void endElement() {}

  /** Ends the document. */
  default void endDocument() {}

  /** Ends a complete stream. */
  default void close() {}

  /**
   * Ends a stream that failed or was given up, at any point and even before {@link #open}. The
   * receiver lets go of its partial work and does not throw. Behind a filter it may be told again.
   */
  default void abort() {}

  /**
   * Returns the prefixes and URIs in scope where this receiver puts what it gets, such as those of
   * the parent that a builder appends to. A fragment of text is read in these namespaces.
   *
   * @since 0.2.0
   */
  default Map<String, String> outerNamespaces() {
    return Map.of();
  }

  /** Returns the system identifier of the result, or null if this receiver keeps none. */
  @Override
  default @Nullable String getSystemId() {
    return null;
  }

  /** Sets the system identifier of the result, if this receiver has a use for one. */
  @Override
  default void setSystemId(@Nullable String systemId) {}
}
