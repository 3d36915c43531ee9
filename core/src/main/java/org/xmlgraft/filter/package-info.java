/**
 * Filters, which change or check events on their way from a source to a builder or writer. They
 * work alike for text and for trees of every model.
 *
 * <ul>
 *   <li>{@link org.xmlgraft.filter.Stripper} removes whitespace, and {@link
 *       org.xmlgraft.filter.CommentStripper} removes comments and instructions.
 *   <li>{@link org.xmlgraft.filter.Renamer} changes a namespace or a prefix.
 *   <li>{@link org.xmlgraft.filter.IdFilter} keeps one element, and {@link
 *       org.xmlgraft.filter.Filters} has a few small ones.
 * </ul>
 *
 * <pre>
 * String text =
 *     Xml.read(file)
 *         .filter(CommentStripper.COMMENTS)
 *         .filter(Renamer.namespace("urn:old", "urn:new"))
 *         .asString();
 * </pre>
 *
 * <p>A {@link org.xmlgraft.filter.Filter} of your own extends {@link
 * org.xmlgraft.event.ProxyReceiver}, or {@link org.xmlgraft.filter.StartTagBuffer} if it must see a
 * whole start tag before it decides. It need not declare namespaces or join text: a {@link
 * org.xmlgraft.filter.Normalizer} repairs its output.
 */
@NullMarked
package org.xmlgraft.filter;

import org.jspecify.annotations.NullMarked;
