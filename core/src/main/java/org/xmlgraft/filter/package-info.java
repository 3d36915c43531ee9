/** Stages that change or check a stream on its way from a source to a builder or writer. */
@NullMarked
package org.xmlgraft.filter;

import org.jspecify.annotations.NullMarked;
