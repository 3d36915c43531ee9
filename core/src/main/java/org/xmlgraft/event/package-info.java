/**
 * The event stream that every source sends and every builder, filter and writer receives. Start
 * with {@link org.xmlgraft.event.Receiver}.
 */
@NullMarked
package org.xmlgraft.event;

import org.jspecify.annotations.NullMarked;
