/**
 * XPath 1.0 with one API and the same answers for every model, so that a query outlives a change of
 * library.
 *
 * <p>{@link org.xmlgraft.xpath.XmlPath} is a compiled expression with its namespaces, variables and
 * functions. It runs on a node of any installed model, or on XML text or a file, and gives a
 * string, a number, a boolean or the tree's own nodes. {@link org.xmlgraft.xpath.PathResult} is for
 * a result whose type is not known beforehand, and each {@link org.xmlgraft.xpath.PathMatch} in it
 * tells where a node is.
 *
 * <pre>{@code
 * XmlPath item = XmlPath.of("//item[@id = $id]").withDefaultNamespace("urn:shop");
 * for (Element found : item.withVariable("id", usersText).nodes(order, Element.class)) {
 *   found.setAttribute("state", "sent");
 * }
 * }</pre>
 *
 * @since 0.2.0
 */
@NullMarked
package org.xmlgraft.xpath;

import org.jspecify.annotations.NullMarked;
