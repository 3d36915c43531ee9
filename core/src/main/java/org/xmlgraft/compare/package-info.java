/**
 * Compares two documents through their events. Start from {@code Xml.compare}.
 *
 * <p>Each side is recorded into arrays. If those differ, hashes of the subtrees guide the pairing
 * of siblings, and each pair is then compared for real: a hash never decides that two nodes are the
 * same.
 */
@NullMarked
package org.xmlgraft.compare;

import org.jspecify.annotations.NullMarked;
