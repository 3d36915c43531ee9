/**
 * What the drop-in classes share. Only the adapters may use it: it is no part of the API.
 *
 * <p>A drop-in records the SAX features and properties that it is given in {@link
 * org.xmlgraft.dropin.ParserSettings}, and reads through a {@link
 * org.xmlgraft.dropin.DropInReader}. That has two routes. Normally the settings become options and
 * a resolver for xmlgraft's own parser. If the user chose a SAX parser, or a setting that only such
 * a parser has, the drop-in makes one as its parent would, and the reader drives that.
 */
@NullMarked
package org.xmlgraft.dropin;

import org.jspecify.annotations.NullMarked;
