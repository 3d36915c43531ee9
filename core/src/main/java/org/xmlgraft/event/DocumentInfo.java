package org.xmlgraft.event;

import org.jspecify.annotations.Nullable;

/**
 * What is known about a document as a whole. Its XML version is in the {@link StreamContext},
 * because a stream without a document has one too.
 *
 * @param baseUri where the document came from, or null
 * @param encoding the encoding that it was declared or found to have, or null
 * @param standalone whether it declared {@code standalone="yes"}
 */
@SuppressWarnings("exports")
public record DocumentInfo(
    @Nullable String baseUri, @Nullable String encoding, boolean standalone) {
  /** A document about which nothing is known. */
  public static final DocumentInfo UNKNOWN = new DocumentInfo(null, null, false);

  /** Returns a copy with another base URI. */
  public DocumentInfo withBaseUri(@Nullable String uri) {
    return new DocumentInfo(uri, encoding, standalone);
  }
}
