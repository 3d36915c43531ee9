/**
 * The last stage of a comparison: {@code TreeDiffer} walks down the pairs that alignment finds, and
 * collects what differs in {@code Findings}. {@code Places} then gives the nodes their XPaths.
 */
@NullMarked
package org.xmlgraft.compare.diff;

import org.jspecify.annotations.NullMarked;
