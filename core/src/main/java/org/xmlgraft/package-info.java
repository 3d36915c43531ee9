/**
 * Reads, converts, writes and compares XML for any object model. Start with {@link
 * org.xmlgraft.Xml}.
 *
 * <p>Each of its methods makes an {@link org.xmlgraft.XmlSource} from a file, a string or a tree. A
 * source reads nothing until it is built as a tree, written as text or sent as events. A model can
 * be used as soon as its adapter is on the class path.
 *
 * <pre>
 * org.jdom2.Document order = Xml.read(Path.of("order.xml")).to(org.jdom2.Document.class);
 * nu.xom.Document copy = Xml.from(order).to(nu.xom.Document.class);
 * Xml.from(copy).write(Path.of("copy.xml"));
 * </pre>
 *
 * <p>Every failure is an unchecked {@link org.xmlgraft.event.XmlException}, with a place, a reason
 * and a remedy. To speed up existing code without changing it, use an adapter's {@link
 * org.xmlgraft.DropIn} class in place of the library's own builder.
 */
@NullMarked
package org.xmlgraft;

import org.jspecify.annotations.NullMarked;
