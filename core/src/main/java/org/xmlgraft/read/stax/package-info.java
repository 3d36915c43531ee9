/** Reading from the caller's own StAX reader. */
@NullMarked
package org.xmlgraft.read.stax;

import org.jspecify.annotations.NullMarked;
