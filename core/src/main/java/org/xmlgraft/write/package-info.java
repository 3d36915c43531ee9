/**
 * The ways out of the event stream that end in text or in another XML API.
 *
 * <p>Most programs need only {@link org.xmlgraft.write.WriteOptions}, which they pass to {@code
 * XmlSource.write} or {@code asString}:
 *
 * <pre>{@code
 * WriteOptions options = WriteOptions.defaults().withIndent(2).withLineSeparator("\r\n");
 * Xml.from(document).write(Path.of("order.xml"), options);
 * }</pre>
 *
 * <p>The other types are receivers, for {@code XmlSource.sendTo}:
 *
 * <ul>
 *   <li>{@link org.xmlgraft.write.Serializer} writes text, and is what {@code write} uses.
 *   <li>{@link org.xmlgraft.write.SaxOutput} calls SAX handlers.
 *   <li>{@link org.xmlgraft.write.StaxOutput} calls an {@code XMLStreamWriter}.
 * </ul>
 *
 * <p>Text that is written reads back as the same content. Where XML has no way to write something,
 * such as a comment with a letter that the encoding lacks, the result is an {@link
 * org.xmlgraft.event.XmlException} and never a question mark.
 */
@NullMarked
package org.xmlgraft.write;

import org.jspecify.annotations.NullMarked;
