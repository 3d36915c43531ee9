package org.xmlgraft.compare.match;

/**
 * Finds out whether the children of two elements fit when their order counts. Each expected child
 * takes the first actual one that fits, which leaves the most choice for the later ones.
 */
final class OrderedFit implements SiblingSearch {
  private final Siblings expected;
  private final Siblings actual;
  private final Leniency leniency;
  private int from;
  private int otherFrom;
  private int index;
  private int otherIndex;
  private int refusedForText;
  private boolean passedExtras;
  private boolean failed;

  OrderedFit(Siblings expected, Siblings actual, Leniency leniency) {
    this.expected = expected;
    this.actual = actual;
    this.leniency = leniency;
  }

  @Override
  public boolean advance() {
    while (!failed) {
      index = nextMarkup(expected, index);
      otherIndex = nextMarkup(actual, otherIndex);
      if (otherIndex == actual.size()) {
        failed = index < expected.size() || !textFits();
        return false;
      }
      if (index < expected.size()) {
        return true;
      }
      passExtra();
    }
    return false;
  }

  @Override
  public int node() {
    return expected.node(index);
  }

  @Override
  public int otherNode() {
    return actual.node(otherIndex);
  }

  @Override
  public void answer(boolean fits) {
    if (fits && textFits()) {
      from = ++index;
      otherFrom = ++otherIndex;
      refusedForText = 0;
      passedExtras = false;
    } else {
      // Each try reads the text anew, so their number is bounded.
      failed = fits && ++refusedForText > FitMatching.MOST_LOOKALIKES;
      passExtra();
    }
  }

  @Override
  public boolean succeeded() {
    return !failed;
  }

  private void passExtra() {
    failed |= !leniency.allowsExtra(actual.kind(otherIndex++));
    passedExtras = true;
  }

  private boolean textFits() {
    return leniency.textFits(
        new Gap(expected, from, index, actual, otherFrom, otherIndex), passedExtras);
  }

  private static int nextMarkup(Siblings side, int from) {
    int next = from;
    while (next < side.size() && side.isText(next)) {
      next++;
    }
    return next;
  }
}
