/**
 * Reading with a SAX parser: the JDK's, or one that the user picks. Not part of the API.
 *
 * <p>{@code SaxParser} is the service, and {@code SaxRead} runs one read. {@code SaxTranslator}
 * turns SAX events into ours, and its subclass {@code GuardedHandler} catches what the parser would
 * drop.
 */
@NullMarked
package org.xmlgraft.read.sax;

import org.jspecify.annotations.NullMarked;
