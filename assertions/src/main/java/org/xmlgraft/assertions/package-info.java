/** Assertions that compare XML of any model, and a way to run a test once for each model. */
@NullMarked
package org.xmlgraft.assertions;

import org.jspecify.annotations.NullMarked;
