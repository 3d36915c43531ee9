/**
 * The second stage of a comparison: {@code Alignment} decides which children of two elements
 * correspond. Equal subtrees are found by their {@code SubtreeHashes}, and changed ones by key, by
 * similarity or by name.
 *
 * <p>Hashes only guide the pairing. They never decide that two nodes are the same, so a collision
 * can lengthen the list of differences but cannot hide one.
 */
@NullMarked
package org.xmlgraft.compare.match;

import org.jspecify.annotations.NullMarked;
