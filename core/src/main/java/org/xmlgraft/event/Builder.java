package org.xmlgraft.event;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A receiver that makes something, usually a tree. A builder serves one stream at a time, and any
 * number in turn, whether or not the last one failed.
 *
 * @param <T> what it builds
 */
@SuppressWarnings("exports")
public abstract class Builder<T> implements Receiver {
  private final List<BuilderMonitor> monitors = new ArrayList<>(0);
  private StreamContext context = StreamContext.defaults();
  private @Nullable String systemId;
  private @Nullable String baseUri;
  private boolean complete;

  /** Creates a builder that has built nothing yet. */
  protected Builder() {}

  /**
   * Returns the root as far as it has been built: a document, or an element where there is no
   * document. It is null before the first node, after a failure and after {@link #reset}.
   */
  public abstract @Nullable T currentRoot();

  /**
   * Returns what the last stream built.
   *
   * @throws IllegalStateException if no stream has been completed since the last reset or failure
   */
  public final T result() {
    T root = complete ? currentRoot() : null;
    if (root == null) {
      throw new IllegalStateException(
          complete
              ? "The stream was received, but gave no result to return: use sendTo rather than build"
              : "Nothing has been built: send a whole stream first");
    }
    return root;
  }

  /**
   * Whether this builder can take a {@linkplain Receiver fragment}. If not, which is the default, a
   * source gives it a fragment with one element as a document, and refuses any other.
   *
   * @since 0.2.0
   */
  public boolean acceptsFragments() {
    return false;
  }

  /** Lets go of what was built. The system identifier and base URI stay as they were set. */
  public final void reset() {
    complete = false;
    context = StreamContext.defaults();
    monitors.forEach(BuilderMonitor::forgetDocument);
    clear();
  }

  @Override
  public final void open(StreamContext context) {
    reset();
    if (context.isFragment() && !acceptsFragments()) {
      throw context.error(
          XmlException.Kind.USAGE,
          "This builder needs a document or one element, but the source is a fragment.",
          "Pass the builder itself to XmlSource.build, or use one that acceptsFragments().");
    }
    this.context = context;
    begin();
  }

  @Override
  public final void close() {
    finish();
    complete = true;
    context = StreamContext.defaults();
  }

  @Override
  public final void abort() {
    reset();
  }

  @Override
  public final @Nullable String getSystemId() {
    return systemId;
  }

  /** Names the result. Unless a base URI is set too, this replaces the source's base URI. */
  @Override
  public final void setSystemId(@Nullable String systemId) {
    this.systemId = systemId;
  }

  /** Returns the base URI that was set, or else the system identifier, or null. */
  public final @Nullable String getBaseUri() {
    return baseUri != null ? baseUri : systemId;
  }

  /** Sets the base URI of the result, in place of the source's. */
  public final void setBaseUri(@Nullable String baseUri) {
    this.baseUri = baseUri;
  }

  /** Returns the context of the current stream. */
  protected final StreamContext context() {
    return context;
  }

  /** Called when a stream begins, after {@link #clear}. */
  protected void begin() {}

  /** Called when a stream is complete. */
  protected void finish() {}

  /** Drops every reference to what was built, finished or not. */
  protected abstract void clear();

  /** Whether a {@link BuilderMonitor} or {@link Counterparts} wait for {@link #nodeBuilt}. */
  protected final boolean isMonitored() {
    return !monitors.isEmpty() || context.counterparts() != null;
  }

  /** Shows a new node to whoever {@linkplain #isMonitored waits for it}. */
  protected final void nodeBuilt(NodeKind kind, Object node) {
    nodeBuilt(kind, null, node);
  }

  /**
   * Shows a new node with its name, without which an attribute finds no counterpart. The name is
   * null for all but elements and attributes.
   *
   * @since 0.2.0
   */
  protected final void nodeBuilt(NodeKind kind, @Nullable Name name, Object node) {
    tellMonitors(kind, node);
    Counterparts counterparts = context.counterparts();
    if (counterparts != null) {
      counterparts.add(context.sourceNodes(), kind, name, node);
    }
  }

  /**
   * Shows a node that takes the place of one that was built before.
   *
   * @since 0.2.0
   */
  protected final void nodeReplaced(NodeKind kind, Object old, Object replacement) {
    tellMonitors(kind, replacement);
    Counterparts counterparts = context.counterparts();
    if (counterparts != null) {
      counterparts.replace(old, replacement);
    }
  }

  private void tellMonitors(NodeKind kind, Object node) {
    for (int i = 0; i < monitors.size(); i++) {
      monitors.get(i).built(kind, node);
    }
  }

  final void addMonitor(BuilderMonitor monitor) {
    monitors.add(monitor);
  }
}
