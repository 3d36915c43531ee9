/** Measures xmlgraft beside other tools. {@code Group} lists what is measured. */
@NullMarked
package org.xmlgraft.benchmarks;

import org.jspecify.annotations.NullMarked;
