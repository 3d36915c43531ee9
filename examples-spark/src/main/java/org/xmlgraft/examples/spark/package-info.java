/** Streams the records of many files into a model inside Spark tasks. */
@NullMarked
package org.xmlgraft.examples.spark;

import org.jspecify.annotations.NullMarked;
