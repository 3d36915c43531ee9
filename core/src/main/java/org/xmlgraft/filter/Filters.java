package org.xmlgraft.filter;

/** Small filters that need no class of their own. All of them are serializable. */
public final class Filters {
  private Filters() {}

  /** Returns a filter that leaves out the attributes which only a DTD or schema supplied. */
  public static Filter withoutDefaultedAttributes() {
    return DefaultedAttributeRemover.INSTANCE;
  }
}
