package org.xmlgraft.compare.diff;

import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.xmlgraft.compare.Aspect;
import org.xmlgraft.compare.record.DocumentProperties;
import org.xmlgraft.compare.record.Settings;
import org.xmlgraft.event.DocType;
import org.xmlgraft.event.DocumentInfo;

/** Compares the XML declarations of two documents, and the parts of their DOCTYPEs. */
final class PrologDiffer {
  private PrologDiffer() {}

  static void compare(
      DocumentProperties expected,
      DocumentProperties actual,
      Settings settings,
      Findings findings) {
    if (!expected.isDocument() || !actual.isDocument()) {
      return;
    }
    // A DOCTYPE that only one side has is one difference, which the comparison of nodes finds.
    boolean toldAsWhole =
        settings.counts(Aspect.DOCTYPE) && (expected.docType() == null || actual.docType() == null);
    for (Aspect aspect : settings.counted) {
      String value = valueOf(expected, aspect);
      String otherValue = valueOf(actual, aspect);
      boolean comparable =
          switch (aspect) {
            case ENCODING -> value != null && otherValue != null;
            case PUBLIC_ID, SYSTEM_ID, INTERNAL_SUBSET -> !toldAsWhole;
            default -> true;
          };
      if (comparable) {
        findings.compare(aspect, 0, value, 0, otherValue);
      }
    }
  }

  /** Returns null if the document has no such value, or the aspect is not about the prolog. */
  private static @Nullable String valueOf(DocumentProperties document, Aspect aspect) {
    DocumentInfo info = Objects.requireNonNull(document.info());
    DocType docType = document.docType();
    return switch (aspect) {
      case XML_VERSION -> document.version().number();
      case STANDALONE -> info.standalone() ? "yes" : "no";
      case ENCODING -> info.encoding() == null ? null : info.encoding().toUpperCase(Locale.ROOT);
      case PUBLIC_ID -> docType == null ? null : docType.publicId();
      case SYSTEM_ID -> docType == null ? null : docType.systemId();
      case INTERNAL_SUBSET ->
          docType == null || docType.internalSubset().isEmpty()
              ? null
              : docType.internalSubsetXml();
      default -> null;
    };
  }
}
