/**
 * Writes a document in the layout of an original, by copying the original's text wherever it still
 * says the right thing.
 *
 * <p>{@code LayoutWriter} records the new document (the <em>tree</em>) as a {@code
 * RecordedDocument}, and parses the original into another, with each node's offsets. {@code
 * Partners} pairs their nodes with the comparer's alignment. Then {@code DocumentWriter} and {@code
 * NodeWriter} walk the tree: an unchanged subtree is copied whole, a changed tag goes through
 * {@code StartTagWriter}, and changed text through {@code TextWriter}. What is new takes its style
 * from {@code NeighbourStyles}.
 *
 * <p>The pairing only decides whose layout a node gets. Text is copied only after it was found to
 * mean what the tree holds, so a poor pairing makes a larger diff, never a wrong document.
 */
@NullMarked
package org.xmlgraft.write.layout;

import org.jspecify.annotations.NullMarked;
