/** Characters, namespace scopes, paths, URIs and pools, for our own use. Not part of the API. */
@NullMarked
package org.xmlgraft.internal;

import org.jspecify.annotations.NullMarked;
