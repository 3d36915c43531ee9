/** Replaces a file only once its new content is complete. Not part of the API. */
@NullMarked
package org.xmlgraft.write.file;

import org.jspecify.annotations.NullMarked;
