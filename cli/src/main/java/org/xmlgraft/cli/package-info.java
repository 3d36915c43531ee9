/** The {@code xmlgraft} command, with a class for each subcommand. Only the flags are API. */
@NullMarked
package org.xmlgraft.cli;

import org.jspecify.annotations.NullMarked;
