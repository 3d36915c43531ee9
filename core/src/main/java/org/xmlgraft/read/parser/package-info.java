/** Our own XML parser. */
@NullMarked
package org.xmlgraft.read.parser;

import org.jspecify.annotations.NullMarked;
