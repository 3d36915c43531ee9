package org.xmlgraft.event;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What all the stages of one stream share: where the source is, the XML version, and where to
 * report losses. The place is worked out only when it is asked for.
 */
@SuppressWarnings("exports")
public final class StreamContext {
  private static final StreamContext DEFAULTS = new StreamContext(new Values());

  /** Never changed once it is stored here. */
  private final Values values;

  private StreamContext(Values values) {
    this.values = values;
  }

  /** Returns a context for XML 1.0 that knows no place and reports to nobody. */
  public static StreamContext defaults() {
    return DEFAULTS;
  }

  /** Returns a copy that asks this supplier, which must be quick, for {@link #location}. */
  public StreamContext withLocator(Supplier<Location> locator) {
    return with(copy -> copy.locator = locator);
  }

  /** Returns a copy that asks this supplier, which may be slow, for {@link #path}. */
  public StreamContext withPathFinder(Supplier<@Nullable String> pathFinder) {
    return with(copy -> copy.pathFinder = pathFinder);
  }

  /**
   * Returns a copy that asks this supplier for {@link #sourceNodes}, if it {@link #tracksNodes}. A
   * stage that holds events back must answer with the nodes of the event that it is sending.
   *
   * @since 0.2.0
   */
  public StreamContext withNodeFinder(Supplier<List<SourceNode>> nodeFinder) {
    return tracksNodes() ? with(copy -> copy.nodeFinder = nodeFinder) : this;
  }

  /** Returns a copy with this XML version. */
  public StreamContext withVersion(XmlVersion version) {
    return version == values.version ? this : with(copy -> copy.version = version);
  }

  /** Returns a copy that tells builders to record the location of each node. */
  public StreamContext withLocations() {
    return with(copy -> copy.recordsLocations = true);
  }

  /** Returns a copy for a stream whose names are all {@linkplain Name#unresolved unresolved}. */
  public StreamContext withoutNamespaces() {
    return with(copy -> copy.namespaceAware = false);
  }

  /**
   * Returns a copy for a stream that is a {@linkplain Receiver fragment}, or is not.
   *
   * @since 0.2.0
   */
  public StreamContext withFragment(boolean isFragment) {
    return isFragment == values.fragment ? this : with(copy -> copy.fragment = isFragment);
  }

  /**
   * Returns a copy that asks the source to keep track of its {@link #sourceNodes}.
   *
   * @since 0.2.0
   */
  public StreamContext withNodeTracking() {
    return tracksNodes() ? this : with(copy -> copy.nodeFinder = List::of);
  }

  /**
   * Returns a copy that tells builders to note here which node became which.
   *
   * @since 0.2.0
   */
  public StreamContext withCounterparts(Counterparts counterparts) {
    return withNodeTracking().with(copy -> copy.counterparts = counterparts);
  }

  /** Returns a copy, good for one stream, that reports the first loss of each kind. */
  public StreamContext withLossListener(Consumer<? super Loss> listener) {
    return with(copy -> copy.losses = new Losses(listener, EnumSet.allOf(Loss.Kind.class)));
  }

  /** Returns the system id, line and column of the current event, as far as they are known. */
  public Location location() {
    return values.locator.get();
  }

  /** Returns the path of the current element, or null if the source is text. It may search. */
  public @Nullable String path() {
    return values.pathFinder.get();
  }

  /** Returns the XML version, which decides what characters the stream may hold. */
  public XmlVersion version() {
    return values.version;
  }

  /** Whether builders are to record the location of each node. */
  public boolean recordsLocations() {
    return values.recordsLocations;
  }

  /** Whether names have namespaces, as they do unless the caller turned that off. */
  public boolean isNamespaceAware() {
    return values.namespaceAware;
  }

  /**
   * Whether the stream is a {@linkplain Receiver fragment}, rather than a document or one element.
   *
   * @since 0.2.0
   */
  public boolean isFragment() {
    return values.fragment;
  }

  /**
   * Whether somebody wants to know the {@link #sourceNodes}.
   *
   * @since 0.2.0
   */
  public boolean tracksNodes() {
    return values.nodeFinder != null;
  }

  /**
   * Returns the node of the source tree that the current event comes from: the element throughout
   * its start tag, and several nodes for text that was joined. The list is empty at an end tag, if
   * the source is no tree, and unless this context {@link #tracksNodes}.
   *
   * @since 0.2.0
   */
  public List<SourceNode> sourceNodes() {
    return values.nodeFinder == null ? List.of() : values.nodeFinder.get();
  }

  /** Whether a loss of this kind would be heard. Ask before doing any work to detect one. */
  public boolean wants(Loss.Kind kind) {
    return values.losses != null && values.losses.unreported.contains(kind);
  }

  /** Reports a loss at the current event, unless one of its kind was reported before. */
  public void lose(Loss.Kind kind, String detail) {
    Losses losses = values.losses;
    if (losses != null && losses.unreported.remove(kind)) {
      losses.listener.accept(new Loss(kind, detail, location().withPath(path())));
    }
  }

  /** Returns an exception, for the caller to throw, placed at the current event. */
  public XmlException error(String problem) {
    return locate(new XmlException(problem));
  }

  /**
   * Returns an exception of this kind, for the caller to throw, placed at the current event.
   *
   * @since 0.2.0
   */
  public XmlException error(XmlException.Kind kind, String reason, String remedy) {
    return locate(new XmlException(kind, reason, remedy));
  }

  /**
   * Places an exception at the current event unless it has a place or is about the output, and
   * returns it.
   */
  public XmlException locate(XmlException exception) {
    // A full disk has nothing to do with the line that was being read.
    if (exception.location().equals(Location.UNKNOWN)
        && exception.kind() != XmlException.Kind.OUTPUT) {
      exception.setLocation(location().withPath(path()));
    }
    return exception;
  }

  @Nullable Counterparts counterparts() {
    return values.counterparts;
  }

  private StreamContext with(Consumer<Values> change) {
    Values copy = new Values(values);
    change.accept(copy);
    return new StreamContext(copy);
  }

  private static final class Values {
    Supplier<Location> locator = () -> Location.UNKNOWN;
    Supplier<@Nullable String> pathFinder = () -> null;
    XmlVersion version = XmlVersion.XML_1_0;
    boolean namespaceAware = true;
    boolean recordsLocations;
    boolean fragment;
    @Nullable Supplier<List<SourceNode>> nodeFinder;
    @Nullable Counterparts counterparts;
    @Nullable Losses losses;

    Values() {}

    Values(Values other) {
      locator = other.locator;
      pathFinder = other.pathFinder;
      version = other.version;
      namespaceAware = other.namespaceAware;
      recordsLocations = other.recordsLocations;
      fragment = other.fragment;
      nodeFinder = other.nodeFinder;
      counterparts = other.counterparts;
      losses = other.losses;
    }
  }

  private record Losses(Consumer<? super Loss> listener, Set<Loss.Kind> unreported) {}
}
