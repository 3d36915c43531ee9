/**
 * What an adapter implements to add an object model. You need this package only to write an
 * adapter, or to list the installed ones.
 *
 * <ul>
 *   <li>A {@link org.xmlgraft.model.TreeBuilder} makes the model's nodes from events, and puts them
 *       in a {@link org.xmlgraft.model.Target}. With a {@link org.xmlgraft.model.FragmentSupport}
 *       it also builds fragments.
 *   <li>A {@link org.xmlgraft.model.TreeWalker} reads the model's nodes.
 *   <li>An {@link org.xmlgraft.model.ObjectModel} ties the two to the model's classes. Register it
 *       as a service, and {@code Xml.from} and {@code XmlSource.to} find it.
 * </ul>
 *
 * <pre>
 * public final class MyModel extends ObjectModel {
 *   public MyModel() {
 *     super("my", MyDocument.class, MyBuilders::document,
 *         MyElement.class, MyBuilders::element, new MyWalker());
 *   }
 * }
 * </pre>
 */
@NullMarked
package org.xmlgraft.model;

import org.jspecify.annotations.NullMarked;
