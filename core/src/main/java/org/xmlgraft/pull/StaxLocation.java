package org.xmlgraft.pull;

import org.jspecify.annotations.Nullable;
import org.xmlgraft.event.Location;

/** One of our locations through StAX's interface. */
record StaxLocation(Location place) implements javax.xml.stream.Location {
  @Override
  public int getLineNumber() {
    return place.line();
  }

  @Override
  public int getColumnNumber() {
    return place.column();
  }

  @Override
  public int getCharacterOffset() {
    return -1;
  }

  @Override
  public @Nullable String getPublicId() {
    return null;
  }

  @Override
  public @Nullable String getSystemId() {
    return place.systemId();
  }

  @Override
  public String toString() {
    return place.toString();
  }
}
