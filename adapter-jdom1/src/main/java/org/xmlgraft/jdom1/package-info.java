/**
 * The adapter for JDOM 1 ({@code org.jdom}), for programs that are leaving it. It can share a class
 * path with the adapter for JDOM2, so code can move over one piece at a time:
 *
 * <pre>{@code
 * org.jdom2.Element modern = Xml.from(legacyElement).to(org.jdom2.Element.class);
 * org.jdom.Element back = Xml.from(modern).to(org.jdom.Element.class);
 * }</pre>
 *
 * <p>Having the adapter on the path is enough for that. {@link org.xmlgraft.jdom1.Jdom1Builders}
 * builds under a node or with your own factory, and {@link org.xmlgraft.jdom1.Jdom1Handler} builds
 * from SAX events. There is no drop-in replacement for JDOM 1's {@code SAXBuilder}.
 *
 * @since 0.2.0
 */
@NullMarked
package org.xmlgraft.jdom1;

import org.jspecify.annotations.NullMarked;
