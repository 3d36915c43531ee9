/**
 * Our own XML parser. Start reading at {@link org.xmlgraft.read.parser.DocumentParser}; the
 * manual's page on parsers follows a byte through all the classes.
 *
 * <p>Numbers in brackets, such as {@code [41]}, are those of the productions in <i>Extensible
 * Markup Language 1.0</i>, fifth edition, and section numbers refer to it too.
 */
@NullMarked
package org.xmlgraft.read.parser;

import org.jspecify.annotations.NullMarked;
