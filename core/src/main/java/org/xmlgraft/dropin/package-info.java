/** What the drop-in classes share. Only the adapters may use it: it is no part of the API. */
@NullMarked
package org.xmlgraft.dropin;

import org.jspecify.annotations.NullMarked;
