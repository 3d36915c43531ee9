/**
 * How text is read: the options, the limits, and the ways to bring another parser.
 *
 * <p>Most programs need only {@link org.xmlgraft.read.ReadOptions}. By default nothing but the
 * input is opened, and every {@link org.xmlgraft.read.Limit} has a value that ordinary documents
 * never reach. {@link org.xmlgraft.read.ExternalAccess} says which DTDs and entities may be opened.
 *
 * <pre>{@code
 * ReadOptions options =
 *     ReadOptions.defaults()
 *         .withExternalAccess(ExternalAccess.INPUT_FOLDER)
 *         .withLimit(Limit.INPUT_SIZE, 10_000_000);
 * Document book = Xml.read(Path.of("book.xml"), options).to(Document.class);
 * }</pre>
 *
 * <p>If you drive a SAX parser or a transformer yourself, a {@link
 * org.xmlgraft.read.ReceivingContentHandler} passes its events to any builder. To put a parser that
 * is not SAX behind {@code Xml.read}, implement {@link org.xmlgraft.read.XmlParser}.
 */
@NullMarked
package org.xmlgraft.read;

import org.jspecify.annotations.NullMarked;
