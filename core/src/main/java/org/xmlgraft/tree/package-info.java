/**
 * Two trees that need no other library. Both keep everything that was read, and both are read
 * through {@link org.xmlgraft.tree.TreeNode}.
 *
 * <ul>
 *   <li>A {@link org.xmlgraft.tree.TinyDocument} is immutable and lies in a few arrays. Use it to
 *       keep many documents in memory, or to share one between threads.
 *   <li>A {@link org.xmlgraft.tree.LinkedDocument} has an object for each node and can be edited.
 *       It refuses any edit that would make it ill-formed.
 * </ul>
 *
 * <pre>
 * TinyDocument template = Xml.read(file).to(TinyDocument.class);
 * LinkedElement copy = Xml.from(template).to(LinkedElement.class);
 * copy.setAttribute(Name.of("checked"), "yes");
 * </pre>
 *
 * <p>For more choices, use a {@link org.xmlgraft.tree.TinyBuilder} or a {@link
 * org.xmlgraft.tree.LinkedTreeBuilder}.
 */
@NullMarked
package org.xmlgraft.tree;

import org.jspecify.annotations.NullMarked;
