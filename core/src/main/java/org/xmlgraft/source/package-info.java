/**
 * Turns an argument, such as a file, a tree or a JAXP source, into events. Not part of the API.
 *
 * <p>An {@code XmlSource} is a facade over a {@code Pipeline}: a {@code Producer} of events, and
 * the {@code Stage}s that they pass through. {@code TextInput} produces them from text, and {@code
 * Inputs} finds the producer for anything else.
 */
@NullMarked
package org.xmlgraft.source;

import org.jspecify.annotations.NullMarked;
