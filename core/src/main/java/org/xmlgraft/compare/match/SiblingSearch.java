package org.xmlgraft.compare.match;

/**
 * A search for pairs among siblings, which must ask whether one subtree fits another. The answer
 * may need another such search. To avoid recursion, a search does not call {@link SubtreeFit}: it
 * pauses with its question, and is resumed with the answer.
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
