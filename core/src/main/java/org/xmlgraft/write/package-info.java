/** Writing a stream as XML text. */
@NullMarked
package org.xmlgraft.write;

import org.jspecify.annotations.NullMarked;
