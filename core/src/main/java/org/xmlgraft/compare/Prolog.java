package org.xmlgraft.compare;

import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.xmlgraft.event.DocType;
import org.xmlgraft.event.DocumentInfo;
import org.xmlgraft.event.XmlVersion;

/** What a document says about itself. A lone element has no {@code info}. */
record Prolog(XmlVersion version, @Nullable DocumentInfo info, @Nullable DocType docType) {
  static final Prolog NONE = new Prolog(XmlVersion.XML_1_0, null, null);

  boolean isDocument() {
    return info != null;
  }

  /** Reports how the actual side's prolog differs from this one. */
  void compareTo(Prolog actual, Settings settings, Findings findings) {
    if (info == null || actual.info == null) {
      return;
    }
    // A DOCTYPE that only one side has is one difference, which the comparison of nodes finds.
    boolean toldAsWhole =
        settings.counts(Aspect.DOCTYPE) && (docType == null || actual.docType == null);
    boolean encodingsKnown = info.encoding() != null && actual.info.encoding() != null;
    for (Aspect aspect : settings.counted) {
      boolean comparable =
          switch (aspect) {
            case XML_VERSION, STANDALONE -> true;
            case ENCODING -> encodingsKnown;
            case PUBLIC_ID, SYSTEM_ID, INTERNAL_SUBSET -> !toldAsWhole;
            default -> false;
          };
      if (comparable) {
        findings.compare(aspect, 0, valueOf(aspect), 0, actual.valueOf(aspect));
      }
    }
  }

  private @Nullable String valueOf(Aspect aspect) {
    DocumentInfo known = Objects.requireNonNull(info);
    return switch (aspect) {
      case XML_VERSION -> version.number();
      case STANDALONE -> known.standalone() ? "yes" : "no";
      case ENCODING -> Objects.requireNonNull(known.encoding()).toUpperCase(Locale.ROOT);
      case PUBLIC_ID -> docType == null ? null : docType.publicId();
      case SYSTEM_ID -> docType == null ? null : docType.systemId();
      default ->
          docType == null || docType.internalSubset().isEmpty()
              ? null
              : docType.internalSubsetXml();
    };
  }
}
