/** Reads head-featured grammars into immutable records, with no tree in between. */
@NullMarked
package org.xmlgraft.examples.grammar;

import org.jspecify.annotations.NullMarked;
