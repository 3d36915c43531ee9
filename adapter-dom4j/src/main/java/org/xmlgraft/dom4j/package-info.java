/**
 * The adapter for dom4j. With it on the path, {@code Xml.from} takes a tree of this model, and
 * {@code to} builds one from text or from any other model. The nodes are the library's ordinary
 * objects. The classes here are for when that is not enough:
 *
 * <ul>
 *   <li>{@link org.xmlgraft.dom4j.GraftSaxReader} replaces {@code SAXReader} in existing code.
 *       {@link org.xmlgraft.DropIn} lists the differences.
 *   <li>{@link org.xmlgraft.dom4j.Dom4jBuilders} builds under an existing node, or with your own
 *       {@code DocumentFactory}.
 *   <li>{@link org.xmlgraft.dom4j.Dom4jHandler} builds from the SAX events of a parser or
 *       transformer that you run yourself.
 * </ul>
 *
 * <pre>{@code
 * Document order = new GraftSaxReader().read(new File("order.xml"));
 * Xml.parse("<note>Urgent</note>").build(Dom4jBuilders.under(order.getRootElement()));
 * }</pre>
 *
 * <p>{@link org.xmlgraft.dom4j.Dom4jModel} is the service entry through which xmlgraft finds the
 * adapter.
 */
@NullMarked
package org.xmlgraft.dom4j;

import org.jspecify.annotations.NullMarked;
