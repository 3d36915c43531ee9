/**
 * The events that every source sends, and that every builder, filter and writer receives.
 *
 * <ul>
 *   <li>{@link org.xmlgraft.event.Receiver} has one method for each event, and states their order.
 *   <li>{@link org.xmlgraft.event.ProxyReceiver} passes events on. Extend it to write a filter.
 *   <li>{@link org.xmlgraft.event.Builder} is a receiver with a result. Extend {@link
 *       org.xmlgraft.event.ObjectBuilder} to build objects of your own.
 *   <li>{@link org.xmlgraft.event.StreamContext} tells a receiver where the current event is, and
 *       takes reports of a {@link org.xmlgraft.event.Loss}.
 *   <li>{@link org.xmlgraft.event.Counterparts} remembers which node became which in a conversion.
 *   <li>{@link org.xmlgraft.event.XmlException} is thrown for every failure.
 * </ul>
 *
 * <p>This prints the name of each element, without building a tree:
 *
 * <pre>{@code
 * Xml.read(file).sendTo(new Receiver() {
 *   public void startElement(Name name) {
 *     System.out.println(name.localName());
 *   }
 * });
 * }</pre>
 */
@NullMarked
package org.xmlgraft.event;

import org.jspecify.annotations.NullMarked;
