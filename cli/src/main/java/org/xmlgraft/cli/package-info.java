/** The {@code xmlgraft} command. Its flags are the interface; the classes are not. */
@NullMarked
package org.xmlgraft.cli;

import org.jspecify.annotations.NullMarked;
