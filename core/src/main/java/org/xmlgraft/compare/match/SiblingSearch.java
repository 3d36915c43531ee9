package org.xmlgraft.compare.match;

/**
 * A search among siblings that must know whether one subtree fits another. Finding that out may
 * take another such search, so it does not call {@link SubtreeFit} but pauses with a question. That
 * keeps the depth of a document off the stack.
 */
interface SiblingSearch {
  /** Goes on until there is a question, and returns false if the search is over instead. */
  boolean advance();

  /** Returns the expected node that the question is about. */
  int node();

  /** Returns the actual node that the question is about. */
  int otherNode();

  void answer(boolean fits);

  /** Whether the finished search found a place for everything. */
  boolean succeeded();
}
