package org.xmlgraft.event;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What is known about a document as a whole. Immutable. Its XML version is in the {@link
 * StreamContext}, because a stream without a document has one too.
 */
@SuppressWarnings("exports")
public final class DocumentInfo {
  /** A document about which nothing is known. */
  public static final DocumentInfo UNKNOWN = new DocumentInfo(null, null, false);

  private final @Nullable String baseUri;
  private final @Nullable String encoding;
  private final boolean standalone;

  /** Describes a document, with null for what is not known. */
  public DocumentInfo(@Nullable String baseUri, @Nullable String encoding, boolean standalone) {
    this.baseUri = baseUri;
    this.encoding = encoding;
    this.standalone = standalone;
  }

  /** Returns where the document came from, or null. */
  public @Nullable String baseUri() {
    return baseUri;
  }

  /** Returns the encoding that it was declared or found to have, or null. */
  public @Nullable String encoding() {
    return encoding;
  }

  /** Whether it declared {@code standalone="yes"}. */
  public boolean standalone() {
    return standalone;
  }

  /** Returns a copy with another base URI. */
  public DocumentInfo withBaseUri(@Nullable String uri) {
    return new DocumentInfo(uri, encoding, standalone);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof DocumentInfo that
        && Objects.equals(baseUri, that.baseUri)
        && Objects.equals(encoding, that.encoding)
        && standalone == that.standalone;
  }

  @Override
  public int hashCode() {
    return Objects.hash(baseUri, encoding, standalone);
  }

  @Override
  public String toString() {
    return "DocumentInfo[baseUri=%s, encoding=%s, standalone=%s]"
        .formatted(baseUri, encoding, standalone);
  }
}
