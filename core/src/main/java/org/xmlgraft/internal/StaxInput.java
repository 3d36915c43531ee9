package org.xmlgraft.internal;

import org.xml.sax.InputSource;

/** Carries the caller's StAX stream or event reader to the code that reads SAX input. */
public final class StaxInput extends InputSource {
  private final Object reader;

  /** Wraps an {@code XMLStreamReader} or {@code XMLEventReader}. */
  public StaxInput(Object reader) {
    this.reader = reader;
  }

  /** Returns the reader. */
  public Object reader() {
    return reader;
  }
}
