/**
 * The front door: {@link org.xmlgraft.Xml} makes a source, which is built, converted or written.
 */
@NullMarked
package org.xmlgraft;

import org.jspecify.annotations.NullMarked;
