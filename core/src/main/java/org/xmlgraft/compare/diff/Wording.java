package org.xmlgraft.compare.diff;

import org.xmlgraft.compare.Aspect;

/** Writes the descriptions of differences. */
public final class Wording {
  private Wording() {}

  /** Returns what an aspect is called in a sentence. */
  public static String nameOf(Aspect aspect) {
    return switch (aspect) {
      case ELEMENT -> "element";
      case ATTRIBUTE -> "attribute";
      case TEXT -> "text";
      case COMMENT -> "comment";
      case PROCESSING_INSTRUCTION -> "instruction";
      case ENTITY_REFERENCE -> "entity reference";
      case PREFIX -> "prefix";
      case NAMESPACE_DECLARATION -> "namespace declaration";
      case CDATA -> "CDATA markup";
      case ATTRIBUTE_ORDER -> "attribute order";
      case ATTRIBUTE_TYPE -> "attribute type";
      case DEFAULTED_ATTRIBUTE -> "attribute origin";
      case DOCTYPE -> "DOCTYPE";
      case PUBLIC_ID -> "public id";
      case SYSTEM_ID -> "system id";
      case INTERNAL_SUBSET -> "internal subset";
      case XML_VERSION -> "XML version";
      case STANDALONE -> "standalone";
      case ENCODING -> "encoding";
    };
  }
}
