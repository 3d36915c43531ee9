/**
 * The adapter for the W3C DOM. With it on the path, {@code Xml.from} takes a tree of this model,
 * and {@code to} builds one from text or from any other model. The nodes are the library's ordinary
 * objects. The classes here are for when that is not enough:
 *
 * <ul>
 *   <li>{@link org.xmlgraft.dom.GraftDocumentBuilderFactory} replaces {@code
 *       DocumentBuilderFactory.newInstance()} in existing code. {@link org.xmlgraft.DropIn} lists
 *       the differences.
 *   <li>{@link org.xmlgraft.dom.DomBuilders} builds under an existing node, or with your own {@code
 *       DOMImplementation}.
 *   <li>{@link org.xmlgraft.dom.DomHandler} builds from the SAX events of a parser or transformer
 *       that you run yourself.
 * </ul>
 *
 * <pre>{@code
 * Document order = Xml.read(Path.of("order.xml")).to(Document.class);
 * Xml.parse("<note>Urgent</note>").build(DomBuilders.under(order.getDocumentElement()));
 * }</pre>
 *
 * <p>{@link org.xmlgraft.dom.DomModel} is the service entry through which xmlgraft finds the
 * adapter.
 */
@NullMarked
package org.xmlgraft.dom;

import org.jspecify.annotations.NullMarked;
