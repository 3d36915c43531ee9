/** What can be written in an encoding, an XML version and under a DOCTYPE so that it reads back. */
@NullMarked
package org.xmlgraft.write.rules;

import org.jspecify.annotations.NullMarked;
