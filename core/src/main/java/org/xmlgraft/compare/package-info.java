/**
 * Compares two documents or elements, of the same model or not, and lists what differs.
 *
 * <p>Call {@code Xml.compare} with two trees, files or strings. It returns a {@link
 * org.xmlgraft.compare.Comparison}, which holds one {@link org.xmlgraft.compare.Difference} for
 * each edit, with its XPath and value on both sides. {@link org.xmlgraft.compare.CompareOptions}
 * says what counts. By default that is nodes, names and values, but not how they were written; each
 * {@link org.xmlgraft.compare.Aspect} can be switched on or off.
 *
 * <pre>{@code
 * CompareOptions options = CompareOptions.defaults()
 *     .ignoringIndentation()
 *     .ignoringPaths("/order/@created");
 * for (Difference difference : Xml.compare(expectedFile, actualTree, options).differences()) {
 *   System.out.println(difference.description());
 * }
 * }</pre>
 *
 * <p>Where the options are not enough, a {@link org.xmlgraft.compare.KeyRule} says which elements
 * belong together, a {@link org.xmlgraft.compare.Placeholder} says which values will do, and a
 * {@link org.xmlgraft.compare.Judge} says which differences matter.
 *
 * <p>The work is done in three stages, each in a package that is not exported: {@code record}
 * copies each side into arrays, {@code match} pairs the children of corresponding elements, and
 * {@code diff} compares the pairs.
 */
@NullMarked
package org.xmlgraft.compare;

import org.jspecify.annotations.NullMarked;
