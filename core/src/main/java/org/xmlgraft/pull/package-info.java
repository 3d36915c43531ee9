/**
 * Lets a caller pull from a source that pushes events, for {@code stream()} and the StAX view. Not
 * part of the API.
 */
@NullMarked
package org.xmlgraft.pull;

import org.jspecify.annotations.NullMarked;
