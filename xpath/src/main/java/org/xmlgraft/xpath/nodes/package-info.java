/**
 * Shows a tree of any model as XPath sees it. Models keep text in pieces, and most cannot tell a
 * node's place among its siblings quickly. So an evaluation puts a {@link
 * org.xmlgraft.xpath.nodes.PathNode} over each node that it reaches, which knows both.
 */
@NullMarked
package org.xmlgraft.xpath.nodes;

import org.jspecify.annotations.NullMarked;
