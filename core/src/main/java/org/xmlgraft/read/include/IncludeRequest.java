package org.xmlgraft.read.include;

import org.jspecify.annotations.Nullable;

/**
 * What one {@code xi:include} asks for. An attribute that it lacks is the empty string.
 *
 * @param href the file as written, or nothing for the file that the element is in
 * @param baseUri what {@code href} is relative to, or null if that is unknown
 * @param isText whether it has {@code parse="text"}
 * @param pointer the XPointer
 * @param encoding the encoding of text
 */
record IncludeRequest(
    String href, @Nullable String baseUri, boolean isText, String pointer, String encoding) {}
