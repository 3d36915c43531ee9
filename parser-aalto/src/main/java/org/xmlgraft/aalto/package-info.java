/**
 * The parser {@code aalto}. It reads only what it is sure that the JDK's parser would read alike,
 * and reports no error of its own. At anything else it <em>declines</em>, by throwing an {@code
 * XMLStreamException}, and the JDK's parser carries on from the same event.
 */
@NullMarked
package org.xmlgraft.aalto;

import org.jspecify.annotations.NullMarked;
