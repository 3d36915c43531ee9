/** Character classes, namespace scopes, URIs and streams, for the other packages. Not exported. */
@NullMarked
package org.xmlgraft.internal;

import org.jspecify.annotations.NullMarked;
