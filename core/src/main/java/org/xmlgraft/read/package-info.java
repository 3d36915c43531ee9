/** Reading XML text: options, limits, the parser service and the bridge from SAX. */
@NullMarked
package org.xmlgraft.read;

import org.jspecify.annotations.NullMarked;
