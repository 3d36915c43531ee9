/** What remains of the Aalto module, for programs that still name it. */
@NullMarked
package org.xmlgraft.aalto;

import org.jspecify.annotations.NullMarked;
