/**
 * The adapter for Apache Axiom. With it on the path, {@code Xml.from} takes a tree of this model,
 * and {@code to} builds one from text or from any other model. The nodes are the library's ordinary
 * objects. The classes here are for when that is not enough:
 *
 * <ul>
 *   <li>{@link org.xmlgraft.axiom.AxiomBuilders} builds under an existing node, or with your own
 *       {@code OMFactory}.
 *   <li>{@link org.xmlgraft.axiom.AxiomHandler} builds from the SAX events of a parser or
 *       transformer that you run yourself.
 * </ul>
 *
 * <pre>{@code
 * OMElement order = Xml.read(Path.of("order.xml")).to(OMElement.class);
 * Xml.parse("<note>Urgent</note>").build(AxiomBuilders.under(order));
 * }</pre>
 *
 * <p>{@link org.xmlgraft.axiom.AxiomModel} is the service entry through which xmlgraft finds the
 * adapter.
 */
@NullMarked
package org.xmlgraft.axiom;

import org.jspecify.annotations.NullMarked;
