package org.xmlgraft.compare;

/** The siblings of both sides that stand between the same two pairs. The ends are exclusive. */
record Gap(Siblings expected, int from, int to, Siblings actual, int otherFrom, int otherTo) {}
