package org.xmlgraft.compare.match;

/** The siblings of both sides between two neighbouring pairs. The ends are exclusive. */
public record Gap(
    Siblings expected, int from, int to, Siblings actual, int otherFrom, int otherTo) {}
