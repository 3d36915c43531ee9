package org.xmlgraft.filter;

import org.xmlgraft.internal.NameTest;

/** Small filters that need no class of their own. All of them are serializable. */
public final class Filters {
  private Filters() {}

  /** Returns a filter that leaves out the attributes which only a DTD or schema supplied. */
  public static Filter withoutDefaultedAttributes() {
    return DefaultedAttributeRemover.INSTANCE;
  }

  /**
   * Returns a filter that refuses any other root element, before anything is built or written.
   *
   * @param nameTest <code>{uri}name</code>, a name in no namespace, or another {@link Stripper}
   *     test
   */
  public static Filter expectingRoot(String nameTest) {
    return new ExpectedRoot(NameTest.parse(nameTest));
  }
}
