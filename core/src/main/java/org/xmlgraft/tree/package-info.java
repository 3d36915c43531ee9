/**
 * Two trees that need no other library, both read through {@link org.xmlgraft.tree.TreeNode}: the
 * compact, immutable tree of a {@link org.xmlgraft.tree.TinyBuilder}, and the tree of objects of a
 * {@link org.xmlgraft.tree.LinkedTreeBuilder}.
 */
@NullMarked
package org.xmlgraft.tree;

import org.jspecify.annotations.NullMarked;
