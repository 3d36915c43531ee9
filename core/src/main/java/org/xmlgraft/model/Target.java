package org.xmlgraft.model;

import java.util.Objects;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Where a {@link TreeBuilder} puts what it builds.
 *
 * @param <P> the model's type for nodes that have children
 * @param <T> the type of the result
 */
@SuppressWarnings("exports")
public final class Target<P, T> {
  private final Class<T> resultType;
  private final boolean isDocument;
  private final @Nullable P host;
  private final BooleanSupplier hostHasDefaultNamespace;

  private Target(
      Class<T> resultType,
      boolean isDocument,
      @Nullable P host,
      BooleanSupplier hostHasDefaultNamespace) {
    this.resultType = resultType;
    this.isDocument = isDocument;
    this.host = host;
    this.hostHasDefaultNamespace = hostHasDefaultNamespace;
  }

  /** Returns the target for a new document. */
  public static <P, T> Target<P, T> document(Class<T> documentType) {
    return new Target<>(documentType, true, null, () -> false);
  }

  /** Returns the target for an element without a parent. */
  public static <P, T> Target<P, T> element(Class<T> elementType) {
    return new Target<>(elementType, false, null, () -> false);
  }

  /** Returns the target for an element that is appended to {@code host} once it is complete. */
  public static <N, P extends N, T> Target<P, T> under(
      P host, Class<T> elementType, TreeWalker<N> walker) {
    Objects.requireNonNull(host, "host");
    return new Target<>(
        elementType, false, host, () -> new Ancestry<N>(walker, host).namespaces().containsKey(""));
  }

  /** Whether the result is a document. */
  public boolean isDocument() {
    return isDocument;
  }

  /** Returns the existing node that gets the element, or null. */
  public @Nullable P host() {
    return host;
  }

  T cast(Object root) {
    return resultType.cast(root);
  }

  boolean hostHasDefaultNamespace() {
    return hostHasDefaultNamespace.getAsBoolean();
  }
}
