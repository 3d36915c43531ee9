/**
 * The adapter for XOM. With it on the path, {@code Xml.from} takes a tree of this model, and {@code
 * to} builds one from text or from any other model. The nodes are the library's ordinary objects.
 * The classes here are for when that is not enough:
 *
 * <ul>
 *   <li>{@link org.xmlgraft.xom.GraftBuilder} replaces XOM's {@code Builder} in existing code.
 *       {@link org.xmlgraft.DropIn} lists the differences.
 *   <li>{@link org.xmlgraft.xom.XomBuilders} builds under an existing node, or with your own {@code
 *       NodeFactory}.
 *   <li>{@link org.xmlgraft.xom.XomHandler} builds from the SAX events of a parser or transformer
 *       that you run yourself.
 * </ul>
 *
 * <pre>{@code
 * Document order = new GraftBuilder().build(new File("order.xml"));
 * Xml.parse("<note>Urgent</note>").build(XomBuilders.under(order.getRootElement()));
 * }</pre>
 *
 * <p>{@link org.xmlgraft.xom.XomModel} is the service entry through which xmlgraft finds the
 * adapter.
 */
@NullMarked
package org.xmlgraft.xom;

import org.jspecify.annotations.NullMarked;
