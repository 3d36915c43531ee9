package org.xmlgraft.model;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.xmlgraft.event.StreamContext;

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
  private final @Nullable AppendTarget<?, P> host;

  private Target(Class<T> resultType, boolean isDocument, @Nullable AppendTarget<?, P> host) {
    this.resultType = resultType;
    this.isDocument = isDocument;
    this.host = host;
  }

  /** Returns the target for a new document. */
  public static <P, T> Target<P, T> document(Class<T> documentType) {
    return new Target<>(documentType, true, null);
  }

  /** Returns the target for an element without a parent. */
  public static <P, T> Target<P, T> element(Class<T> elementType) {
    return new Target<>(elementType, false, null);
  }

  /**
   * Returns the target for an element or fragment that is appended to {@code host} when complete.
   */
  public static <N, P extends N, T> Target<P, T> under(
      P host, Class<T> elementType, TreeWalker<N> walker) {
    return new Target<>(
        elementType, false, new AppendTarget<N, P>(Objects.requireNonNull(host, "host"), walker));
  }

  /** Whether the result is a document. */
  public boolean isDocument() {
    return isDocument;
  }

  /** Returns the existing node that gets the element or fragment, or null. */
  public @Nullable P host() {
    return host == null ? null : host.node();
  }

  T cast(Object root) {
    return resultType.cast(root);
  }

  /** Appends a fragment to the host, and returns its first element, or else a host that is one. */
  @SuppressWarnings("unchecked") // A node of the result's type is an element.
  @Nullable P append(
      List<?> nodes, boolean mayBeDocument, FragmentSupport<P> support, StreamContext context) {
    AppendTarget<?, P> parent = Objects.requireNonNull(host);
    List<?> appended = parent.append(nodes, mayBeDocument, support, context);
    Stream<Object> candidates = Stream.concat(appended.stream(), Stream.of(parent.node()));
    return (P) candidates.filter(resultType::isInstance).findFirst().orElse(null);
  }

  @Nullable UnaryOperator<String> newHostPrefixLookup() {
    return host == null ? null : host.newPrefixLookup();
  }

  Map<String, String> hostNamespaces() {
    return host == null ? Map.of() : host.namespaces();
  }
}
