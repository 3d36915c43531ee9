package org.xmlgraft.read.include;

import org.jspecify.annotations.Nullable;
import org.xmlgraft.internal.NamespaceScope;

/**
 * What included elements would inherit from their new parent.
 *
 * @param namespaces the namespaces in scope
 * @param baseUri the base URI, or null if it is unknown
 * @param language the value of {@code xml:lang}, which is empty for none
 */
record InheritedContext(NamespaceScope namespaces, @Nullable String baseUri, String language) {}
