package org.xmlgraft.write.layout;

import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;
import org.xmlgraft.event.XmlVersion;
import org.xmlgraft.write.EmptyTags;

/**
 * What {@code WriteOptions} asks of writing in an original's layout. Null follows the original.
 *
 * @param original the text whose layout is kept
 * @param encoding the encoding of the output
 * @param version the XML version of the output
 * @param wantsDeclaration false to leave the XML declaration out where it says nothing
 * @param indentsChanges whether added and removed nodes bring and take their lines
 * @param indentation one level of new indentation, or the empty string to follow the original
 * @param lineSeparator the end of new lines
 * @param emptyTags the style of new empty elements
 */
public record LayoutOptions(
    Original original,
    @Nullable Charset encoding,
    @Nullable XmlVersion version,
    boolean wantsDeclaration,
    boolean indentsChanges,
    String indentation,
    @Nullable String lineSeparator,
    @Nullable EmptyTags emptyTags) {}
