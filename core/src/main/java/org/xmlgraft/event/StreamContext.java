package org.xmlgraft.event;

import java.util.EnumSet;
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
  private static final StreamContext DEFAULTS =
      new StreamContext(
          new Place(() -> Location.UNKNOWN, () -> null), XmlVersion.XML_1_0, false, true, null);

  private final Place place;
  private final XmlVersion version;
  private final boolean recordsLocations;
  private final boolean namespaceAware;
  private final @Nullable Losses losses;

  private StreamContext(
      Place place,
      XmlVersion version,
      boolean recordsLocations,
      boolean namespaceAware,
      @Nullable Losses losses) {
    this.place = place;
    this.version = version;
    this.recordsLocations = recordsLocations;
    this.namespaceAware = namespaceAware;
    this.losses = losses;
  }

  /** Returns a context for XML 1.0 that knows no place and reports to nobody. */
  public static StreamContext defaults() {
    return DEFAULTS;
  }

  /** Returns a copy that asks this supplier, which must be quick, for {@link #location}. */
  public StreamContext withLocator(Supplier<Location> locator) {
    Place moved = new Place(locator, place.pathFinder);
    return new StreamContext(moved, version, recordsLocations, namespaceAware, losses);
  }

  /** Returns a copy that asks this supplier, which may be slow, for {@link #path}. */
  public StreamContext withPathFinder(Supplier<@Nullable String> pathFinder) {
    Place moved = new Place(place.locator, pathFinder);
    return new StreamContext(moved, version, recordsLocations, namespaceAware, losses);
  }

  /** Returns a copy with this XML version. */
  public StreamContext withVersion(XmlVersion version) {
    return new StreamContext(place, version, recordsLocations, namespaceAware, losses);
  }

  /** Returns a copy that tells builders to record the location of each node. */
  public StreamContext withLocations() {
    return new StreamContext(place, version, true, namespaceAware, losses);
  }

  /** Returns a copy for a stream whose names are all {@linkplain Name#unresolved unresolved}. */
  public StreamContext withoutNamespaces() {
    return new StreamContext(place, version, recordsLocations, false, losses);
  }

  /** Returns a copy, good for one stream, that reports the first loss of each kind. */
  public StreamContext withLossListener(Consumer<? super Loss> listener) {
    Losses fresh = new Losses(listener, EnumSet.allOf(Loss.Kind.class));
    return new StreamContext(place, version, recordsLocations, namespaceAware, fresh);
  }

  /** Returns the system id, line and column of the current event, as far as they are known. */
  public Location location() {
    return place.locator.get();
  }

  /** Returns the path of the current element, or null if the source is text. It may search. */
  public @Nullable String path() {
    return place.pathFinder.get();
  }

  /** Returns the XML version, which decides what characters the stream may hold. */
  public XmlVersion version() {
    return version;
  }

  /** Whether builders are to record the location of each node. */
  public boolean recordsLocations() {
    return recordsLocations;
  }

  /** Whether names have namespaces, as they do unless the caller turned that off. */
  public boolean isNamespaceAware() {
    return namespaceAware;
  }

  /** Whether a loss of this kind would be heard. Ask before doing any work to detect one. */
  public boolean wants(Loss.Kind kind) {
    return losses != null && losses.unreported.contains(kind);
  }

  /** Reports a loss at the current event, unless one of its kind was reported before. */
  public void lose(Loss.Kind kind, String detail) {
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

  /** Places an exception at the current event unless it has a place, and returns it. */
  public XmlException locate(XmlException exception) {
    if (exception.location().equals(Location.UNKNOWN)) {
      exception.setLocation(location().withPath(path()));
    }
    return exception;
  }

  private record Place(Supplier<Location> locator, Supplier<@Nullable String> pathFinder) {}

  private record Losses(Consumer<? super Loss> listener, Set<Loss.Kind> unreported) {}
}
