/**
 * The adapter for JDOM2. With it on the path, {@code Xml.from} takes a tree of this model, and
 * {@code to} builds one from text or from any other model. The nodes are the library's ordinary
 * objects. The classes here are for when that is not enough:
 *
 * <ul>
 *   <li>{@link org.xmlgraft.jdom2.GraftSaxBuilder} replaces {@code SAXBuilder} in existing code.
 *       {@link org.xmlgraft.DropIn} lists the differences.
 *   <li>{@link org.xmlgraft.jdom2.Jdom2Builders} builds under an existing node, or with your own
 *       {@code JDOMFactory}.
 *   <li>{@link org.xmlgraft.jdom2.Jdom2Handler} builds from the SAX events of a parser or
 *       transformer that you run yourself.
 * </ul>
 *
 * <pre>{@code
 * Document order = new GraftSaxBuilder().build(new File("order.xml"));
 * Xml.parse("<note>Urgent</note>").build(Jdom2Builders.under(order.getRootElement()));
 * }</pre>
 *
 * <p>{@link org.xmlgraft.jdom2.Jdom2Model} is the service entry through which xmlgraft finds the
 * adapter.
 */
@NullMarked
package org.xmlgraft.jdom2;

import org.jspecify.annotations.NullMarked;
