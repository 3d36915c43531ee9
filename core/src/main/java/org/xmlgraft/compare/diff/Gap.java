package org.xmlgraft.compare.diff;

import org.xmlgraft.compare.match.Siblings;

/** The siblings of both sides between two neighbouring pairs. The ends are exclusive. */
record Gap(Siblings expected, int from, int to, Siblings actual, int otherFrom, int otherTo) {}
