/**
 * The first stage of a comparison: {@code Recorder} copies a stream of events into the arrays of a
 * {@code Recording}. What the options ignore is left out here, and text is joined and trimmed here,
 * so the later stages see only what counts.
 */
@NullMarked
package org.xmlgraft.compare.record;

import org.jspecify.annotations.NullMarked;
