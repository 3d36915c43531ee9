/**
 * XInclude 1.0, as a stage behind any parser. Not part of the API.
 *
 * <p>{@link org.xmlgraft.read.include.Inclusion} is one read with all its files. Each file's events
 * pass an {@code Includer}, which replaces {@code xi:include} elements, and those of an included
 * file then pass a {@code PointerStage}, which picks what the pointer names.
 */
@NullMarked
package org.xmlgraft.read.include;

import org.jspecify.annotations.NullMarked;
