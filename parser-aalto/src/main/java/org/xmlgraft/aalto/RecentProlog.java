package org.xmlgraft.aalto;

import java.util.Arrays;
import java.util.Objects;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;
import org.xmlgraft.read.ReadOptions;

/**
 * Remembers how the last document began. Messages tend to begin alike, and reading a declaration
 * and DOCTYPE can take longer than all the rest.
 */
final class RecentProlog {
  private @Nullable Declared declared;
  private @Nullable Typed typed;

  /** Does as {@link XmlDeclaration#of}. */
  XmlDeclaration declaration(String head, boolean isDecoded) throws XMLStreamException {
    if (declared == null || declared.isDecoded != isDecoded || !declared.head.equals(head)) {
      declared = new Declared(head, isDecoded, XmlDeclaration.of(head, isDecoded));
    }
    return declared.result;
  }

  /** Does as {@link BareDocType#of}. */
  BareDocType docType(byte[] prolog, Origin origin, ReadOptions options) throws XMLStreamException {
    if (typed == null || !typed.isFor(prolog, origin, options)) {
      typed = new Typed(prolog, origin, options);
    }
    return typed.result;
  }

  private record Declared(String head, boolean isDecoded, XmlDeclaration result) {}

  private static final class Typed {
    private final byte[] prolog;
    private final @Nullable String systemId;
    private final boolean isDecoded;
    private final ReadOptions options;
    private final BareDocType result;

    Typed(byte[] prolog, Origin origin, ReadOptions options) throws XMLStreamException {
      this.prolog = prolog;
      this.systemId = origin.systemId();
      this.isDecoded = origin.isDecoded();
      this.options = options;
      this.result = BareDocType.of(prolog, origin, options);
    }

    boolean isFor(byte[] otherProlog, Origin origin, ReadOptions otherOptions) {
      return options.equals(otherOptions)
          && isDecoded == origin.isDecoded()
          && Objects.equals(systemId, origin.systemId())
          && Arrays.equals(prolog, otherProlog);
    }
  }
}
