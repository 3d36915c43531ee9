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
  private final @Nullable String declaredEncoding;
  private final boolean standalone;

  /** Describes a document, with null for what is not known. */
  public DocumentInfo(@Nullable String baseUri, @Nullable String encoding, boolean standalone) {
    this(baseUri, encoding, null, standalone);
  }

  private DocumentInfo(
      @Nullable String baseUri,
      @Nullable String encoding,
      @Nullable String declaredEncoding,
      boolean standalone) {
    this.declaredEncoding = declaredEncoding;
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

  /**
   * Returns the encoding as the XML declaration spells it, such as {@code latin1}, or null if it
   * names none or the source does not tell. The spelling plays no part in {@link #equals}.
   *
   * @since 0.2.0
   */
  public @Nullable String declaredEncoding() {
    return declaredEncoding;
  }

  /**
   * Returns a copy whose XML declaration names this encoding, or none if it is null.
   *
   * @since 0.2.0
   */
  public DocumentInfo withDeclaredEncoding(@Nullable String name) {
    return new DocumentInfo(baseUri, encoding, name, standalone);
  }

  /** Whether it declared {@code standalone="yes"}. */
  public boolean standalone() {
    return standalone;
  }

  /** Returns a copy with another base URI. */
  public DocumentInfo withBaseUri(@Nullable String uri) {
    return new DocumentInfo(uri, encoding, declaredEncoding, standalone);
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
